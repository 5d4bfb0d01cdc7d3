"""The plots and the page of one plant's run."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from desiccantlib.report import air
from desiccantlib.report.figures import (
    BLUE,
    GREY,
    INK,
    RED,
    UNMET,
    USES,
    YELLOW,
    Panel,
    Plot,
    Trace,
    bars,
    colour,
    duration_curve,
    over_time,
    stacked,
    time_axis,
    unit_text,
    while_operating,
)
from desiccantlib.report.page import (
    Block,
    Tile,
    figure,
    monthly_table,
    pairs,
    picture,
    provenance,
    render,
    table,
    warning_list,
    weather_warnings,
)
from desiccantlib.report.text import LABELS, Summary, figures_table, label, month_names, number, period, unmet_share
from desiccantlib.report.wheel import wheel_maps
from desiccantlib.results.plant import Result

REGENERATION = "T_regeneration_degC"
_MAX_LINES = 24
HOURS_AXIS = {"title": "Hours for which the value is reached", "rangemode": "tozero", "hoverformat": ",.0f"}


def conditions(result: Result) -> Plot:
    """Temperatures and humidities, as in Casas's Figure 17."""
    series = result.timeseries
    temperatures = [
        over_time("Outdoor", series["T_outdoor_degC"], GREY),
        over_time("Supply", while_operating(series, "T_supply_degC"), BLUE, width=2.2),
        *set_point(result, "T_supply_degC"),
    ]
    if REGENERATION in series:
        temperatures.append(over_time("Regeneration", while_operating(series, REGENERATION), RED))
    humidities = [
        over_time("Outdoor", series["x_outdoor_g_kg"], GREY),
        over_time("Supply", while_operating(series, "x_supply_g_kg"), BLUE, width=2.2),
        *set_point(result, "x_supply_g_kg"),
    ]
    panels = [Panel("Temperature, °C", temperatures, 220), Panel("Humidity ratio, g/kg", humidities, 160)]
    return stacked(panels, time_axis(series.index))


def set_point(result: Result, column: str) -> list[Trace]:
    """A dotted line at the set point."""
    if column not in result.summary["set_points"]:
        return []
    ends = pd.Series(result.summary["set_points"][column], result.timeseries.index[[0, -1]])
    return [over_time("Set point", ends, INK, width=1, dash="dot", shape="linear") | {"hoverinfo": "skip"}]


def loads(result: Result) -> Plot:
    """Power and the energy used so far, as in Casas's Figure 18."""
    series = result.timeseries
    lengths = np.diff(np.minimum(np.arange(len(series) + 1) * row_hours(result), result.summary["days"] * 24))
    power, energy = [], []
    for use, shade in USES.items():
        power.append(over_time(use.title(), series[f"{use}_kW"], shade))
        so_far = (series[f"{use}_kW"] * lengths).cumsum().shift(fill_value=0)
        energy.append(over_time(use.title(), so_far, shade, shape="linear", width=2) | {"showlegend": False})
    return stacked([Panel("Power, kW", power, 200), Panel("Energy so far, kWh", energy, 150)], time_axis(series.index))


def outputs(result: Result) -> Plot | None:
    """The plant's other outputs and the variables asked for, a panel to each unit."""
    by_unit: dict[str, list[Trace]] = {}
    columns = result.summary["columns"]
    further = [name for name in columns if name != REGENERATION][list(columns).index("unmet_humidity") + 1 :]
    for name in further[:_MAX_LINES]:
        record = columns[name]
        traces = by_unit.setdefault("" if record["unit"] == "1" else record["unit"], [])
        traces.append(over_time(record["variable"], result.timeseries[name], colour(len(traces))))
    panels = [Panel(unit_text(unit), traces, 110) for unit, traces in by_unit.items()]
    return stacked(panels, time_axis(result.timeseries.index)) if panels else None


def weekly(result: Result) -> Plot:
    """Energy and unmet hours of each week."""
    return _totals(result.weekly)


def monthly(result: Result) -> Plot:
    """Energy and unmet hours of each month."""
    return _totals(result.monthly)


def _totals(frame: pd.DataFrame) -> Plot:
    x, x_axis = totals_axis(frame)
    energy = [bars(use.title(), x, frame[f"{use}_kWh"], shade) for use, shade in USES.items()]
    if "solar_kWh" in frame:
        energy.insert(1, bars("Solar heat", x, frame["solar_kWh"], YELLOW))
    unmet = [bars(LABELS[key][0], x, frame[key], shade) for key, shade in UNMET.items()]
    return stacked([Panel("Energy, kWh", energy), unmet_panel("Hours", unmet)], x_axis, bargap=bar_gap(frame))


def bar_gap(frame: pd.DataFrame) -> float:
    """Keeps a lone group of bars from filling the plot."""
    return max(0.2, 1 - 0.35 * len(frame))


def totals_axis(frame: pd.DataFrame) -> tuple[list[Any], dict[str, Any]]:
    """Where the bars of weeks or months stand, and their axis."""
    if frame.index.name == "week":
        ticks = {"dtick": 1} if len(frame) < 15 else {}
        return frame.index.tolist(), {"title": "Week of the run", "showgrid": False, **ticks}
    return month_names(frame.index), {"type": "category", "showgrid": False, "nticks": 13}


def unmet_panel(title: str, traces: list[Trace], height: int = 80) -> Panel:
    """Hours missed, on a scale that does not make a minute look like a lot."""
    highest = max(float(np.nanmax(trace["y"], initial=0)) for trace in traces)
    return Panel(title, traces, height, {"range": [0, max(1.08 * highest, 5)]})


def duration(result: Result) -> Plot:
    """Duration curves over the hours of operation."""
    series, hours = result.timeseries, row_hours(result)
    running = series[series["operating"] > 0]
    power = [duration_curve(use.title(), running[f"{use}_kW"], hours, shade) for use, shade in USES.items()]
    panels = [Panel("Power, kW", power, axis={"rangemode": "tozero"})]
    if REGENERATION in series:
        curve = duration_curve("Regeneration", while_operating(series, REGENERATION), hours, RED)
        panels.append(Panel("Temperature, °C", [curve], 120))
    return stacked(panels, HOURS_AXIS)


def row_hours(result: Result) -> float:
    """The hours in one row of the time series."""
    return min(result.summary["interval_s"] / 3600, result.summary["days"] * 24)


PLOTS: dict[str, Callable[[Result], Plot | None]] = {
    "conditions": conditions,
    "loads": loads,
    "outputs": outputs,
    "weekly": weekly,
    "monthly": monthly,
    "duration": duration,
    "psychrometric": air.psychrometric,
    "mollier": air.mollier,
    "wheel": wheel_maps,
}


def page(result: Result) -> str:
    """The report of a run."""
    summary = result.summary
    in_tiles = [*(f"{use}_kWh" for use in USES), *(f"peak_{use}_kW" for use in USES), *UNMET, "primary_energy_kWh"]
    figures = figures_table({"": summary})[""].drop([label(key) for key in in_tiles])
    middle = (len(figures) + 1) // 2
    short = len(result.weekly) <= 8
    sections: dict[str, list[Block | None]] = {
        "Headline figures": [
            Block("tiles", _tiles(summary)),
            pairs(dict(figures[:middle]), words=False),
            pairs(dict(figures[middle:]), words=False),
        ],
        "Plant": [picture(result.diagram, summary["description"])],
        "Time series": [
            figure(conditions(result), "Temperature and humidity. Supply and regeneration air while the plant runs."),
            figure(loads(result), "Heating, cooling and electric power, and the energy used since the start."),
            figure(outputs(result), "Further outputs of the plant."),
        ],
        "Weekly and monthly energy": [
            figure(weekly(result), "Each 7 days from the start.", half=short),
            figure(monthly(result), "Each calendar month, or the part of it that was run.", half=short),
            monthly_table(result.monthly),
        ],
        "Duration curves": [figure(duration(result), "The hours of operation, from the highest value to the lowest.")],
        "Process": [
            figure(air.psychrometric(result), f"Psychrometric chart {moment(summary)}.", half=True),
            figure(air.mollier(result), "The same as Mollier's h-x diagram. Grey dots are outdoor air.", half=True),
            steps_table(result),
        ],
        "Inside the wheel": [
            figure(wheel_maps(result), f"Water per kg of sorbent and temperature of each cell {moment(summary)}.")
        ],
        "Warnings": [warning_list(summary["warnings"] + weather_warnings(summary))],
        "Settings": [settings_table(summary), *provenance(summary)],
    }
    alert = "" if summary["complete"] else f"These results are not complete: {summary['stopped']}"
    return render(summary["plant"], period(summary), sections, alert)


def moment(summary: Summary) -> str:
    """When the process was recorded."""
    if not summary["peak_time"]:
        return ""
    time = pd.Timestamp(summary["peak_time"])
    return f"at the highest load, {time.day} {time:%B, %H:%M}"


def steps_table(result: Result) -> Block | None:
    """The numbered arrows of the charts."""
    steps = air.changes(result)
    if steps.empty:
        return None
    headings = {
        "T_in_degC": "Inlet, °C",
        "T_out_degC": "Outlet, °C",
        "x_in_g_kg": "Inlet, g/kg",
        "x_out_g_kg": "Outlet, g/kg",
        "m_flow_kg_s": "Dry air, kg/s",
    }
    cells = {head: [f"{v:.{1 if key[0] == 'T' else 2}f}" for v in steps[key]] for key, head in headings.items()}
    names = pd.Index([f"{step}  {name}" for step, name in steps["component"].items()], name="Step")
    return table(pd.DataFrame(cells, names))


def settings_table(summary: Summary, caption: str = "") -> Block | None:
    """The plant's settings, with those that were changed marked."""
    rows = {
        name: (setting["value"] + (" (changed)" if name in summary["settings"] else ""), setting["description"])
        for name, setting in summary["plant_settings"].items()
    }
    frame = pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="Setting"), ["Value", "Meaning"])
    return table(frame, caption, words=True)


def _tiles(summary: Summary) -> list[Tile]:
    def tile(key: str, note: str, alarm: bool = False) -> Tile:
        return Tile(LABELS[key][0], number(key, summary[key]), LABELS[key][1], note, alarm)

    return [
        *(tile(f"{use}_kWh", f"peak {number('', summary[f'peak_{use}_kW'])} kW") for use in USES),
        *(tile(key, f"of {summary['operating_h']:,.0f} h", unmet_share(summary, key) > 0.05) for key in UNMET),
        tile("primary_energy_kWh", f"{number('', summary['co2_kg'])} kg of CO2"),
    ]
