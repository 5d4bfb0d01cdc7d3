"""Reads omc's result file, also while it is being written and after a crash, which SciPy's reader cannot.

The file is a row of MATLAB version 4 matrices, described in the OpenModelica User's Guide under Technical Details.
"""

import struct
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from desiccantlib.engines.base import Array

_HEADER = struct.Struct("<5i")
_TYPES = {0: "<f8", 1: "<f4", 2: "<i4", 5: "u1"}


@dataclass(frozen=True)
class Results:
    """A row for each output time, and two for each event: before it and after it."""

    rows: Array
    constants: Array
    columns: dict[str, tuple[int, int]]
    """By name: 1 for `constants` or 2 for `rows`, and the column from 1, negative for a negated alias."""

    @property
    def time(self) -> Array:
        return self.rows[:, 0]

    def series(self, name: str) -> Array:
        table, column = self.columns[name]
        index = abs(column) - 1
        values = np.full(len(self.rows), self.constants[index]) if table == 1 else self.rows[:, index]
        return -values if column < 0 else values

    def sample(self, names: list[str], times: Array) -> dict[str, Array]:
        """Values at times within the run; at an event, those after it."""
        if not len(times):
            return {name: np.empty(0) for name in names}
        before = np.maximum(np.searchsorted(self.time, times + _slack(times), side="right") - 1, 0)
        after = np.minimum(before + 1, len(self.rows) - 1)
        elapsed, span = times - self.time[before], self.time[after] - self.time[before]
        between = np.flatnonzero((elapsed > _slack(times)) & (span > 0))
        sampled = {}
        for name in names:
            series = self.series(name)
            values = sampled[name] = series[before]
            values[between] += (series[after[between]] - values[between]) * elapsed[between] / span[between]
        return sampled

    def reached(self, times: Array) -> Array:
        return times[times <= self.time[-1] + _slack(times)] if len(self.rows) else times[:0]


def _slack(times: Array) -> float:
    """How far omc's rounding may put an output time from ours."""
    return 1e-13 * float(np.abs(times).max())


def _seek_rows(file: BinaryIO) -> tuple[dict[str, np.ndarray], int] | None:
    """Read up to the first row, and return the matrices before it and the width of a row."""
    matrices: dict[str, np.ndarray] = {}
    while len(header := file.read(_HEADER.size)) == _HEADER.size:
        kind, height, width, _, name_length = _HEADER.unpack(header)
        name = file.read(name_length).rstrip(b"\0").decode()
        if name == "data_2":
            return matrices, height
        element = np.dtype(_TYPES[kind % 100 // 10])
        data = file.read(height * width * element.itemsize)
        if len(data) < height * width * element.itemsize:
            break
        matrices[name] = np.frombuffer(data, element).reshape(width, height)
    return None


def read_results(path: Path) -> Results:
    """All whole rows of the file; none if the run did not get as far as that."""
    if path.is_file():
        with path.open("rb") as file:
            if found := _seek_rows(file):
                matrices, width = found
                data = np.fromfile(file, "<f8")
                names = [row.tobytes().rstrip(b"\0 ").decode() for row in matrices["name"]]
                columns = {name: (row[0], row[1]) for name, row in zip(names, matrices["dataInfo"], strict=True)}
                return Results(data[: len(data) // width * width].reshape(-1, width), matrices["data_1"][0], columns)
    return Results(np.empty((0, 1)), np.empty(0), {})


class Tail:
    """Follows the time in a file that is being written."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._start = self._row_size = 0

    def time(self) -> float | None:
        if not self._path.is_file():
            return None
        with self._path.open("rb") as file:
            if not self._row_size:
                if not (found := _seek_rows(file)):
                    return None
                self._start, self._row_size = file.tell(), 8 * found[1]
            if (rows := (file.seek(0, 2) - self._start) // self._row_size) < 1:
                return None
            file.seek(self._start + (rows - 1) * self._row_size)
            return float(struct.unpack("<d", file.read(8))[0])
