"""Solves a stretch of a plant's time. This is all that a worker does, so it needs neither pandas nor the weather."""

import threading
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import pairwise

import numpy as np

from desiccantlib.engines import get_engine
from desiccantlib.engines.base import Array, Engine, Experiment, Inputs, ModelSpec, Notice, Progress, Trajectory

HOUR = 3600
DAY = 24 * HOUR
WEEK = 7 * DAY
LATENT_HEAT = 2.5e6
"""J/kg, only to weigh water against energy."""
_ENGINE_IN_USE = threading.RLock()
"""An executor may call from several threads, and the solvers are not made for that."""


@dataclass(frozen=True)
class Span:
    """Results at evenly spaced times."""

    time: Array
    totals: Mapping[str, Array]
    """Running totals and time integrals, of which only the differences count."""
    snapshot: Mapping[str, float] = field(default_factory=dict)
    """The probes at the moment of highest load, with its `time` and `load`. Empty if the plant never ran."""
    notices: tuple[Notice, ...] = ()
    failure: Notice | None = None
    state: Array | None = None
    statistics: Mapping[str, float] = field(default_factory=dict)

    def since(self, begin: float) -> "Span":
        """This span without its warm-up."""
        kept = self.time >= begin
        return replace(
            self,
            time=self.time[kept],
            totals={name: values[kept] for name, values in self.totals.items()},
            notices=tuple(notice for notice in self.notices if notice.time >= begin),
        )


def join(spans: Sequence[Span]) -> Span:
    """One span from several, each of which begins where the one before it ends."""
    first, *rest = spans
    rest = [span for span in rest if len(span.time)]
    totals = {}
    for name, values in first.totals.items():
        parts, reached = [values], values[-1:]
        for span in rest:
            moved = span.totals[name] + (reached - span.totals[name][0])
            parts.append(moved[1:])
            reached = moved[-1:]
        totals[name] = np.concatenate(parts)
    return Span(
        time=np.concatenate([first.time, *(span.time[1:] for span in rest)]),
        totals=totals,
        snapshot=max((span.snapshot for span in spans), key=lambda snapshot: snapshot.get("load", -1)),
        notices=tuple(notice for span in spans for notice in span.notices),
        failure=spans[-1].failure,
        state=spans[-1].state,
        statistics={
            "states": first.statistics.get("states", 0),
            "solve_seconds": sum(span.statistics.get("solve_seconds", 0) for span in spans),
        },
    )


@cache
def shared_engine(name: str) -> Engine:
    """One engine a process, so that it can keep a model loaded from week to week."""
    return get_engine(name)


@dataclass(frozen=True)
class Problem:
    """A plant, its weather from `begin` to `end`, and what to record every `step` seconds."""

    engine: str
    spec: ModelSpec
    inputs: Inputs
    begin: float
    end: float
    step: int
    tolerance: float
    totals: tuple[str, ...]
    """Variables that the model integrates itself."""
    means: tuple[str, ...]
    """Variables that the solver integrates, to give their means."""
    probes: tuple[str, ...]
    """Variables that are kept for one moment only."""

    def within(self, begin: float, end: float) -> "Problem":
        """The same problem for a part of the time, with no more weather than that needs."""
        time = self.inputs.time
        rows = slice(max(int(np.searchsorted(time, begin, "right")) - 1, 0), int(np.searchsorted(time, end)) + 1)
        inputs = Inputs(time[rows], {name: values[rows] for name, values in self.inputs.values.items()})
        return replace(self, inputs=inputs, begin=begin, end=end)

    def split(self, length: float) -> list["Problem"]:
        """Consecutive parts of this length, the last one shorter."""
        edges = [*np.arange(self.begin, self.end, length).tolist(), self.end]
        return [self.within(begin, end) for begin, end in pairwise(edges)]

    def stages(self) -> list["Problem"]:
        """The parts that a serial run solves in turn, each from the state that the last one left."""
        if not shared_engine(self.engine).resumable:
            return [self]
        return self.split(WEEK if self.step >= 60 else DAY)

    def experiment(self, state: Array | None = None) -> Experiment:
        """What the engine is asked for."""
        return Experiment(
            times=self.begin + self.step * np.arange(round((self.end - self.begin) / self.step) + 1.0),
            outputs=(*self.totals, *self.probes),
            integrals=self.means,
            inputs=self.inputs,
            tolerance=self.tolerance,
            state=state,
        )

    def build(self) -> None:
        """Compile the plant, so that workers find it in the cache."""
        with _ENGINE_IN_USE:
            shared_engine(self.engine).build(self.spec, self.stages()[0].experiment())

    def solve_stage(self, state: Array | None, progress: Progress | None = None, warm_until: float = -np.inf) -> Span:
        """Solve in one go."""
        with _ENGINE_IN_USE:
            solved = shared_engine(self.engine).simulate(self.spec, self.experiment(state), progress)
        if not len(solved.time):
            nothing = dict.fromkeys((*self.totals, *self.means), solved.time)
            return Span(solved.time, nothing, notices=solved.notices, failure=solved.failure)
        # Copies, or views would keep every probe's whole series alive.
        totals = {name: np.array(solved.values[name]) for name in self.totals}
        totals |= {name: np.array(solved.integrals[name]) for name in self.means}
        snapshot = self._snapshot(solved, warm_until)
        return Span(solved.time, totals, snapshot, solved.notices, solved.failure, solved.state, solved.statistics)

    def solve(self, state: Array | None = None, warm_until: float = -np.inf) -> Span:
        """Solve every stage, or as far as a failure."""
        return join(list(self._solve_stages(state, warm_until)))

    def _solve_stages(self, state: Array | None, warm_until: float) -> Iterator[Span]:
        for stage in self.stages():
            span = stage.solve_stage(state, warm_until=warm_until)
            yield span
            if span.failure:
                return
            state = span.state

    def _snapshot(self, solved: Trajectory, warm_until: float) -> dict[str, float]:
        def rate(name: str) -> Array:
            return np.maximum(np.diff(solved.values[f"meter.{name}"]) / self.step, 0)

        # Heating decides only where there is neither drying nor cooling to show.
        load = LATENT_HEAT * rate("m_water_removed") + rate("E_cooling") + 1e-3 * rate("E_heating")
        load[solved.values["meter.t_operating"][:-1] < 3 * HOUR] *= 0.1  # these hours still show the initial state
        load[(rate("t_operating") < 0.99) | (solved.time[:-1] < warm_until)] = -1
        # A moment between two intervals of operation is clear of starting and stopping.
        between = np.minimum(load[:-1], load[1:])
        if not len(between) or between.max() < 0:
            return {}
        row = int(between.argmax()) + 1
        probes = {name: float(solved.values[name][row]) for name in self.probes}
        return {**probes, "time": float(solved.time[row]), "load": float(between.max())}
