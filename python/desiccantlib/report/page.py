"""One HTML page that needs nothing from outside itself."""

import base64
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
import pandas as pd

from desiccantlib._version import __version__
from desiccantlib.report.figures import Plot
from desiccantlib.report.text import Summary, dates, label, month_names, number
from desiccantlib.results.factors import FACTORS


@dataclass(frozen=True)
class Block:
    """One thing on the page. The template has a way to show each `kind`."""

    kind: str
    content: Any
    caption: str = ""
    half: bool = False


@dataclass(frozen=True)
class Tile:
    """A headline figure."""

    name: str
    value: str
    unit: str
    note: str = ""
    alarm: bool = False


def figure(plot: Plot | None, caption: str = "", half: bool = False) -> Block | None:
    """A plot, if there is one."""
    return (plot and Block("plot", _script_json(plot), caption, half)) or None


def picture(svg: str, caption: str) -> Block | None:
    """A drawing. As an image it can run no script, whatever a user's model or a loaded folder holds."""
    return Block("picture", base64.b64encode(svg.encode()).decode(), caption) if svg else None


def table(frame: pd.DataFrame, caption: str = "", half: bool = False, words: bool = False) -> Block | None:
    """A table whose index names the rows. Its cells are aligned as numbers unless they are `words`."""
    rows = [(name, list(cells)) for name, cells in zip(frame.index, frame.to_numpy(object), strict=True)]
    heads = [frame.index.name or "", *frame.columns] if any(frame.columns) else []
    return Block("table", {"heads": heads, "rows": rows, "words": words}, caption, half) if rows else None


def pairs(values: Mapping[str, object], caption: str = "", words: bool = True) -> Block | None:
    """Names and values in two columns."""
    return table(pd.DataFrame({"": [str(value) for value in values.values()]}, list(values)), caption, True, words)


def monthly_table(frame: pd.DataFrame) -> Block | None:
    """The totals of each month."""
    cells = {label(key): [number(key, value) for value in frame[key]] for key in frame.columns[2:]}
    days = [f"{days:.4g}" for days in frame["days"]]
    return table(pd.DataFrame({"Days": days, **cells}, pd.Index(month_names(frame.index), name="Month")))


def warning_list(warnings: Sequence[str]) -> Block:
    """The warnings, or that there are none."""
    return Block("warnings", list(warnings)) if warnings else Block("text", "None.")


def weather_warnings(summary: Summary) -> list[str]:
    """What reading the weather warned of, which the reader of a report has not seen."""
    count = summary["weather"]["repaired"]
    return [f"{count} of the weather's values were filled in or clipped to saturation."] if count else []


def provenance(summary: Summary) -> list[Block | None]:
    """The weather, solver and factors behind a result."""
    weather = summary["weather"]
    run = {
        "Weather": " · ".join(filter(None, (weather["source"], weather["format"], weather["site"]))),
        "Period": dates(summary),
        "Output interval": f"{summary['interval_s']} s",
        "Engine": f"{summary['engine']}, tolerance {summary['tolerance']:g}",
        **({"Model file": summary["file"]} if summary["file"] else {}),
        "Versions": ", ".join(f"{name} {version}" for name, version in summary["versions"].items()),
    }
    factors = {name: f"{value:g} {FACTORS[name].description}" for name, value in summary["factors"].items()}
    return [pairs(run, "Run"), pairs(factors, "Factors")]


def render(title: str, subtitle: str, sections: Mapping[str, Iterable[Block | None]], alert: str = "") -> str:
    """The page. A section that has nothing to show is left out."""
    filled = {heading: shown for heading, blocks in sections.items() if (shown := [b for b in blocks if b])}
    return _template().render(
        title=title, subtitle=subtitle, alert=alert, sections=filled, plotly=_plotly_script(), version=__version__
    )


@cache
def _template() -> jinja2.Template:
    source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
    return jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True).from_string(source)


@cache
def _plotly_script() -> str:
    package = find_spec("plotly")
    assert package and package.origin
    return Path(package.origin).with_name("package_data").joinpath("plotly.min.js").read_text(encoding="utf-8")


def _script_json(plot: Plot) -> str:
    def typed_array(values: np.ndarray) -> dict[str, str]:
        return {"dtype": "f4", "bdata": base64.b64encode(values.astype("<f4").tobytes()).decode()}

    return json.dumps(plot, default=typed_array, separators=(",", ":")).replace("<", "\\u003c")
