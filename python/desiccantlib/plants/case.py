"""A plant with its settings on some days of weather: checked, ready to solve, and able to describe its results."""

import os
import platform
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from desiccantlib import catalogue
from desiccantlib._version import __version__
from desiccantlib.engines.base import Inputs, ModelSpec, Notice
from desiccantlib.errors import InputError, suggestion
from desiccantlib.modelica import Instance
from desiccantlib.plants import tabulation
from desiccantlib.plants.period import Period, check_size
from desiccantlib.plants.solving import STORES
from desiccantlib.plants.spans import Problem, Span, shared_engine
from desiccantlib.results.columns import Column
from desiccantlib.results.factors import FACTORS
from desiccantlib.results.folder import PathLike
from desiccantlib.results.variables import column_of, select
from desiccantlib.settings import make_spec
from desiccantlib.weather import Weather

UNMET_LIMIT = 0.05
BALANCE_LIMIT = 1e-3
Settings = Mapping[str, Any]


@dataclass(frozen=True)
class Case:
    """See `make_case`."""

    name: str
    plant: Instance
    weather: Weather
    period: Period
    columns: tuple[Column, ...]
    """Those of the time series, beyond the ones that every plant has."""
    problem: Problem

    def when(self, model_time: float) -> str:
        """Such as '27 July 07:00'."""
        time = self.weather.timestamps(model_time)[0]
        return f"{time.day} {time:%B}{f' {time.year}' if self.period.days > 366 else ''} {time:%H:%M}"

    def failure(self, notice: Notice) -> str:
        """What to say of a solve that failed."""
        return f"{self.name} failed at {self.when(notice.time)}: {sentence(notice.message)}"

    def warnings(self, span: Span, totals: Mapping[str, float]) -> list[str]:
        """The model's own warnings, and what is amiss with its totals."""
        found = [f"from {self.when(notice.time)}: {sentence(notice.message)}" for notice in distinct(span.notices)]
        for quantity in ("temperature", "humidity"):
            unmet, hours = totals[f"unmet_{quantity}_h"], totals["operating_h"]
            if unmet > UNMET_LIMIT * hours:
                share = f"{round(unmet, 1):,g} of {round(hours, 1):,g}"
                found.append(f"the supply {quantity} misses its set point in {share} operating hours.")
        for quantity in ("energy", "water"):
            if (error := totals[f"{quantity}_balance_error"]) > BALANCE_LIMIT:
                advice = "Check that every account is connected to the meter, or tighten the tolerance."
                found.append(f"the {quantity} balance is out by {error:.2%}. {advice}")
        return found


def checked_settings(settings: Settings | None) -> dict[str, Any]:
    """Settings as a dictionary."""
    if not isinstance(settings, Mapping | None):
        raise InputError(f"settings must be a dictionary such as {{'T_supply': '19 degC'}}, not {settings!r}.")
    return dict(settings or {})


def plant_spec(plant: Any, settings: Settings | None, file: PathLike | None) -> tuple[ModelSpec, Instance]:
    """The model behind a plant's name, with the settings made."""
    for name in FACTORS.keys() & checked_settings(settings).keys():
        if name not in catalogue.setting_names(plant_spec(plant, None, file)[1]):
            raise InputError(f"{name} is a factor, not a setting. Give it with --factor, or in `factors`.")
    spec = make_spec(plant, settings, file, kind="plant")
    return spec, catalogue.instance_of(spec)


def make_case(
    plant: Any,
    weather: Weather,
    period: Period,
    settings: Settings | None,
    file: PathLike | None,
    outputs: str | Iterable[str],
    engine: str,
    tolerance: float,
) -> Case:
    """Check all that can be checked without compiling."""
    spec, instance = plant_spec(plant, settings, file)
    shared_engine(engine)
    names = select(instance, [*(output.name for output in catalogue.outputs(instance)), *listed(outputs)])
    columns = [column_of(instance, name) for name in names if name not in {c.variable for c in tabulation.COLUMNS}]
    usual = {column.name for column in tabulation.COLUMNS}
    columns = [replace(c, label=f"plant.{c.variable}") if c.name in usual else c for c in columns]
    totals = (*(name for name, _ in tabulation.TOTALS.values()), *sum(tabulation.BALANCES.values(), ()), *STORES)
    means = ("meter.T_supply", "meter.x_supply", *(column.variable for column in columns))
    check_size(period.length / period.step, len(totals) + len(means), "Choose a longer interval or fewer days.")
    inputs = _inputs(instance, weather, period)
    if "irradiance" in inputs.values:
        totals += (tabulation.SOLAR,)
    end = period.begin + period.length
    problem = Problem(engine, spec, inputs, period.begin, end, period.step, tolerance, totals, means, probes=())
    return Case(plant_name(plant, spec), instance, weather, period, tuple(columns), problem)


def plant_name(plant: Any, spec: ModelSpec) -> str:
    """What results call a plant."""
    return plant.strip() if isinstance(plant, str) else spec.name


def listed(outputs: str | Iterable[str] | None) -> list[str]:
    """One name or several, as a list."""
    return [outputs] if isinstance(outputs, str) else list(outputs or ())


def _inputs(plant: Instance, weather: Weather, period: Period) -> Inputs:
    inputs = weather.inputs(period.start, period.days)
    for needed in catalogue.inputs(plant):
        if needed.name == "irradiance":
            inputs = _with_irradiance(inputs, plant, weather)
        elif needed.name not in inputs.values and not needed.binding:
            hint = suggestion(needed.name, inputs.values)
            raise InputError(f"the plant has an input {needed.name}, which the weather does not give.{hint}")
    return inputs


def _with_irradiance(inputs: Inputs, plant: Instance, weather: Weather) -> Inputs:
    tilt, azimuth = (catalogue.variable(plant, f"solar.{angle}").value for angle in ("tilt", "azimuth"))
    if tilt is None or azimuth is None:
        raise InputError("the collector's angles must be known before compiling. Set solar.tilt and solar.azimuth.")
    return Inputs(inputs.time, {**inputs.values, "irradiance": weather.plane_irradiance(inputs.time, tilt, azimuth)})


def versions(engine: str) -> dict[str, str]:
    """Of all that a result depends on."""
    return {"desiccantlib": __version__, "python": platform.python_version(), **shared_engine(engine).versions()}


def plain(value: Any) -> Any:
    """A setting as JSON can hold it."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return value if isinstance(value, str | int | float | None) else str(value)


def distinct(notices: Iterable[Notice]) -> list[Notice]:
    """The first of each kind, so that a wheel's cells do not warn one by one."""
    first: dict[str, Notice] = {}
    for notice in sorted(notices, key=lambda notice: notice.time):
        first.setdefault(re.sub(r"\[[\d, ]+\]|(?<![\w.])-?\d[\d.e+-]*", "", notice.message), notice)
    return list(first.values())


def sentence(message: str) -> str:
    """A message with a full stop, so that another can follow it."""
    message = " ".join(message.split())
    return message if message.endswith((".", "?", "!")) else f"{message}."
