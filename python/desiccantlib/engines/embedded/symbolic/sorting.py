"""Sorts equations into blocks, solves what can be solved, and tears the rest."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from desiccantlib.engines.embedded.symbolic import graph as g
from desiccantlib.engines.embedded.symbolic.dae import Equation, Unknown
from desiccantlib.engines.embedded.symbolic.graph import Node, Scalar

LARGEST_SYMBOLIC_LOOP = 6


class Matching:
    """Pairs each equation with an unknown that it can determine. An equation once paired stays so."""

    def __init__(self, unknowns: Iterable[Node]) -> None:
        self.unknowns = dict.fromkeys(unknowns)
        self.equations: list[Equation] = []
        self.incidence: list[list[Node]] = []
        self.equation_of: dict[Node, int] = {}
        self._dead_ends: set[Node] = set()

    def add(self, equation: Equation, candidates: Sequence[Node] | None = None) -> bool:
        """Take the equation in, unless all that it could determine is determined already."""
        found = [s for s in g.symbols(equation.residual) if s in self.unknowns] if candidates is None else candidates
        self.equations.append(equation)
        self.incidence.append(list(found))
        reached: dict[Node, tuple[int, Node | None]] = {}
        queue: deque[tuple[int, Node | None]] = deque([(len(self.equations) - 1, None)])
        while queue:
            step = queue.popleft()
            for unknown in self.incidence[step[0]]:
                if unknown in reached or unknown in self._dead_ends:
                    continue
                reached[unknown] = step
                if unknown not in self.equation_of:
                    link: Node | None = unknown
                    while link is not None:
                        self.equation_of[link], link = reached[link]
                    return True
                queue.append((self.equation_of[unknown], unknown))
        self._dead_ends.update(reached)
        del self.equations[-1], self.incidence[-1]
        return False

    def undetermined(self) -> list[Node]:
        return [unknown for unknown in self.unknowns if unknown not in self.equation_of]

    def blocks(self, wanted: Iterable[Node]) -> Iterator[list[Node]]:
        """The sets of unknowns that must be solved together to get `wanted`, in order (Tarjan's algorithm)."""
        low: dict[Node, int] = {}
        stack: list[Node] = []
        finished = len(self.unknowns)

        def enter(unknown: Node) -> tuple[Node, int, Iterator[Node]]:
            low[unknown] = len(stack)
            stack.append(unknown)
            return unknown, low[unknown], iter(self.incidence[self.equation_of[unknown]])

        for root in wanted:
            path = [] if root in low else [enter(root)]
            while path:
                unknown, position, needs = path[-1]
                for need in needs:
                    if need not in low:
                        path.append(enter(need))
                        break
                    low[unknown] = min(low[unknown], low[need])
                else:
                    path.pop()
                    if low[unknown] == position:
                        block, stack[position:] = stack[position:], []
                        low.update(dict.fromkeys(block, finished))
                        yield block
                    else:
                        low[path[-1][0]] = min(low[path[-1][0]], low[unknown])


@dataclass
class Solution:
    """Unknowns as expressions in the knowns and in the `torn` unknowns, which must make `residuals` vanish."""

    values: dict[Any, Any]
    torn: list[Node] = field(default_factory=list)
    residuals: list[Scalar] = field(default_factory=list)
    block_sizes: list[int] = field(default_factory=list)

    def of(self, expressions: Iterable[Scalar]) -> list[Scalar]:
        return g.substitute(expressions, self.values)


def solve(
    matching: Matching, wanted: Iterable[Node], attributes: Mapping[Node, Unknown], known: Mapping[Node, Scalar]
) -> Solution:
    """Make the matched equations explicit as far as `wanted` needs them, with the `known` values put in."""
    solution = Solution(dict(known))
    for block in matching.blocks(wanted):
        rows = [matching.equation_of[unknown] for unknown in block]
        torn, assignments, left = (block, [], rows) if len(block) == 1 else _tear(matching, block, rows, attributes)
        residuals = [matching.equations[row].residual for row in left]
        if assignments:
            inner: dict[Any, Any] = {}
            for unknown, value in assignments:
                inner[unknown] = g.substitute([value], inner)[0]
            assignments = [(unknown, inner[unknown]) for unknown, _ in assignments]
            residuals = g.substitute(residuals, inner)
        guesses = [attributes.get(unknown, Unknown()).start or 0 for unknown in torn]
        explicit = _solve_linear(residuals, torn, guesses)
        if explicit is None:
            solution.torn += torn
            solution.residuals += solution.of(residuals)
            solution.block_sizes.append(len(torn))
        else:
            solution.values.update(zip(torn, solution.of(explicit), strict=True))
        for unknown, value in assignments:
            solution.values[unknown] = solution.of([value])[0]
    return solution


def _tear(
    matching: Matching, block: list[Node], rows: list[int], attributes: Mapping[Node, Unknown]
) -> tuple[list[Node], list[tuple[Node, Scalar]], list[int]]:
    """Unknowns to iterate on, assignments that follow from them, and the equations left over.

    An equation is only solved for an unknown whose factor is a number: a flow as a divisor could be zero.
    """
    open_unknowns = dict.fromkeys(block)
    missing = {row: [u for u in matching.incidence[row] if u in open_unknowns] for row in rows}
    rows_of = defaultdict(list)
    for row in rows:
        for unknown in missing[row]:
            rows_of[unknown].append(row)
    torn: list[Node] = []
    assignments: list[tuple[Node, Scalar]] = []
    ready = deque(rows)
    solved: dict[tuple[int, Node], Scalar | None] = {}

    def value_from(row: int, unknown: Node) -> Scalar | None:
        if (row, unknown) not in solved:
            parts = g.split(matching.equations[row].residual, unknown)
            usable = parts is not None and not isinstance(parts[0], Node) and parts[0] != 0
            solved[row, unknown] = g.div(parts[1], g.neg(parts[0])) if parts and usable else None
        return solved[row, unknown]

    def close(unknown: Node) -> None:
        del open_unknowns[unknown]
        for row in rows_of[unknown]:
            if row in missing:
                missing[row].remove(unknown)
                ready.append(row)

    def merit(unknown: Node, unlocked: Counter[Node]) -> tuple[bool, bool, int, int]:
        assignable = any(row in missing and value_from(row, unknown) is not None for row in rows_of[unknown])
        has_guess = attributes.get(unknown, Unknown()).start is not None
        return not assignable, has_guess, unlocked[unknown], len(rows_of[unknown])

    while open_unknowns:
        if not ready:
            pairs = ((row, pair) for row, pair in missing.items() if len(pair) == 2)
            unlocked = Counter(p[i] for row, p in pairs for i in (0, 1) if value_from(row, p[1 - i]) is not None)
            merits = {unknown: merit(unknown, unlocked) for unknown in open_unknowns}
            unavoidable = [unknown for unknown in merits if merits[unknown][0]]
            for unknown in unavoidable or [max(merits, key=merits.__getitem__)]:
                torn.append(unknown)
                close(unknown)
        elif len(missing.get(row := ready.popleft(), ())) == 1:
            unknown = missing[row][0]
            if (value := value_from(row, unknown)) is not None:
                assignments.append((unknown, value))
                del missing[row]
                close(unknown)
    return torn, assignments, list(missing)


def _solve_linear(residuals: list[Scalar], unknowns: list[Node], guesses: list[Scalar]) -> list[Scalar] | None:
    """Gaussian elimination with pivots chosen at run time, or None if the system is large or nonlinear."""
    size = len(unknowns)
    if size > LARGEST_SYMBOLIC_LOOP:
        return None
    rows: list[list[Scalar]] = []
    for rest in residuals:
        row = []
        for unknown in unknowns:
            if (parts := g.split(rest, unknown)) is None:
                return None
            row.append(parts[0])
            rest = parts[1]
        if size > 1 and not set(unknowns).isdisjoint(g.symbols(*row)):
            return None
        rows.append([*row, g.neg(rest)])
    for k in range(size):
        for i in range(k + 1, size):
            swap = g.apply("lt", g.apply("fabs", rows[k][k]), g.apply("fabs", rows[i][k]))
            pairs = list(zip(rows[k], rows[i], strict=True))
            rows[k], rows[i] = [g.choose(swap, b, a) for a, b in pairs], [g.choose(swap, a, b) for a, b in pairs]
        for i in range(k + 1, size):
            factor = _quotient(rows[i][k], rows[k][k], 0)
            rows[i] = [g.sub(b, g.mul(factor, a)) for a, b in zip(rows[k], rows[i], strict=True)]
    values = list(guesses)
    for k in reversed(range(size)):
        rest = g.sub(rows[k][size], g.total(g.mul(rows[k][j], values[j]) for j in range(k + 1, size)))
        values[k] = _quotient(rest, rows[k][k], guesses[k])
    return values


def _quotient(numerator: Scalar, denominator: Scalar, otherwise: Scalar) -> Scalar:
    """At zero flow a balance reads 0*x = 0, which any value satisfies."""
    undetermined = g.both(g.apply("eq", denominator, 0), g.apply("eq", numerator, 0))
    return g.choose(undetermined, otherwise, 0 if numerator == 0 else g.div(numerator, denominator))
