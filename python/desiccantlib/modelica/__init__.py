"""Reads Modelica source without compiling it: declarations, equations, annotations and name lookup."""

from desiccantlib.modelica.instance import Instance
from desiccantlib.modelica.library import Library, open_library
from desiccantlib.modelica.parser import parse_file, parse_text
from desiccantlib.modelica.syntax import ClassDef, Component, Equation, Expression, Extends, Modifier, walk

__all__ = [
    "ClassDef",
    "Component",
    "Equation",
    "Expression",
    "Extends",
    "Instance",
    "Library",
    "Modifier",
    "open_library",
    "parse_file",
    "parse_text",
    "walk",
]
