"""The plots and the page that put plants side by side."""

from collections.abc import Callable
from typing import Any

import pandas as pd

from desiccantlib.report import air
from desiccantlib.report.figures import (
    GREY,
    UNMET,
    USES,
    Panel,
    Plot,
    Trace,
    axis,
    bars,
    colour,
    duration_curve,
    layout,
    over_time,
    stacked,
    text,
    time_axis,
    while_operating,
)
from desiccantlib.report.page import Block, figure, picture, provenance, render, table, warning_list, weather_warnings
from desiccantlib.report.run import (
    HOURS_AXIS,
    bar_gap,
    moment,
    row_hours,
    set_point,
    settings_table,
    steps_table,
    totals_axis,
    unmet_panel,
)
from desiccantlib.report.text import LABELS, figures_table, number, period, unmet_share
from desiccantlib.report.wheel import wheel_maps
from desiccantlib.results.plant import Comparison, Result


def energy(comparison: Comparison) -> Plot:
    """Each plant's energy, and beside it the hours in which it missed its set points."""
    totals = comparison.table
    plants = [text(plant) for plant in totals.index]

    def across(key: str, shade: str, **options: Any) -> Trace:
        labels = {"text": [number(key, value) for value in totals[key]], "textposition": "outside", "cliponaxis": False}
        trace = bars(LABELS[key][0], None, totals[key], shade)
        return trace | {"x": trace["y"], "y": plants, "orientation": "h", "hoverinfo": "skip", **labels, **options}

    energies = {f"{use}_kWh": shade for use, shade in USES.items()} | {"primary_energy_kWh": GREY}
    traces = [across(key, shade) for key, shade in energies.items()]
    traces += [across(key, shade, xaxis="x2") for key, shade in UNMET.items()]
    parts = layout(
        90 + 95 * len(plants),
        xaxis=axis("Energy, kWh", domain=[0, 0.64], range=[0, 1.12 * totals[list(energies)].to_numpy().max() or 1]),
        xaxis2=axis("Hours unmet", domain=[0.7, 1], range=[0, 1.2 * totals["operating_h"].max() or 1]),
        yaxis=axis(type="category", autorange="reversed", showgrid=False, ticklabelstandoff=6),
        legend={"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
    )
    return {"data": traces, "layout": parts}


def _each(comparison: Comparison, draw: Callable[[str, Result, str], Trace], legend: bool = False) -> list[Trace]:
    """A trace for each plant, in that plant's colour. One click on the legend hides a plant in every panel."""
    return [
        draw(plant, result, colour(order)) | {"legendgroup": str(order), "showlegend": legend}
        for order, (plant, result) in enumerate(comparison.results.items())
    ]


def _first(comparison: Comparison) -> Result:
    return next(iter(comparison.results.values()))


def conditions(comparison: Comparison) -> Plot:
    """The supply air of each plant."""
    first = _first(comparison)

    def panel(title: str, column: str, legend: bool) -> Panel:
        outdoor = over_time("Outdoor", first.timeseries[column.replace("supply", "outdoor")], GREY)
        supply = _each(comparison, lambda n, r, c: over_time(n, while_operating(r.timeseries, column), c), legend)
        shared = [outdoor, *set_point(first, column)]
        return Panel(title, [*(trace | {"showlegend": legend} for trace in shared), *supply], 170)

    panels = [panel("Temperature, °C", "T_supply_degC", True), panel("Humidity ratio, g/kg", "x_supply_g_kg", False)]
    return stacked(panels, time_axis(first.timeseries.index))


def _by_use(comparison: Comparison, unit: str, draw: Callable[[str, Result, str, str], Trace]) -> list[Panel]:
    def panel(use: str) -> Panel:
        traces = _each(comparison, lambda n, r, c: draw(n, r, c, f"{use}_{unit}"), legend=use == "heating")
        return Panel(f"{use.title()}, {unit}", traces, 110, {"rangemode": "tozero"})

    return [panel(use) for use in USES]


def loads(comparison: Comparison) -> Plot:
    """The power that each plant takes."""
    panels = _by_use(comparison, "kW", lambda n, r, c, column: over_time(n, r.timeseries[column], c))
    return stacked(panels, time_axis(_first(comparison).timeseries.index))


def duration(comparison: Comparison) -> Plot:
    """Duration curves over the hours of operation."""

    def draw(plant: str, result: Result, shade: str, column: str) -> Trace:
        series = result.timeseries
        return duration_curve(plant, series.loc[series["operating"] > 0, column], row_hours(result), shade)

    return stacked(_by_use(comparison, "kW", draw), HOURS_AXIS)


def weekly(comparison: Comparison) -> Plot:
    """Energy and unmet hours of each week."""
    return _totals(comparison, lambda result: result.weekly)


def monthly(comparison: Comparison) -> Plot:
    """Energy and unmet hours of each month."""
    return _totals(comparison, lambda result: result.monthly)


def _totals(comparison: Comparison, frame: Callable[[Result], pd.DataFrame]) -> Plot:
    def draw(plant: str, result: Result, shade: str, column: str) -> Trace:
        return bars(plant, totals_axis(frame(result))[0], frame(result)[column], shade)

    def unmet(title: str, key: str) -> Panel:
        return unmet_panel(title, _each(comparison, lambda n, r, c: draw(n, r, c, key)), 70)

    panels = _by_use(comparison, "kWh", draw)
    panels += [
        unmet("Temperature<br>unmet, h", "unmet_temperature_h"),
        unmet("Humidity<br>unmet, h", "unmet_humidity_h"),
    ]
    first = frame(_first(comparison))
    return stacked(panels, totals_axis(first)[1], bargap=bar_gap(first))


PLOTS: dict[str, Callable[[Comparison], Plot | None]] = {
    plot.__name__: plot for plot in (energy, conditions, loads, weekly, monthly, duration)
}


def page(comparison: Comparison) -> str:
    """The report of a comparison."""
    summaries, first = comparison.summary, _first(comparison)
    short = len(first.weekly) <= 8
    sections: dict[str, list[Block | None]] = {
        "Headline figures": [
            figure(energy(comparison), "The scale of hours runs to the hours of operation."),
            table(figures_table(summaries)),
        ],
        "Time series": [
            figure(conditions(comparison), "Supply air while the plants run."),
            figure(loads(comparison), "Heating, cooling and electric power."),
        ],
        "Weekly and monthly energy": [
            figure(weekly(comparison), "Each 7 days from the start.", half=short),
            figure(monthly(comparison), "Each calendar month, or the part of it that was run.", half=short),
        ],
        "Duration curves": [figure(duration(comparison), "The hours of operation, from the highest value down.")],
    }
    for plant, result in comparison.results.items():
        sections[f"Plant: {plant}"] = [
            picture(result.diagram, result.summary["description"]),
            figure(air.psychrometric(result), f"Psychrometric chart {moment(result.summary)}.", half=True),
            figure(air.mollier(result), "The same as Mollier's h-x diagram. Grey dots are outdoor air.", half=True),
            steps_table(result),
            figure(wheel_maps(result), "Water per kg of sorbent and temperature in the wheel at that moment."),
        ]
    warnings = [f"{plant}: {warning}" for plant, summary in summaries.items() for warning in summary["warnings"]]
    sections["Warnings"] = [warning_list(warnings + weather_warnings(first.summary))]
    sections["Settings"] = [*(settings_table(s, plant) for plant, s in summaries.items()), *provenance(first.summary)]
    missing = [plant for plant, s in summaries.items() if max(unmet_share(s, key) for key in UNMET) > 0.05]
    alert = (
        f"Set points are missed in over 5 % of the operating hours by {' and '.join(missing)}. "
        "The energies below do not buy the same air."
    )
    return render(
        " against ".join(summaries) if len(summaries) == 2 else ", ".join(summaries),
        period(first.summary),
        sections,
        alert if missing else "",
    )
