"""The air's path on a psychrometric chart and on Mollier's h-x diagram."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from desiccantlib.engines.base import Array
from desiccantlib.report.figures import GREY, GRID, INK, Plot, Trace, axis, colour, layout, line, text
from desiccantlib.results.plant import Result
from desiccantlib.weather.psychrometrics import ZERO_CELSIUS, humidity_ratio, saturation_over_ice

# For the charts' grid lines only: kJ/(kg K) of dry air and of vapour, and kJ/kg of evaporation at 0 °C.
_CP_AIR, _CP_VAPOUR, _LATENT = 1.006, 1.86, 2501.0
_Project = Callable[[Any, Any], tuple[Any, Any]]


def changes(result: Result) -> pd.DataFrame:
    """The steps of the process that can be seen on a chart, numbered along the air's path."""
    steps = result.process
    if steps.empty:
        return steps
    seen = ((steps["T_out_degC"] - steps["T_in_degC"]).abs() > 0.2) | (
        (steps["x_out_g_kg"] - steps["x_in_g_kg"]).abs() > 0.05
    )
    steps = steps[seen & (steps["m_flow_kg_s"] > 0.01 * steps["m_flow_kg_s"].max())]
    return steps.set_axis(pd.RangeIndex(1, len(steps) + 1))


def psychrometric(result: Result) -> Plot | None:
    """Humidity ratio over temperature."""
    if changes(result).empty:
        return None
    temperatures, humidities = _extent(result)
    traces, notes = _chart(result, lambda t, x: (t, x), temperatures, humidities)
    x_axis = axis("Temperature, °C", range=temperatures)
    y_axis = axis("Humidity ratio, g/kg", range=humidities, side="right")
    return _figure(traces, notes, x_axis, y_axis, {"l": 16, "r": 52})


def mollier(result: Result) -> Plot | None:
    """Enthalpy over humidity ratio, sheared so that the isotherm of 0 °C is level."""
    if changes(result).empty:
        return None

    def project(t: Any, x: Any) -> tuple[Any, Any]:
        return x, t * (1 + _CP_VAPOUR / _CP_AIR * x / 1000)

    temperatures, humidities = _extent(result)
    traces, notes = _chart(result, project, temperatures, humidities)
    spacing = 5 if temperatures[1] - temperatures[0] <= 70 else 10
    across = np.array(humidities)
    isotherms = [_grid(*project(t, across), GRID) for t in np.arange(temperatures[0], temperatures[1], spacing)]
    x_axis = axis("Humidity ratio, g/kg", range=humidities)
    y_axis = axis("Temperature, °C", range=temperatures, showgrid=False, tick0=temperatures[0], dtick=spacing)
    return _figure(isotherms + traces, notes, x_axis, y_axis, {"l": 52, "r": 16})


def _figure(traces: list[Trace], notes: list[Any], x_axis: Any, y_axis: Any, margin: dict[str, int]) -> Plot:
    margin = {"t": 34, "b": 48, **margin}
    parts = layout(450, xaxis=x_axis, yaxis=y_axis, annotations=notes, margin=margin, showlegend=False)
    return {"data": traces, "layout": parts}


def _extent(result: Result) -> tuple[list[float], list[float]]:
    steps = changes(result)
    t, x = steps[["T_in_degC", "T_out_degC"]].to_numpy(), steps[["x_in_g_kg", "x_out_g_kg"]].to_numpy()
    temperatures = [10 * float(np.floor((t.min() - 8) / 10)), 10 * float(np.ceil((t.max() + 6) / 10))]
    return temperatures, [0.0, 5 * float(np.ceil((x.max() + 3) / 5))]


def _humidity(t: Array, relative: float, pressure: float) -> Array:
    vapour = np.minimum(relative * saturation_over_ice(t + ZERO_CELSIUS), 0.9 * pressure)
    return 1000 * humidity_ratio(vapour, np.asarray(pressure))


def _grid(x: Any, y: Any, shade: str, **style: Any) -> Trace:
    return line("", x, y, shade, **{"width": 0.8, **style}) | {"hoverinfo": "skip"}


def _chart(
    result: Result, project: _Project, temperatures: list[float], humidities: list[float]
) -> tuple[list[Trace], list[Any]]:
    """Lines of relative humidity and enthalpy, the weather, and the process."""
    pressure = result.summary["weather"]["p_mean_Pa"]
    t = np.linspace(temperatures[0], temperatures[1], 141)
    saturated = _humidity(t, 1, pressure)
    traces, notes = [], []

    def note(words: str, t: float, x: float) -> None:
        across, up = project(float(t), float(x))
        font = {"size": 10, "color": GREY}
        notes.append({"text": words, "x": across, "y": up, "showarrow": False, "font": font, "bgcolor": "white"})

    highest = _CP_AIR * temperatures[1] + _LATENT * humidities[1] / 1000
    for h in np.arange(-60, highest, 10 if highest < 110 else 20):
        x = 1000 * (h - _CP_AIR * t) / (_LATENT + _CP_VAPOUR * t)
        kept = (x <= 1.02 * saturated) & (x >= -1)
        if kept.any():
            traces.append(_grid(*project(t[kept], x[kept]), "#c9d0d6", dash="dot"))
            foot = np.abs(x - 0.07 * humidities[1]).argmin()
            if 8 < foot < len(t) - 9:
                note(f"{h:g} kJ/kg", t[foot], x[foot])
    for relative in (0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1):
        x = _humidity(t, relative, pressure)
        traces.append(_grid(*project(t, x), *([INK] if relative == 1 else ["#b4bcc4"])))
        inside = np.flatnonzero((x < (0.96 if round(10 * relative) % 4 else 0.91) * humidities[1])[:-10])
        if len(inside) and relative != 0.8:
            note(f"{relative:.0%}", t[inside[-1]], x[inside[-1]])

    hours = result.timeseries[result.timeseries["operating"] > 0.25]
    hours = hours.iloc[:: len(hours) // 1500 + 1]
    across, up = project(hours["T_outdoor_degC"].to_numpy(), hours["x_outdoor_g_kg"].to_numpy())
    marker = {"size": 3, "color": GREY, "opacity": 0.4}
    traces.append({"type": "scatter", "mode": "markers", "x": across, "y": up, "marker": marker, "hoverinfo": "skip"})
    return traces + _process(changes(result), project), notes


def _process(steps: pd.DataFrame, project: _Project) -> list[Trace]:
    arrows, numbers = [], []
    for number, step in enumerate(steps.to_dict("records"), start=1):
        t, x = np.array([step["T_in_degC"], step["T_out_degC"]]), np.array([step["x_in_g_kg"], step["x_out_g_kg"]])
        shade = colour(number - 1)
        states = [f"{text(step['component'])}<br>{t[end]:.1f} °C, {x[end]:.2f} g/kg" for end in (0, 1)]
        heads = {"symbol": ["circle", "arrow"], "size": [5, 11], "angleref": "previous", "color": shade}
        arrow = line(step["component"], *project(t, x), shade, width=2.4)
        arrows.append(arrow | {"mode": "lines+markers", "marker": heads, "hovertext": states, "hoverinfo": "text"})
        across, up = project(t.mean(keepdims=True), x.mean(keepdims=True))
        label = {"type": "scatter", "mode": "text", "x": across, "y": up, "text": [f"<b>{number}</b>"]}
        position = "top right" if t[1] > t[0] else "bottom left"
        numbers.append(
            label | {"textposition": position, "textfont": {"color": shade, "size": 13}, "hoverinfo": "skip"}
        )
    return arrows + numbers
