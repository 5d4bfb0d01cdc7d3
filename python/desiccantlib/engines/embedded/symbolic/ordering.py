"""The order of elimination that keeps the factors of a sparse matrix sparse."""

from collections.abc import Sequence

import numpy as np


def markowitz(size: int, rows: Sequence[int], columns: Sequence[int]) -> list[int]:
    """Takes next the diagonal element whose elimination costs least (Markowitz, Management Science 3, 1957).

    Unlike minimum degree it sees that air and matrix move one way only. Entries beyond `size` are ignored.
    """
    pattern = np.zeros((size, size), bool)
    inside = np.asarray(rows, int) < size
    pattern[np.asarray(rows, int)[inside], np.asarray(columns, int)[inside]] = True
    np.fill_diagonal(pattern, True)
    in_row, in_column = pattern.sum(axis=1, dtype=float), pattern.sum(axis=0, dtype=float)
    order = []
    for _ in range(size):
        pivot = int(np.argmin((in_row - 1) * (in_column - 1)))
        order.append(pivot)
        below, right = np.flatnonzero(pattern[:, pivot]), np.flatnonzero(pattern[pivot])
        block = np.ix_(below, right)
        fill = ~pattern[block]
        in_row[below] += fill.sum(axis=1) - 1
        in_column[right] += fill.sum(axis=0) - 1
        pattern[block] = True
        pattern[pivot] = pattern[:, pivot] = False
        in_row[pivot] = in_column[pivot] = np.inf
    return order
