"""Where annotations put things: coordinate systems, placements, ports and connection lines."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from desiccantlib.modelica.instance import Instance, Scope, constant
from desiccantlib.modelica.syntax import Equation, Expression, Modifier, Reference, split_name, walk

Point = tuple[float, float]


class Box(NamedTuple):
    """Two corners. In an extent, their order says whether the picture is flipped."""

    x1: float
    y1: float
    x2: float
    y2: float

    @classmethod
    def round(cls, points: Iterable[Point]) -> Box:
        """The smallest box that holds the points, lower left corner first."""
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> list[Point]:
        return [(self.x1, self.y1), (self.x2, self.y1), (self.x2, self.y2), (self.x1, self.y2)]

    @property
    def centre(self) -> Point:
        return (self.x1 + self.x2) / 2, (self.y1 + self.y2) / 2

    @property
    def width(self) -> float:
        return abs(self.x2 - self.x1)

    @property
    def height(self) -> float:
        return abs(self.y2 - self.y1)

    def grown(self, margin: float) -> Box:
        return Box(self.x1 - margin, self.y1 - margin, self.x2 + margin, self.y2 + margin)

    def holds(self, point: Point) -> bool:
        return self.x1 <= point[0] <= self.x2 and self.y1 <= point[1] <= self.y2


STANDARD = Box(-100, -100, 100, 100)


@dataclass(frozen=True)
class Transform:
    """An affine map, with the entries of an SVG matrix."""

    a: float = 1
    b: float = 0
    c: float = 0
    d: float = 1
    e: float = 0
    f: float = 0

    @classmethod
    def fitting(cls, source: Box, target: Box) -> Transform:
        a = (target.x2 - target.x1) / (source.x2 - source.x1)
        d = (target.y2 - target.y1) / (source.y2 - source.y1)
        return cls(a, 0, 0, d, target.x1 - a * source.x1, target.y1 - d * source.y1)

    @classmethod
    def turning(cls, degrees: float, origin: Point) -> Transform:
        cos, sin = (round(f(math.radians(degrees)), 12) for f in (math.cos, math.sin))
        return cls(cos, sin, -sin, cos, *origin)

    def __call__(self, point: Point) -> Point:
        x, y = point
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def after(self, inner: Transform) -> Transform:
        linear = Transform(self.a, self.b, self.c, self.d)
        return Transform(*linear((inner.a, inner.b)), *linear((inner.c, inner.d)), *self((inner.e, inner.f)))

    def box(self, box: Box) -> Box:
        return Box.round(map(self, box.corners))


class Fields:
    """The fields of a record in an annotation. One that is missing, or of the wrong type, gives the default."""

    def __init__(self, expressions: dict[str, Expression], scope: Scope) -> None:
        self.expressions, self.scope = expressions, scope

    @classmethod
    def of(cls, modifier: Modifier | None, scope: Scope) -> Fields:
        return cls({child.name: child.value for child in modifier.children if child.value} if modifier else {}, scope)

    def value(self, name: str, default: Any = None) -> Any:
        return constant(self.expressions[name], self.scope, default) if name in self.expressions else default

    def number(self, name: str, default: float = 0) -> float:
        return float(value) if _are_numbers([value := self.value(name)], 1) else default

    def numbers(self, name: str, default: tuple[float, ...]) -> Any:
        return tuple(value) if _are_numbers(value := self.value(name), len(default)) else default

    def points(self, name: str) -> list[Point]:
        value = self.value(name)
        return [(p[0], p[1]) for p in value if _are_numbers(p, 2)] if isinstance(value, list) else []

    def box(self, name: str = "extent") -> Box | None:
        points = self.points(name)
        return Box(*points[0], *points[1]) if len(points) == 2 else None

    def words(self, name: str) -> list[str]:
        """The last identifiers of one or more literals such as `Arrow.Filled`."""
        found = [node for node in walk(self.expressions.get(name)) if isinstance(node, Reference)]
        literals = [node for node in sorted(found, key=lambda node: node.start) if node.name[0].isupper()]
        return [node.name.rpartition(".")[2] for node in literals]

    def word(self, name: str, default: str) -> str:
        return next(iter(self.words(name)), default)

    @property
    def transform(self) -> Transform:
        return Transform.turning(self.number("rotation"), self.numbers("origin", (0, 0)))


def _are_numbers(value: Any, count: int) -> bool:
    fitting = isinstance(value, list) and len(value) == count
    return fitting and all(isinstance(item, int | float) and abs(item) < 1e9 for item in value)


def frame(model: Instance, layer: str) -> Box:
    """The coordinate system of the `Icon` or `Diagram` layer, which may be inherited."""
    for scope in model.scopes:
        assert scope.cls
        box = Fields.of(scope.cls.annotation.find(layer, "coordinateSystem"), scope).box()
        if box and box.width and box.height:
            return Box.round(box.corners)
    return STANDARD


def placement(part: Instance, layer: str, shown: str = "Icon") -> Transform | None:
    """The map from the `shown` layer of a component into a layer of its parent; None if it is not placed there."""
    assert part.parent
    stated = part.element.annotation.find("Placement") or part.original.annotation.find("Placement")
    if not stated:
        return None
    scope = part.parent.scope_of(part.original)
    visible = Fields.of(stated, scope).value("visible", True)
    fields = Fields.of(stated.find("transformation"), scope)
    if layer == "Icon":
        visible = Fields.of(stated, scope).value("iconVisible", visible)
        on_icon = Fields.of(stated.find("iconTransformation"), scope)
        fields = on_icon if on_icon.box() else fields
    extent = fields.box()
    return fields.transform.after(Transform.fitting(frame(part, shown), extent)) if extent and visible else None


def ports(model: Instance) -> list[Instance]:
    """The connectors that show on a model's icon, conditional ones included."""
    return [part for part in model.components if part.is_connector and not part.protected]


def port_box(model: Instance, name: str) -> Box | None:
    """Where a connector such as `wheel.process_a` lies in the model's diagram."""
    first, *rest = split_name(name)
    part = model.child(first)
    if part is None or (outer := placement(part, "Diagram")) is None:
        return None
    if part.is_connector or not rest:
        return outer.box(frame(part, "Icon"))
    port = part.child(rest[0])
    inner = placement(port, "Icon") if port else None
    return outer.after(inner).box(frame(port, "Icon")) if port and inner else None


class Connection(NamedTuple):
    equation: Equation
    ends: list[str]
    line: Fields

    @property
    def points(self) -> list[Point]:
        return list(map(self.line.transform, self.line.points("points")))


def connections(model: Instance) -> Iterator[Connection]:
    """The `connect` equations of a model, inherited ones first."""

    def inside(equations: list[Equation]) -> Iterator[Equation]:
        for equation in equations:
            yield equation
            for block in equation.blocks:
                yield from inside(block)

    for scope in reversed(model.scopes):
        assert scope.cls
        for equation in inside(scope.cls.equations):
            if equation.kind == "connect":
                ends = [end.name for end in equation.expressions if isinstance(end, Reference)]
                yield Connection(equation, ends, Fields.of(equation.annotation.find("Line"), scope))
