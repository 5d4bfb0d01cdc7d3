"""`sweep`."""

import math
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor
from contextlib import closing
from dataclasses import replace
from itertools import product
from typing import Any

from desiccantlib.errors import DesiccantLibWarning, InputError, SimulationError
from desiccantlib.plants.case import (
    Case,
    Settings,
    checked_settings,
    make_case,
    plain,
    plant_name,
    plant_spec,
    versions,
)
from desiccantlib.plants.period import check_tolerance, make_period
from desiccantlib.plants.progress import compiling, note, progress_bar
from desiccantlib.plants.sources import digest
from desiccantlib.plants.spans import HOUR
from desiccantlib.plants.workers import finished
from desiccantlib.results.factors import complete_factors, purchases
from desiccantlib.results.folder import PathLike, check_folder, stamp
from desiccantlib.results.plant import FIGURES, figures
from desiccantlib.results.sweep import SWEEP_FILES, Sweep
from desiccantlib.sweeps.executors import open_workers
from desiccantlib.sweeps.grid import MAX_CASES, Number, listed_values, named_weathers, numbers
from desiccantlib.sweeps.ledger import Ledger
from desiccantlib.sweeps.tasks import Parcel, Task


def sweep(
    plant: Any,
    weather: Any,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    start: str | None = None,
    days: float | None = None,
    year: bool = False,
    settings: Settings | None = None,
    file: PathLike | None = None,
    factors: Mapping[str, float | str] | None = None,
    engine: str = "embedded",
    tolerance: float | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    scheduler: str | None = None,
    out: PathLike | None = None,
    progress: bool = True,
) -> Sweep:
    """Run a plant for every combination of weather and settings. Arguments not listed here are those of `run`.

    Args:
        weather: One weather, a list of them, or a dictionary of them by the names that the table is to show.
        vary: The values of each setting, such as `{"speed": ["10 rev/h", "20 rev/h"]}`.
        jobs: How many local processes solve cases; by default one a core.
        executor: Any `concurrent.futures` executor, or a Dask client, in their place.
        scheduler: The address of a Dask scheduler, in their place.
        out: A folder for the table, its report and the finished cases.

    A case with a bad value, or that the solver gives up on, is a row with its reason. A finished case is not solved
    again after an interruption, nor by a later sweep into the same `out`.
    """
    folder = None if out is None else check_folder(out, [*SWEEP_FILES, "cases/case.json"])
    spec, _ = plant_spec(plant, None, file)
    settings = checked_settings(settings)
    values = listed_values(vary, settings)
    factors, tolerance, weathers = complete_factors(factors), check_tolerance(tolerance), named_weathers(weather)
    count = len(weathers) * math.prod(map(len, values.values()))
    if count > MAX_CASES:
        raise InputError(f"these values make more cases than the limit of {MAX_CASES:,}.")
    periods = {name: make_period(climate, start, days, year, HOUR) for name, climate in weathers.items()}
    grid = [(name, dict(zip(values, chosen, strict=True))) for name in weathers for chosen in product(*values.values())]
    parcel, tools = Parcel.pack(spec.files), versions(engine)
    ledger = Ledger(folder, (parcel.library, [digest(contents) for contents in parcel.files.values()], tools))
    numeric: dict[str, Number] = {}

    def tasks(build: bool) -> Iterator[tuple[tuple[int, Case], Task]]:
        for row, (name, chosen) in enumerate(grid):
            try:
                case = make_case(plant, weathers[name], periods[name], settings | chosen, file, (), engine, tolerance)
                numeric.update(numbers(case.plant, values.keys() - numeric.keys()))
                if not ledger.recall(row, case):
                    if build:
                        with compiling(case.name, progress):
                            case.problem.build()
                    yield (row, case), Task(replace(case.problem, spec=replace(case.problem.spec, files=())), parcel)
            except InputError as error:
                ledger.refuse(row, error)

    try:
        with (
            open_workers(jobs, executor, scheduler, progress) as workers,
            progress_bar(plant_name(plant, spec), count, "cases", progress) as advance,
            closing(finished(workers.executor, tasks(not workers.remote), workers.window)) as outcomes,
        ):
            for (row, case), future in outcomes:
                ledger.enter(row, case, future)
                advance(len(ledger.rows))
    except (BrokenExecutor, CancelledError):
        raise SimulationError(f"the workers were lost. {ledger.advice(count)}".strip()) from None
    except KeyboardInterrupt as interrupt:
        if advice := ledger.advice(count):
            interrupt.add_note(advice)
        raise
    rows = [ledger.rows[row] for row in range(count)]
    if all(row["status"] == "invalid" for row in rows):
        raise InputError(rows[0]["reason"])
    if ledger.recalled:
        note(f"{ledger.recalled} of {count} cases were already solved.", progress)

    period = next(iter(periods.values()))
    result = Sweep(
        {
            **stamp("sweep"),
            "plant": plant_name(plant, spec),
            "engine": engine,
            "start": period.start,
            "days": period.days,
            "vary": {name: plain(given) for name, given in values.items()},
            "numbers": {name: {"column": n.column.name, "unit": n.column.unit} for name, n in numeric.items()},
            "settings": {name: plain(value) for name, value in settings.items()},
            "file": plain(file),
            "factors": factors,
            "tolerance": tolerance,
            "versions": tools,
            "weather": {name: climate.summary() for name, climate in weathers.items()},
            "cases": [_row(*case, numeric, row, factors) for case, row in zip(grid, rows, strict=True)],
        }
    )
    if folder:
        result.save(folder)
    ledger.close()
    _warn(rows)
    return result


def _row(
    weather: str,
    chosen: Settings,
    numeric: Mapping[str, Number],
    outcome: Mapping[str, Any],
    factors: Mapping[str, float],
) -> dict[str, Any]:
    row: dict[str, Any] = {"weather": weather}
    for name, value in chosen.items():
        row[name] = plain(value)
        if name in numeric:
            row[numeric[name].column.name] = numeric[name].read(value)
    totals = outcome.get("totals")
    found = figures(totals | purchases(totals, factors)) if totals else dict.fromkeys(FIGURES)
    remarks = {
        "reason": outcome.get("reason", ""),
        "warnings": "; ".join(text.rstrip(".") for text in outcome.get("warnings", ())),
    }
    return {**row, "status": outcome["status"], **found, **remarks}


def _warn(rows: Sequence[Mapping[str, Any]]) -> None:
    if failed := [row for row in rows if row["status"] != "ok"]:
        message = f"{len(failed)} of {len(rows)} cases failed, the first of them because {failed[0]['reason']}"
        warnings.warn(message, DesiccantLibWarning, stacklevel=3)
    if remarks := sum(bool(row.get("warnings")) for row in rows):
        message = f"{remarks} of {len(rows)} cases have warnings, which are in the table."
        warnings.warn(message, DesiccantLibWarning, stacklevel=3)
