"""Writes the small Modelica model that extends a specification's class with its changes."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from numbers import Integral, Real

import numpy as np

from desiccantlib.engines.base import ModelSpec, Name, Value
from desiccantlib.errors import InputError
from desiccantlib.modelica import Library
from desiccantlib.modelica.syntax import split_name
from desiccantlib.modelica.tokens import KEYWORDS

WRAPPER = "DesiccantLibCase"
_IDENTIFIER = re.compile(r"[A-Za-z_][A-Za-z0-9_]*|'[-\w !#$%&()*+,./:;<=>?@\[\]^{|}~]+'", re.ASCII)


def identifiers(name: str) -> list[str]:
    """The parts of a dotted name, checked so that nothing but a name can reach generated code."""
    parts = split_name(name)
    if not all(_IDENTIFIER.fullmatch(part) and part not in KEYWORDS for part in parts):
        hint = " Give the whole array a value instead." if "[" in name else ""
        raise InputError(f"{name!r} is not a Modelica name.{hint}")
    return parts


def literal(value: Value) -> str:
    """A number, Boolean, enumeration literal or array of them as Modelica text."""
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, Integral):
        return str(int(value))
    if isinstance(value, Real) and math.isfinite(value):
        return repr(float(value))
    if isinstance(value, Name):
        return ".".join(identifiers(value.path))
    if isinstance(value, tuple):
        return "{" + ", ".join(map(literal, value)) + "}" if value else "fill(0, 0)"
    raise InputError(f"{value!r} cannot be the value of a Modelica parameter.")


@dataclass
class _Modifier:
    value: Value | None = None
    replacement: str | None = None
    children: dict[str, "_Modifier"] = field(default_factory=dict)

    def at(self, name: str) -> "_Modifier":
        node = self
        for part in identifiers(name):
            node = node.children.setdefault(part, _Modifier())
        return node


def wrapper_source(
    spec: ModelSpec, parameters: Mapping[str, Value] | None = None, library: Library | None = None, body: str = ""
) -> str:
    """The text of the model `WRAPPER`, with `parameters` (by default all of the spec's) as modifiers.

    Changes to a redeclared class, or to a record that is given as a value, go into a class derived from it: rumoca
    drops a modifier on the redeclaration itself. `body` is the engine's own text, placed after the `extends`.
    """
    library = library or Library(spec.files)
    root = _Modifier()
    for name, value in (spec.parameters if parameters is None else parameters).items():
        root.at(name).value = value
    for name, replacement in spec.redeclarations.items():
        root.at(name).replacement = replacement
    derived: list[str] = []

    def arguments(node: _Modifier) -> str:
        return f"({', '.join(argument(name, child) for name, child in node.children.items())})" if node.children else ""

    def changed_class(full_name: str, node: _Modifier) -> tuple[str, str]:
        kind, base = library[full_name].kind, ".".join(identifiers(full_name))
        if not node.children:
            return kind, base
        changes = arguments(node)
        name = f"{WRAPPER}Class{len(derived) + 1}"
        derived.append(f"{kind} {name}\n  extends {base}{changes};\nend {name};\n\n")
        return kind, name

    def argument(name: str, node: _Modifier) -> str:
        if node.replacement:
            kind, replacement = changed_class(node.replacement, node)
            return f"redeclare {kind} {name} = {replacement}"
        if isinstance(node.value, Name) and library.find(node.value.path):
            return f"{name} = {changed_class(node.value.path, node)[1]}()"
        return name + arguments(node) + ("" if node.value is None else f" = {literal(node.value)}")

    model = f"model {WRAPPER}\n  extends {'.'.join(identifiers(spec.name))}{arguments(root)};\n{body}end {WRAPPER};\n"
    return "".join(derived) + model
