"""The bubble column against what the text of Hammad, El-Ghanam, Sakr and Ayad (2008) says of their model's results.

Their figures were not at hand, nor the operating point behind each: the middle of their ranges is assumed.
"""

from collections.abc import Iterator

import numpy as np

from desiccantlib.validation.bench import Bench
from desiccantlib.validation.checks import Check, Reference, case

_PAPER = "Hammad et al. (2008)"
_RANGES = {
    "concentration": ("concentration_percent", 20, 45),
    "solution temperature": ("T_solution_degC", 26, 33),
    "solution flow": ("m_flow_solution_kg_s", 0.04, 0.13),
    "air temperature": ("T_air_degC", 38, 51),
    "air humidity": ("x_air_g_kg", 21, 25),
    "air flow": ("V_flow_l_s", 3.4, 6),
    "water temperature": ("T_water_degC", 10, 18),
}
_RESULTS = {
    "leaving humidity": ("x_air_out_g_kg", "g/kg"),
    "leaving air temperature": ("T_air_out_degC", "K"),
    "leaving solution temperature": ("T_solution_out_degC", "K"),
    "water gained per kg of salt": ("gain", "g/kg"),
    "humidity reduction": ("humidity_reduction", ""),
    "effectiveness": ("effectiveness", ""),
}
_TRENDS = (
    ("1", "leaving humidity", {"concentration": -1, "solution temperature": 1}),
    ("2, 6, 7", "water gained per kg of salt", {"solution temperature": -1, "solution flow": -1, "air humidity": 1}),
    ("3", "leaving air temperature", {"concentration": -1, "solution temperature": 1}),
    ("4", "leaving solution temperature", {"solution flow": 1, "water temperature": 1, "concentration": -1}),
    ("7", "water gained per kg of salt", {"air flow": 1}),
    ("8, 9", "humidity reduction", {"water temperature": -1, "solution temperature": -1}),
    ("9", "effectiveness", {"water temperature": -1, "solution temperature": -1}),
    ("10", "humidity reduction", {"air humidity": 1}),
    ("11", "humidity reduction", {"air flow": -1}),
    ("11", "effectiveness", {"air flow": -1}),
    ("14", "humidity reduction", {"concentration": 1}),
    ("14", "effectiveness", {"concentration": 1}),
)
"""The paper's conclusions that hold here: their numbers, a result, and whether it rises or falls with each input."""
_REVERSED = (
    ("3", "leaving air temperature", {"air humidity": 1}),
    ("6", "water gained per kg of salt", {"concentration": -1}),
    ("12, 13", "humidity reduction", {"solution flow": -1}),
    ("12, 13", "effectiveness", {"solution flow": -1}),
)
"""Those that do not, with the direction found here; docs/liquid.md gives the reasons."""
_PUBLISHED = {45: 0.43, 20: 0.13}
_MATCHED = {"column.bypass": 0.42, "column.shell.U_tubes": 28}


@case("bubble-column", "the compact unit's trends and humidity reduction")
def bubble_column(bench: Bench) -> Iterator[Check]:
    yield from _trends(bench)
    paper = Reference(f"{_PAPER}, section 4.2.3", "computed by others")
    salt = {"concentration_percent": np.arange(20, 46, 5)}
    ideal, matched = (
        bench.rate("bubble-column", salt, settings).set_index("concentration_percent")["humidity_reduction"]
        for settings in ({}, _MATCHED)
    )
    for percent, published in _PUBLISHED.items():
        name = f"humidity reduction at {percent} %"
        yield paper.between(f"{name}: ours is ideal, and above the paper's", ideal[percent], published, 1)
        yield paper.near(f"{name}, with bypass and tubes fitted to it", matched[percent], published, 0.01)

    settled = bench.simulate("DesiccantLib.Rigs.BubbleColumn", outputs=["column.x_air"], stop_time=3e4, interval=3e4)
    x = 1000 * settled.timeseries.filter(like="x_air").iloc[-1].to_numpy()
    height = np.linspace(0, 1, len(x))
    share = (x[0] - np.interp(0.4, height, x)) / (x[0] - x[-1])
    conclusion = Reference(f"{_PAPER}, conclusion 5", "computed by others")
    yield conclusion.between("share of the drying in the first 40 % of the height", share, 0.5, 1)

    with bench.figure("bubble-column", columns=2) as (left, right):
        left.plot(ideal, label="ideal column")
        left.plot(matched, "--", label="fitted to the two points")
        left.plot(list(_PUBLISHED), list(_PUBLISHED.values()), "ko", label="Hammad et al.")
        left.set(xlabel="concentration, %", ylabel="humidity reduction", ylim=(0, 1.15))
        left.legend(loc="upper left")
        right.axvspan(0, 0.4, color="0.9")
        right.plot(height, x, ".-")
        right.set(xlabel="share of the height", ylabel="humidity ratio, g/kg", ylim=(0, None))


def _trends(bench: Bench) -> Iterator[Check]:
    """Each input goes from one end of the paper's range to the other, with the rest in the middle."""
    middle = {column: (low + high) / 2 for column, low, high in _RANGES.values()}
    rows = [middle | {column: end} for column, *ends in _RANGES.values() for end in ends]
    rated = bench.rate("bubble-column", rows)
    rated["gain"] = 1e5 * (1 / rated["concentration_out_percent"] - 1 / rated["concentration_percent"])

    def rise(result: str, cause: str) -> float:
        low, high = rated[_RESULTS[result][0]].to_numpy().reshape(-1, 2)[list(_RANGES).index(cause)]
        return float(high - low)

    paper = Reference(f"{_PAPER}, conclusions by number", "computed by others")
    ours = Reference(f"this model, which reverses these conclusions of {_PAPER}", "computed here")
    for trends, reference in ((_TRENDS, paper), (_REVERSED, ours)):
        for numbers, result, directions in trends:
            for cause, sign in directions.items():
                name = f"{numbers}: {result} {'rises' if sign > 0 else 'falls'} with {cause}"
                yield reference.at_least(name, sign * rise(result, cause), 0, _RESULTS[result][1])
    for number, result, cause, slight in (
        (4, "leaving solution temperature", "air humidity", 0.2),
        (10, "humidity reduction", "air temperature", 0.01),
        (10, "effectiveness", "air temperature", 0.01),
    ):
        name = f"{number}: {result} hardly changes with {cause}"
        yield paper.near(name, rise(result, cause), 0, slight, _RESULTS[result][1])
