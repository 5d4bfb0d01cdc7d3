"""What a scripted plant consists of, as plain data, and its Modelica text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from desiccantlib import catalogue
from desiccantlib.engines.base import Name, Value
from desiccantlib.modelica import Instance, Library, parse_text
from desiccantlib.modelica.drawing.geometry import Box, Point
from desiccantlib.modelica.library import LIBRARY
from desiccantlib.modelica.syntax import split_name
from desiccantlib.modelica.tokens import quote

Link = tuple[str, str]
_LINE_LENGTH = 110


@dataclass(frozen=True)
class Declaration:
    """A component, parameter, output or replaceable class of the plant."""

    prefix: str
    type_name: str
    description: str
    attributes: tuple[str, ...] = ()
    constraint: str = ""


@dataclass(frozen=True)
class Route:
    points: list[Point]
    style: str


@dataclass(frozen=True)
class Diagram:
    extent: Box
    places: Mapping[str, Box]
    routes: Mapping[Link, Route]


@dataclass
class Design:
    """Changes are kept by their dotted name from the top of the plant."""

    name: str
    description: str
    declarations: dict[str, Declaration] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    formulas: dict[str, str] = field(default_factory=dict)
    classes: dict[str, str] = field(default_factory=dict)
    shared: dict[str, str] = field(default_factory=dict)
    """Replaceable classes of components that follow one of the plant's own."""
    links: list[Link] = field(default_factory=list)
    accounts: list[str] = field(default_factory=list)

    @property
    def account_links(self) -> list[Link]:
        return [(port, f"meter.account[{number}]") for number, port in enumerate(self.accounts, start=1)]

    def instance(self, library: Library) -> Instance:
        """The plant as the reader of Modelica sees it."""
        return Instance(library, parse_text(_Writer(self, library, inline=True).text(None))[0])

    def text(self, library: Library, diagram: Diagram | None = None) -> str:
        return _Writer(self, library, inline=False).text(diagram)


def _points(points: Sequence[Point]) -> str:
    return "{" + ", ".join(f"{{{round(x, 2) + 0:g}, {round(y, 2) + 0:g}}}" for x, y in points) + "}"


def _extent(box: Box) -> str:
    return f"extent = {_points([(box.x1, box.y1), (box.x2, box.y2)])}"


def _bracketed(head: str, items: Sequence[str], tail: str = "") -> str:
    """A declaration with its modifiers, one a line if they do not fit on one."""
    line = f"  {head}({', '.join(items)}){tail}" if items else f"  {head}{tail}"
    if len(line) <= _LINE_LENGTH or len(items) < 2:
        return line
    return f"  {head}(\n    " + ",\n    ".join(items) + f"){tail}"


class _Writer:
    def __init__(self, design: Design, library: Library, inline: bool) -> None:
        self.design, self.library = design, library
        self.values = {**design.values, "meter.n": len(design.accounts)}
        self.paths = [*design.classes, *design.shared, *self.values, *design.formulas]
        self.inline = inline
        """Whether to write `model S = L(k = 5)`, which is easier to change but which rumoca gets wrong."""
        self.local_classes: list[str] = []

    def _inside(self, path: str) -> list[str]:
        """The paths one step further down that lead to a change."""
        prefix = f"{path}." if path else ""
        steps = (split_name(other.removeprefix(prefix))[0] for other in self.paths if other.startswith(prefix))
        return [prefix + step for step in dict.fromkeys(steps)]

    def _class(self, path: str, default: str = "") -> str:
        target, changes = self.design.classes.get(path, default), list(map(self._modifier, self._inside(path)))
        if not changes or self.inline:
            return f"{target}({', '.join(changes)})" if changes else target
        name = "Modified" + "".join(step[0].upper() + step[1:] for step in split_name(path))
        self.local_classes.append(
            f"  {self.library[target].kind} {name} {quote(self.library[target].description)}\n"
            f"  {_bracketed(f'extends {target}', changes)};\n  end {name};"
        )
        return name

    def _binding(self, path: str) -> str:
        if path in self.design.formulas:
            return f" = {self.design.formulas[path]}"
        return f" = {catalogue.literal(self.values[path], self.library)}" if path in self.values else ""

    def _modifier(self, path: str) -> str:
        name = split_name(path)[-1]
        if path in self.design.shared:
            return f"redeclare model {name} = {self.design.shared[path]}"
        if path in self.design.classes:
            return f"redeclare replaceable {self.library[self.design.classes[path]].kind} {name} = {self._class(path)}"
        inside = ", ".join(map(self._modifier, self._inside(path)))
        if inside and isinstance(record := self.values.get(path), Name):
            return f"{name} = {record.path}({inside})"
        return f"{name}({inside}){self._binding(path)}" if inside else name + self._binding(path)

    def _declaration(self, name: str, declared: Declaration, diagram: Diagram | None) -> str:
        description = f" {quote(declared.description)}" if declared.description else ""
        if declared.constraint:
            return (
                f"  {declared.prefix} {name} = {self._class(name, declared.type_name)}\n"
                f"    constrainedby {declared.constraint}{description}\n    annotation (choicesAllMatching = true);"
            )
        items = [*declared.attributes, *map(self._modifier, self._inside(name))]
        head = f"{declared.prefix} {declared.type_name} {name}".lstrip()
        text = _bracketed(head, items, self._binding(name) + description)
        if diagram and name in diagram.places:
            text += f"\n    annotation (Placement(transformation({_extent(diagram.places[name])})))"
        return text + ";"

    def _connections(self, links: list[Link], diagram: Diagram | None) -> list[str]:
        lines = []
        for link in links:
            route = diagram.routes.get(link) if diagram else None
            drawn = f"\n    annotation (Line(points = {_points(route.points)}, {route.style}))" if route else ""
            lines.append(f"  connect({link[0]}, {link[1]}){drawn};")
        return lines

    def text(self, diagram: Diagram | None) -> str:
        design = self.design
        inherited = [self._modifier(path) for path in self._inside("") if path not in design.declarations]
        groups = [[_bracketed(f"extends {catalogue.PLANT}", inherited, ";")], self.local_classes]
        for prefix in ("replaceable model", "parameter", "output", ""):
            members = {name: each for name, each in design.declarations.items() if each.prefix == prefix}
            groups.append([self._declaration(name, each, diagram) for name, each in members.items()])
        equations = [self._connections(links, diagram) for links in (design.links, design.account_links)]
        annotations = [f"Diagram(coordinateSystem({_extent(diagram.extent)}))"] if diagram else []
        if version := self.library[LIBRARY].annotation.get("version"):
            annotations.append(f"uses({LIBRARY}(version = {quote(version)}))")
        lines = [f"model {design.name} {quote(design.description)}" if design.description else f"model {design.name}"]
        lines += ["\n\n".join("\n".join(group) for group in groups if group), "equation"]
        lines += ["\n\n".join("\n".join(group) for group in equations if group)]
        lines += [_bracketed("annotation ", annotations, ";")] if annotations else []
        return "\n".join([*lines, f"end {design.name};\n"])
