"""Solves a long period: week after week, or in blocks on several cores. Either way it can be resumed."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from desiccantlib.plants.checkpoints import Checkpoints, fingerprint
from desiccantlib.plants.spans import DAY, LATENT_HEAT, WEEK, Problem, Span
from desiccantlib.plants.workers import ProcessPool, finished

WARM_UP_DAYS = 2
MAX_BLOCK_WEEKS = 4
SEAM_BUDGET = 1e-3
"""The share of a total by which all seams between blocks together may put it in doubt."""

_ENERGIES = ("meter.E_heating", "meter.E_cooling", "meter.E_electricity")
STORES = {"meter.E_stored": 1.0, "meter.m_stored": LATENT_HEAT}


@dataclass
class Solver:
    """Solves one problem. `done` always holds the spans from its beginning on, whatever stops it."""

    problem: Problem
    sources: str
    """A digest of the Modelica source and the engine's versions."""
    checkpoints: Checkpoints
    progress: Callable[[float], None]
    """Takes the days solved."""
    done: list[Span] = field(default_factory=list)
    resumed_days: float = 0
    doubt: float = 0
    """The share of the totals that seams put in doubt."""

    def solve(self, jobs: int, warm_up_days: int) -> None:
        """Fill `done`, up to the end or to a failure."""
        weeks = math.ceil((self.problem.end - self.problem.begin) / WEEK)
        # Several blocks a core even out the seasons, which differ in cost.
        blocks = self.problem.split(WEEK * min(max(weeks // (2 * jobs), 1), MAX_BLOCK_WEEKS))
        if jobs > 1 and len(blocks) > 1:
            self._mend_seams(blocks, self._in_blocks(blocks, jobs, warm_up_days))
        else:
            self._in_turn()

    def _in_turn(self) -> None:
        key, state = self.sources, None
        for stage in self.problem.stages():
            key = fingerprint(stage, key)  # a stage depends on all those before it
            if span := self.checkpoints.load(key):
                self.resumed_days += _days(stage)
            else:
                span = stage.solve_stage(state, lambda time: self.progress((time - self.problem.begin) / DAY))
                self.checkpoints.save(key, span)
            self.done.append(span)
            if span.failure:
                return
            state = span.state
            self.progress((stage.end - self.problem.begin) / DAY)

    def _in_blocks(self, blocks: list[Problem], jobs: int, warm_up_days: int) -> list[Span]:
        """Each block with its warm-up."""
        first = self.problem.begin
        warmed = [self.problem.within(max(block.begin - warm_up_days * DAY, first), block.end) for block in blocks]
        keys = [fingerprint(whole, self.sources, block.begin) for whole, block in zip(warmed, blocks, strict=True)]
        spans = {number: span for number, key in enumerate(keys) if (span := self.checkpoints.load(key))}
        self.resumed_days = sum(_days(blocks[number]) for number in spans)
        tasks = [
            (number, partial(warmed[number].solve, warm_until=block.begin))
            for number, block in enumerate(blocks)
            if number not in spans
        ]

        def gather() -> None:
            while len(self.done) in spans and not (self.done and self.done[-1].failure):
                self.done.append(spans[len(self.done)].since(blocks[len(self.done)].begin))
            self.progress(sum(_days(blocks[number]) for number in spans))

        gather()
        with ProcessPool(jobs) as pool:
            for number, future in finished(pool, tasks, 2 * jobs):
                spans[number] = future.result()
                self.checkpoints.save(keys[number], spans[number])
                gather()
        return [spans[number] for number in range(len(blocks))]

    def _mend_seams(self, blocks: list[Problem], spans: list[Span]) -> None:
        """Where a block's warm-up fell short, as with a large tank, solve it again from the end of the one before."""
        whole = [span.since(block.begin) for block, span in zip(blocks, spans, strict=True) if not span.failure]
        totals = {name: sum(abs(span.totals[name][-1] - span.totals[name][0]) for span in whole) for name in _ENERGIES}
        self.done = spans[:1]
        for number, (block, span) in enumerate(zip(blocks[1:], spans[1:], strict=True), start=1):
            before = self.done[-1]
            if before.failure:
                return
            doubt = math.inf if span.failure else _seam_doubt(before, span, totals)
            if self.doubt + doubt > SEAM_BUDGET * number / (len(blocks) - 1) and before.state is not None:
                key = fingerprint(block, self.sources, before.state.tobytes())
                span, doubt = self.checkpoints.load(key) or block.solve(before.state), 0
                self.checkpoints.save(key, span)
                self.progress((block.end - self.problem.begin) / DAY)
            self.done.append(span.since(block.begin))
            self.doubt += 0 if span.failure else doubt


def _days(problem: Problem) -> float:
    return (problem.end - problem.begin) / DAY


def _seam_doubt(before: Span, after: Span, totals: dict[str, float]) -> float:
    """How far two spans disagree on the day that they share and on what is stored at its end, as a share of totals."""
    seam = before.time[-1]
    scale = sum(totals.values()) or 1.0

    def at(span: Span, name: str, time: float) -> float:
        return float(np.interp(time, span.time, span.totals[name]))

    def gap(name: str, time: float) -> float:
        return at(after, name, time) - at(before, name, time)

    # A total that is next to nothing is judged against the others.
    shares = [abs(gap(name, seam) - gap(name, seam - DAY)) / max(totals[name], 0.01 * scale) for name in _ENERGIES]
    stored = sum(weight * abs(gap(name, seam)) for name, weight in STORES.items() if name in before.totals)
    return max(*shares, stored / max(totals["meter.E_heating"], totals["meter.E_cooling"], 0.01 * scale))
