"""Takes cases to their results, and sees that nothing is lost when one fails or is interrupted."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from desiccantlib.errors import DesiccantLibWarning, SimulationError
from desiccantlib.plants import tabulation
from desiccantlib.plants.case import Case, Settings, plain, versions
from desiccantlib.plants.checkpoints import Checkpoints
from desiccantlib.plants.description import diagram, set_points, settings_in_force
from desiccantlib.plants.probes import Probes
from desiccantlib.plants.progress import compiling, note, progress_bar
from desiccantlib.plants.solving import SEAM_BUDGET, Solver
from desiccantlib.plants.sources import digest, read_source
from desiccantlib.plants.spans import DAY, join
from desiccantlib.results.factors import purchases
from desiccantlib.results.folder import PARTIAL, PathLike, keep_partial, remove_partial, stamp
from desiccantlib.results.plant import Comparison, Result

_Saved = TypeVar("_Saved", Result, Comparison)


@dataclass
class Runner:
    """What the cases of one call share."""

    file: PathLike | None
    factors: dict[str, float]
    jobs: int
    warm_up_days: int
    progress: bool
    folder: Path | None
    results: dict[str, Result] = field(default_factory=dict)
    """By the case's name, whole or not."""

    def __post_init__(self) -> None:
        self._checkpoints = Checkpoints(self.folder and self.folder / PARTIAL / "weeks")

    def build(self, cases: Iterable[Case]) -> None:
        """Compile every plant, so that a fault in the last is found before the first is solved."""
        for case in cases:
            with compiling(case.name, self.progress):
                case.problem.build()

    def solve(self, case: Case, settings: Settings, prefix: str = "") -> None:
        """Add a case's result. `prefix` goes before its warnings."""
        probes = Probes(case.plant)
        problem = replace(case.problem, probes=probes.names)
        source = digest({name: text for file in problem.spec.files for name, text in read_source(file).items()})
        tools = versions(problem.engine)

        def record(stopped: str = "") -> None:
            if any(len(span.time) > 1 for span in solver.done):
                origin: dict[str, Any] = {"settings": {name: plain(value) for name, value in settings.items()}}
                origin |= {"source_digest": source, "versions": tools}
                self.results[case.name] = self._result(case, solver, probes, stopped, origin)

        try:
            with progress_bar(case.name, case.period.days, "days", self.progress) as advance:
                solver = Solver(problem, ascii((source, tools)), self._checkpoints, advance)
                solver.solve(self.jobs, self.warm_up_days)
            if failure := solver.done[-1].failure:
                raise SimulationError(case.failure(failure))
        except (SimulationError, KeyboardInterrupt) as stop:
            record(str(stop) or "the run was interrupted.")
            raise
        if solver.resumed_days:
            note(f"{case.name}: resumed with {solver.resumed_days:g} days already solved.", self.progress)
        record()
        for message in self.results[case.name].summary["warnings"]:
            warnings.warn(prefix + message, DesiccantLibWarning, stacklevel=3)

    @contextmanager
    def keeping(self, so_far: Callable[[], Result | Comparison | None]) -> Iterator[None]:
        """If solving stops, keep what there is apart from any earlier results, and say where."""
        try:
            yield
        except SimulationError as error:
            partial = so_far()
            raise SimulationError(f"{error} {keep_partial(partial, self.folder)}".strip(), partial) from None
        except KeyboardInterrupt as interrupt:
            if kept := keep_partial(so_far(), self.folder):
                interrupt.add_note(kept)
            if self._checkpoints.count:
                interrupt.add_note("Run the same again to resume.")
            raise

    def finish(self, result: _Saved, names: Iterable[str]) -> _Saved:
        """Write whole results, and remove what unfinished runs left."""
        if self.folder:
            result.save(self.folder)
            remove_partial(self.folder, names)
        self._checkpoints.discard()
        return result

    def _result(self, case: Case, solver: Solver, probes: Probes, stopped: str, origin: dict[str, Any]) -> Result:
        span, weather, period = join(solver.done), case.weather, case.period
        totals = tabulation.totals(span, case.columns)
        remarks = case.warnings(span, totals)
        if solver.doubt > SEAM_BUDGET:
            remarks.append(
                f"the plant's stores outlast the warm-up of {self.warm_up_days} days, which puts up to "
                f"{solver.doubt:.1%} of the totals in doubt. Lengthen --warm-up, or use one job."
            )
        peak = weather.timestamps(span.snapshot["time"])[0].isoformat() if span.snapshot else None
        summary = {
            **stamp("run"),
            "plant": case.name,
            "engine": case.problem.engine,
            "start": period.start,
            "days": float(span.time[-1] - span.time[0]) / DAY if stopped else period.days,
            "complete": not stopped,
            **({"stopped": stopped} if stopped else {}),
            **totals,
            **purchases(totals, self.factors),
            "peak_time": peak,
            "warnings": remarks,
            "model": case.problem.spec.name,
            "description": case.plant.description,
            "file": plain(self.file),
            **origin,
            "factors": self.factors,
            "interval_s": period.interval,
            "tolerance": case.problem.tolerance,
            "jobs": self.jobs,
            "warm_up_days": self.warm_up_days,
            "weather": weather.summary(),
            "statistics": {**span.statistics, "resumed_days": solver.resumed_days},
            "set_points": set_points(case.plant),
            "plant_settings": settings_in_force(case.plant, origin["settings"]),
            "columns": {column.name: column.record() for column in (*tabulation.COLUMNS, *case.columns)},
        }
        return Result(
            summary=summary,
            timeseries=tabulation.timeseries(span, case.problem.inputs, weather, period.interval, case.columns),
            weekly=tabulation.weekly(span, weather),
            monthly=tabulation.monthly(span, weather),
            process=probes.process(span.snapshot),
            wheel=probes.wheel(span.snapshot),
            diagram=diagram(case.plant, case.problem.spec, origin["source_digest"]),
        )
