"""Maps of load and temperature in a desiccant wheel, unrolled: angle across, depth downwards."""

import numpy as np

from desiccantlib.report.figures import INK, Panel, Plot, stacked, text
from desiccantlib.results.plant import Result

_MAPS = (
    ("load_kg_kg", "Water load", "kg/kg", [[0, "#f4f9fd"], [0.5, "#56B4E9"], [1, "#083b66"]]),
    ("T_degC", "Temperature", "°C", [[0, "#fffaf0"], [0.5, "#f5a54a"], [1, "#96280a"]]),
)


def wheel_maps(result: Result) -> Plot | None:
    """Each cell of the model is one patch, so the map also shows the grid."""
    if result.wheel.empty:
        return None
    wheels = list(result.wheel.groupby("wheel", sort=False))
    panels, headings = [], []
    for name, cells in wheels:
        columns = cells.drop_duplicates("angle_deg")
        angles = np.append(0, columns["width_deg"].cumsum()).tolist()
        border = columns.loc[columns["sector"] == "process", "width_deg"].sum()
        for column, title, unit, colours in _MAPS:
            grid = cells.pivot_table(column, "depth", "angle_deg").to_numpy().tolist()
            trace = {"type": "heatmap", "x": angles, "y": np.linspace(0, 1, len(grid) + 1).tolist(), "z": grid}
            trace |= {"colorscale": colours, "colorbar": {"title": {"text": unit}, "thickness": 12, "ypad": 0}}
            trace["hovertemplate"] = f"%{{z:.3~f}} {unit}<extra></extra>"
            panels.append(Panel("Share of depth", [trace], 150, {"range": [1, 0], "showgrid": False}))
            headings.append((f"{title} of {text(name)}" if len(wheels) > 1 else title, border))
    x_axis = {"title": "Angle in the direction of turning, °", "range": [0, 360], "dtick": 45, "showgrid": False}
    plot = stacked(panels, x_axis, showlegend=False, hovermode="closest", annotations=[], shapes=[])
    for trace, (title, border) in zip(plot["data"], headings, strict=True):
        low, high = plot["layout"][trace["yaxis"].replace("y", "yaxis")]["domain"]
        trace["colorbar"] |= {"len": high - low, "y": low, "yanchor": "bottom"}
        for begin, end, sector in ((0, border, "process air ↓"), (border, 360, "regeneration air ↑")):
            place = {"x": (begin + end) / 2, "y": high, "yref": "paper", "yanchor": "bottom"}
            plot["layout"]["annotations"].append({"text": f"{title}, {sector}", "showarrow": False, **place})
            frame = {"type": "rect", "x0": begin, "x1": end, "y0": low, "y1": high, "yref": "paper"}
            plot["layout"]["shapes"].append(frame | {"line": {"color": INK, "width": 1}})
    return plot
