"""`run` and `compare`."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from desiccantlib.errors import InputError, SimulationError
from desiccantlib.plants.case import Settings, make_case, plant_name, plant_spec
from desiccantlib.plants.period import check_tolerance, check_warm_up, make_period
from desiccantlib.plants.runner import Runner
from desiccantlib.plants.sharing import share_out
from desiccantlib.plants.solving import WARM_UP_DAYS
from desiccantlib.plants.workers import check_jobs
from desiccantlib.results.factors import complete_factors
from desiccantlib.results.folder import PathLike, check_folder
from desiccantlib.results.plant import RUN_FILES, Comparison, Result, comparison_names
from desiccantlib.weather import read_weather


def run(
    plant: Any,
    weather: Any,
    *,
    start: str | None = None,
    days: float | None = None,
    year: bool = False,
    settings: Settings | None = None,
    file: PathLike | None = None,
    outputs: str | Iterable[str] = (),
    interval: float | str = 3600,
    factors: Mapping[str, float | str] | None = None,
    engine: str = "embedded",
    tolerance: float | None = None,
    jobs: int = 1,
    warm_up_days: int = WARM_UP_DAYS,
    out: PathLike | None = None,
    progress: bool = True,
) -> Result:
    """Run a plant on weather.

    Args:
        plant: A name such as `desiccant-assisted`, or a class in `file`.
        weather: A `Weather`, or anything that `read_weather` takes.
        start: The first day, as MM-DD. By default the weather's own first day.
        days: How many days; 7 unless given. A whole year of weather repeats.
        year: Run one year from `start`.
        settings: Values by name, such as `{"x_supply": "8 g/kg"}`. A bare number is SI.
        file: A Modelica file or package folder of your own.
        outputs: Further variables for the time series, by their Modelica names; `*` matches any text.
        interval: Of the time series, in seconds or as in `"10 min"`.
        factors: For cooling electricity, primary energy, cost and CO2, such as `{"chiller_cop": 4}`.
        engine: `embedded` or `openmodelica`.
        tolerance: The solver's relative tolerance; 1e-4 unless given.
        jobs: How many processes share the run, in blocks of weeks.
        warm_up_days: By how much each of those blocks starts early.
        out: A folder for the result files.
        progress: Whether a long run shows its progress on standard error.

    Raises:
        InputError: Something given cannot be used. Nothing has been solved or written.
        SimulationError: The solver gave up. Its `partial` is the result up to then, if there is any.

    The same call after an interruption goes on from the last finished week.
    """
    folder = None if out is None else check_folder(out, RUN_FILES)
    runner = Runner(file, complete_factors(factors), check_jobs(jobs), check_warm_up(warm_up_days), progress, folder)
    tolerance, weather = check_tolerance(tolerance), read_weather(weather)
    period = make_period(weather, start, days, year, interval)
    case = make_case(plant, weather, period, settings, file, outputs, engine, tolerance)
    runner.build([case])
    with runner.keeping(lambda: next(iter(runner.results.values()), None)):
        runner.solve(case, settings or {})
    return runner.finish(runner.results[case.name], RUN_FILES)


def compare(
    plants: Sequence[Any],
    weather: Any,
    *,
    start: str | None = None,
    days: float | None = None,
    year: bool = False,
    settings: Settings | None = None,
    file: PathLike | None = None,
    outputs: str | Iterable[str] = (),
    interval: float | str = 3600,
    factors: Mapping[str, float | str] | None = None,
    engine: str = "embedded",
    tolerance: float | None = None,
    jobs: int = 1,
    warm_up_days: int = WARM_UP_DAYS,
    out: PathLike | None = None,
    progress: bool = True,
) -> Comparison:
    """Run several plants on the same weather. The other arguments are those of `run`.

    A setting or output that only some of the plants have applies to those. If a plant fails the others are still run,
    and the `partial` of the `SimulationError` compares them.
    """
    if isinstance(plants, str) or not isinstance(plants, Iterable) or len(plants := list(plants)) < 2:
        raise InputError("compare needs a list of two or more plants. To compare settings of one plant, use sweep.")
    models = [plant_spec(plant, None, file) for plant in plants]
    names = [plant_name(plant, spec) for plant, (spec, _) in zip(plants, models, strict=True)]
    for position, name in enumerate(names):
        if name.lower() in map(str.lower, names[:position]):
            raise InputError(f"{name} is given twice. To compare settings of one plant, use sweep.")
    folder = None if out is None else check_folder(out, comparison_names(names))
    runner = Runner(file, complete_factors(factors), check_jobs(jobs), check_warm_up(warm_up_days), progress, folder)
    tolerance, weather = check_tolerance(tolerance), read_weather(weather)
    period = make_period(weather, start, days, year, interval)
    shares = share_out(plants, settings, outputs, file)
    cases = [
        make_case(plant, weather, period, own_settings, file, own_outputs, engine, tolerance)
        for plant, (own_settings, own_outputs) in zip(plants, shares, strict=True)
    ]

    def finished() -> Comparison | None:
        whole = {name: result for name, result in runner.results.items() if result.summary["complete"]}
        return Comparison(whole) if whole else None

    runner.build(cases)
    with runner.keeping(finished):
        failures = []
        for case, (own_settings, _) in zip(cases, shares, strict=True):
            try:
                runner.solve(case, own_settings, prefix=f"{case.name}: ")
            except SimulationError as error:
                failures.append(str(error))
        if failures:
            raise SimulationError(" ".join(failures))
    return runner.finish(Comparison(runner.results), comparison_names(names))
