"""A calibrated wheel as a Modelica data record."""

import html
import re
from collections.abc import Mapping

from desiccantlib import catalogue
from desiccantlib._version import __version__
from desiccantlib.calibration.points import Points
from desiccantlib.calibration.stand import DATA
from desiccantlib.engines.base import Value
from desiccantlib.errors import InputError
from desiccantlib.modelica.tokens import is_identifier, quote

_LIBRARY = "DesiccantLib"
_RIG_FIELDS = ("diameter", "depth", "process_share")
"""Fields of the record that the rig also has as parameters of its own."""


def check_name(name: str) -> None:
    reserved = (_LIBRARY, "Modelica", "Real", "Integer", "Boolean", "String", "time")
    if not (re.fullmatch(r"[A-Za-z]\w{0,99}", name, re.ASCII) and is_identifier(name)) or name in reserved:
        raise InputError(f"{name!r} cannot name a Modelica record. Use letters, digits and _, such as MyWheel.")


def record_source(name: str, points: Points, fitted: Mapping[str, float], remarks: list[str]) -> str:
    """It extends a record of the library, even if the fit began from the user's own, so that it stands alone."""
    common = points.common
    stated = catalogue.variable(points.model(common), "stated")
    own = [cls for cls in stated.classes if not cls.full_name.startswith(f"{_LIBRARY}.")]
    base = next(cls for cls in stated.classes if cls.full_name.startswith(f"{_LIBRARY}.Wheels.Data."))
    fields: dict[str, Value] = {
        field.name: field.value
        for field in stated.components
        if field.binding and any(field.binding[0].source is cls.source for cls in own)
    }
    for prefix in ("Design.", "", DATA):
        for field in stated.components:
            if prefix + field.name in common and (prefix or field.name in _RIG_FIELDS):
                fields[field.name] = common[prefix + field.name]
    lines = [f"    {field} = {_literal(value)}" for field, value in {**fields, **fitted}.items()]
    modifiers = ",\n".join(lines)
    paragraphs = [f"Written by desiccantlib {__version__}. All values are in SI units.", *remarks]
    info = "\n".join(["<html>", *(f"<p>{html.escape(text)}</p>" for text in paragraphs), "</html>"])
    return (
        f'record {name} "A calibrated wheel"\n'
        f"  extends {base.full_name}(\n{modifiers});\n"
        "  annotation (\n"
        '    defaultComponentName = "data",\n'
        '    defaultComponentPrefixes = "parameter",\n'
        f"    Documentation(info = {quote(info)}));\n"
        f"end {name};\n"
    )


def _literal(value: Value) -> str:
    return str(value).lower() if isinstance(value, bool) else f"{value:.8g}"
