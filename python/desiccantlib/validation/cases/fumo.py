"""The packed tower against the measurements of N. Fumo and D. Y. Goswami, Solar Energy (2002).

`fumo-2002-tower.csv` holds 19 of the 27 runs of their Tables 1 and 2. The outlet concentrations, and the absorber's
outlet solution temperatures, do not close the balances and are not used.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from desiccantlib.engines.base import Array
from desiccantlib.validation.bench import Bench
from desiccantlib.validation.checks import Check, Reference, case

_PAPER = "Fumo and Goswami (2002)"
_FACTOR = "tower.packing.wetting_factor"
_MIDDLE_RUNS = {"absorber": 1, "regenerator": 11}
_SLOPES = (
    ("absorber", "air flow", "G_kg_m2s", 0.9),
    ("absorber", "air humidity", "x_air_g_kg", 2.5),
    ("absorber", "solution temperature", "T_solution_degC", -1.4),
    ("absorber", "concentration", "concentration_percent", 2.7),
    ("regenerator", "air flow", "G_kg_m2s", 0.5),
    ("regenerator", "air humidity", "x_air_g_kg", -0.3),
    ("regenerator", "solution flow", "L_kg_m2s", 0.3),
    ("regenerator", "solution temperature", "T_solution_degC", 5),
    ("regenerator", "concentration", "concentration_percent", -1.8),
)
"""Per cent of water per per cent of each input, with temperatures in degC."""


@case("packed-tower", "absorber and regenerator against 19 measured runs")
def packed_tower(bench: Bench) -> Iterator[Check]:
    measured, runs = Reference(f"{_PAPER}, Tables 1 and 2", "measured"), _runs()
    default = bench.rate("packed-tower", runs)
    conde = bench.rate("packed-tower", runs.drop(columns="vapour_pressure"))
    factors = [1.0, 1.15, 1.3]
    scanned = [_errors(bench.rate("packed-tower", runs, {_FACTOR: factor})) for factor in factors]
    fitted, left_out = _fit(factors, scanned)

    error = "mean error of the change in humidity"
    yield measured.at_most(f"{error}, with one factor fitted to these runs", np.abs(_errors(default)).mean(), 7, "%")
    yield measured.at_most("the same with each run left out of the fit", left_out, 7, "%")
    yield measured.near("least-squares wetting factor, against the packing's", fitted, 1.1, 0.02)
    # The next two are for information: their limits only catch a change for the worse.
    yield measured.at_most(f"{error}, not fitted", np.abs(scanned[0]).mean(), 10, "%")
    yield measured.at_most(f"{error}, with Conde's vapour pressure", np.abs(_errors(conde)).mean(), 20, "%")
    hot = default[default["mode"] == "regenerator"]
    off = (hot["T_solution_out_degC"] - hot["measured_T_solution_degC"]).abs().mean()
    yield measured.at_most("mean error of the solution leaving the regenerator", off, 1, "K")

    with bench.figure("packed-tower", columns=2) as both:
        for axes, mode in zip(both, _MIDDLE_RUNS, strict=True):
            rows = (runs["mode"] == mode).to_numpy()
            change = (runs["measured_x_air_g_kg"] - runs["x_air_g_kg"]).abs().to_numpy()[rows]
            ends = np.array([0.85 * change.min(), 1.1 * change.max()])
            axes.fill_between(ends, 0.93 * ends, 1.07 * ends, color="0.9", label="within 7 %")
            for errors, mark, label in (
                (_errors(default), "o", "fitted"),
                (scanned[0], "+", "not fitted"),
                (_errors(conde), "x", "Conde's pressure"),
            ):
                axes.plot(change, change * (1 + errors[rows] / 100), mark, label=label, fillstyle="none")
            axes.set(title=mode, xlabel="measured change in humidity, g/kg", ylabel="model, g/kg")
        both[1].legend()


@case("tower-slopes", "the packed tower's sensitivities")
def tower_slopes(bench: Bench) -> Iterator[Check]:
    paper, runs = Reference(f"{_PAPER}, section 4", "measured"), _runs()
    rows = []
    for mode, _, column, _ in _SLOPES:
        middle = runs.iloc[_MIDDLE_RUNS[mode]].to_dict()
        rows += [middle | {column: middle[column] * scale} for scale in (0.98, 1.02)]
    less, more = bench.rate("packed-tower", rows)["water_g_s"].to_numpy().reshape(-1, 2).T
    slopes = (more - less) / (0.02 * (more + less))
    for (mode, name, _, published), slope in zip(_SLOPES, slopes, strict=True):
        reference, quantity, expected = paper, f"{mode}: {name}", published
        if (mode, name) == ("regenerator", "concentration"):
            # The model misses the slope of the text, but so do the two runs at hand that differ in concentration.
            pair = np.log(runs.iloc[[_MIDDLE_RUNS[mode], -1]][["concentration_percent", "measured_water_g_s"]])
            run, rise = np.diff(pair, axis=0)[0]
            reference = Reference(f"{_PAPER}, two runs of Table 2", "measured")
            quantity, expected = f"{quantity}, where the text's {published} is not met", round(rise / run, 1)
        # The paper's slopes are lines through three points, and are given to one decimal.
        yield reference.near(quantity, slope, expected, 0.1 + 0.25 * abs(expected))


def _runs() -> pd.DataFrame:
    return pd.read_csv(Path(__file__).with_name("fumo-2002-tower.csv"))


def _errors(rated: pd.DataFrame) -> Array:
    """Of the change in humidity, in per cent."""
    inlet = rated["x_air_g_kg"]
    return np.asarray(100 * ((rated["x_air_out_g_kg"] - inlet) / (rated["measured_x_air_g_kg"] - inlet) - 1), float)


def _fit(factors: list[float], errors: list[Array]) -> tuple[float, float]:
    """The factor of least squares, and the mean absolute error of each run under the factor fitted to the others."""
    fine = np.linspace(factors[0], factors[-1], 301)
    curves = np.vander(fine, 3) @ np.polyfit(factors, errors, 2)
    total = (curves**2).sum(axis=1)
    best_without = (total[:, None] - curves**2).argmin(axis=0)
    return float(fine[total.argmin()]), float(np.abs(curves[best_without, range(curves.shape[1])]).mean())
