"""What a result keeps of its plant's source, so that a saved folder can be reported without the model."""

import hashlib
from contextlib import suppress
from typing import Any

from desiccantlib import catalogue
from desiccantlib._version import __version__
from desiccantlib.engines.base import ModelSpec
from desiccantlib.errors import InputError
from desiccantlib.modelica import Instance
from desiccantlib.paths import cache_path
from desiccantlib.results.folder import write_files
from desiccantlib.results.variables import column_of


def set_points(plant: Instance) -> dict[str, float]:
    """By the columns that they apply to."""
    columns = [column_of(plant, name) for name in ("T_supply", "x_supply")]
    values = [catalogue.variable(plant, column.variable).value for column in columns]
    return {c.name: round(c.shown(value), 9) for c, value in zip(columns, values, strict=True) if value is not None}


def settings_in_force(plant: Instance, given: dict[str, Any]) -> dict[str, dict[str, str]]:
    """The plant's own settings and the deeper ones that were changed, each with its value and description."""
    rows = {
        name: (_value(plant, setting), setting.description) for name, setting in catalogue.setting_names(plant).items()
    }
    rows |= {name: (str(value), _description(plant, name)) for name, value in given.items() if name not in rows}
    return {name: {"value": value, "description": description} for name, (value, description) in rows.items()}


def _value(plant: Instance, setting: Instance) -> str:
    value = setting.value
    if setting.kind == "Real" and isinstance(value, int | float):
        column = column_of(plant, setting.name)
        return f"{column.shown(value):.6g} {'' if column.unit == '1' else column.unit}".strip()
    if value is not None and setting.kind in catalogue.SCALARS:
        return catalogue.kebab_case(str(value)) if setting.kind in ("Boolean", "enumeration") else str(value)
    if setting.binding:
        return " ".join(setting.binding[0].text.split())
    return catalogue.kebab_case(setting.cls.name) if setting.cls else ""


def _description(plant: Instance, name: str) -> str:
    try:
        return catalogue.variable(plant, name).description
    except InputError:  # a replaceable class, which is set under another spelling
        return ""


def diagram(plant: Instance, spec: ModelSpec, source_digest: str) -> str:
    """The plant's diagram as SVG. Drawing takes longer than a short run, so each plant's latest is cached."""
    key = ascii((__version__, source_digest, spec.parameters, spec.redeclarations))
    path = cache_path() / "diagrams" / hashlib.sha256(spec.name.encode()).hexdigest()[:32]
    with suppress(OSError, ValueError):
        stored_key, _, svg = path.read_text(encoding="utf-8").partition("\n")
        if stored_key == key:
            return svg
    from desiccantlib.modelica.drawing import diagram_svg

    svg = diagram_svg(plant)
    with suppress(InputError):
        write_files(path.parent, {path.name: f"{key}\n{svg}"})
    return svg
