"""Turns Modelica's graphic primitives into SVG elements.

Points are mapped to pixels here and not by SVG transforms, so that lines keep their width and text stays upright,
as in OMEdit.
"""

import math
import re
from html import escape as _escape
from itertools import pairwise

from desiccantlib.modelica.drawing.geometry import Box, Fields, Point, Transform

_PIXELS_PER_MM = 4
_DASHES = {"Dash": "5 3", "Dot": "1.5 2.5", "DashDot": "5 2 1 2", "DashDotDot": "5 2 1 2 1 2"}
_RISING, _FALLING = "M0 6L6 0M-1 1L1 -1M5 7L7 5", "M0 0L6 6M5 -1L7 1M-1 5L1 7"
_HATCHES = {
    "Horizontal": "M0 3H6",
    "Vertical": "M3 0V6",
    "Cross": "M0 3H6M3 0V6",
    "Forward": _FALLING,
    "Backward": _RISING,
    "CrossDiag": _RISING + _FALLING,
}
_BLACK = (0, 0, 0)
Path = list[tuple[str, list[Point]]]


def escape(text: str) -> str:
    """Text for XML, which has no way to write most control characters."""
    return _escape(re.sub("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", "", text))


def text_width(text: str) -> float:
    """About how wide a line is in a sans-serif font of size 1."""
    narrow, wide = "iljtfIr.,:;'!|()[]/ ", "mwMW%@"
    return sum(0.3 if c in narrow else 0.87 if c in wide else 0.7 if c.isupper() else 0.56 for c in text)


def _colour(rgb: tuple[float, ...]) -> str:
    return "".join(f"{min(max(int(part), 0), 255):02x}" for part in rgb)


def _arc(centre: Point, rx: float, ry: float, start: float, end: float) -> list[Point]:
    steps = max(2, math.ceil(min(abs(end - start), 360) / 7.5))
    angles = (math.radians(start + (end - start) * step / steps) for step in range(steps + 1))
    return [(centre[0] + rx * math.cos(angle), centre[1] + ry * math.sin(angle)) for angle in angles]


def _straight(points: list[Point]) -> Path:
    return [("M", points[:1]), ("L", points[1:])]


def _smooth(points: list[Point]) -> Path:
    """Quadratic splines through the midpoints of the segments."""
    middles = [Box(*a, *b).centre for a, b in pairwise(points)]
    curves: Path = [("Q", [corner, middle]) for corner, middle in zip(points[1:-1], middles[1:], strict=True)]
    if points[0] == points[-1]:
        return [("M", middles[:1]), *curves, ("Q", [points[0], middles[0]])]
    return [("M", points[:1]), ("L", middles[:1]), *curves, ("L", points[-1:])]


class Canvas:
    """Collects elements, and gives a picture just large enough for them."""

    def __init__(self, largest_name: float = math.inf) -> None:
        self.largest_name = largest_name
        """The limit, in pixels, on the size of a component's name."""
        self.elements: list[str] = []
        self._definitions: dict[str, str] = {}
        self._touched: list[Point] = []

    def svg(self, title: str) -> str:
        box = Box.round(self._touched or [(0, 0)]).grown(8)
        size = f'width="{box.width:.0f}" height="{box.height:.0f}"'
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" '
                f'viewBox="{box.x1:.0f} {box.y1:.0f} {box.width:.0f} {box.height:.0f}" '
                'font-family="Helvetica, Arial, Liberation Sans, sans-serif" stroke-linejoin="round">',
                f"<title>{escape(title)}</title>",
                f"<defs>{''.join(self._definitions.values())}</defs>",
                f'<rect x="{box.x1:.0f}" y="{box.y1:.0f}" {size} fill="#fff"/>',
                *self.elements,
                "</svg>\n",
            ]
        )

    def shape(self, kind: str, fields: Fields, outer: Transform) -> None:
        """A `Line`, `Polygon`, `Rectangle`, `Ellipse` or embedded `Bitmap`."""
        transform = outer.after(fields.transform)
        points, extent = fields.points("points"), fields.box()
        if kind in ("Line", "Polygon") and len(points) > 1:
            if kind == "Polygon" and points[0] != points[-1]:
                points.append(points[0])
            path = (_smooth if fields.word("smooth", "") == "Bezier" and len(points) > 2 else _straight)(points)
            if kind == "Line":
                self._line(path, points, fields, transform)
            else:
                self._area(path, fields, transform)
        elif kind == "Rectangle" and extent:
            self._area(_straight(self._rounded(Box.round(extent.corners), fields.number("radius"))), fields, transform)
        elif kind == "Ellipse" and extent:
            self._ellipse(extent, fields, transform)
        elif kind == "Bitmap" and extent:
            self._bitmap(transform.box(extent), str(fields.value("imageSource", "")))

    def outline(self, box: Box) -> None:
        """A grey frame, in pixels."""
        self._path(_straight(box.corners), Transform(), 'fill="#fff" stroke="#888"', closed=True)

    def _path(self, path: Path, transform: Transform, style: str, closed: bool = False) -> None:
        commands = []
        for command, points in path:
            mapped = list(map(transform, points))
            self._touched += mapped
            commands.append(command + " ".join(f"{round(x, 1):g} {round(y, 1):g}" for x, y in mapped))
        self.elements.append(f'<path d="{"".join(commands)}{"Z" * closed}" {style}/>')

    @staticmethod
    def _stroke(fields: Fields, colour: str, thickness: str) -> str:
        pattern = fields.word("pattern", "Solid")
        if pattern == "None":
            return 'stroke="none"'
        width = max(fields.number(thickness, 0.25), 0.25) * _PIXELS_PER_MM
        dashes = f' stroke-dasharray="{_DASHES[pattern]}"' if pattern in _DASHES else ""
        return f'stroke="#{_colour(fields.numbers(colour, _BLACK))}" stroke-width="{width:g}"{dashes}'

    def _line(self, path: Path, points: list[Point], fields: Fields, transform: Transform) -> None:
        self._path(path, transform, f'fill="none" {self._stroke(fields, "color", "thickness")}')
        colour, size = _colour(fields.numbers("color", _BLACK)), fields.number("arrowSize", 3)
        for arrow, (tip, tail) in zip(fields.words("arrow"), (points[:2], points[:-3:-1]), strict=False):
            if arrow == "None" or tip == tail:
                continue
            angle = math.degrees(math.atan2(tip[1] - tail[1], tip[0] - tail[0]))
            head = [(-size, 0.4 * size), (0.0, 0.0), (-size, -0.4 * size)][: 2 if arrow == "Half" else 3]
            style = f'fill="{f"#{colour}" if arrow == "Filled" else "none"}" stroke="#{colour}"'
            self._path(_straight(head), transform.after(Transform.turning(angle, tip)), style, arrow == "Filled")

    @staticmethod
    def _rounded(box: Box, radius: float) -> list[Point]:
        radius = min(radius, box.width / 2, box.height / 2)
        if radius <= 0:
            return box.corners
        centres = box.grown(-radius).corners
        return [p for i, centre in enumerate(centres) for p in _arc(centre, radius, radius, 180 + 90 * i, 270 + 90 * i)]

    def _ellipse(self, extent: Box, fields: Fields, transform: Transform) -> None:
        start, end = fields.number("startAngle"), fields.number("endAngle", 360)
        points = _arc(extent.centre, extent.width / 2, extent.height / 2, start, end)
        closure = fields.word("closure", "Chord" if abs(end - start) >= 360 else "Radial")
        if closure == "None":
            style = f'fill="none" {self._stroke(fields, "lineColor", "lineThickness")}'
            self._path(_straight(points), transform, style)
        else:
            self._area(_straight(points + [extent.centre] * (closure == "Radial")), fields, transform)

    def _area(self, path: Path, fields: Fields, transform: Transform) -> None:
        style = f'fill="{self._fill(fields, transform)}" {self._stroke(fields, "lineColor", "lineThickness")}'
        self._path(path, transform, style, closed=True)

    def _fill(self, fields: Fields, transform: Transform) -> str:
        pattern = fields.word("fillPattern", "None")
        fill, line = (_colour(fields.numbers(name, _BLACK)) for name in ("fillColor", "lineColor"))
        upright = (pattern == "HorizontalCylinder") == (abs(transform.a) >= abs(transform.b))
        # An id says all about its definition, so that several pictures can share a page.
        name = f"{pattern}{int(upright)}-{fill}-{line}"
        stop = '<stop offset="{}" stop-color="#{}"/>'.format
        if pattern in _HATCHES:
            self._definitions[name] = (
                f'<pattern id="{name}" width="6" height="6" patternUnits="userSpaceOnUse">'
                f'<rect width="6" height="6" fill="#{fill}"/>'
                f'<path d="{_HATCHES[pattern]}" stroke="#{line}" stroke-width="0.6"/></pattern>'
            )
        elif pattern in ("HorizontalCylinder", "VerticalCylinder"):
            self._definitions[name] = (
                f'<linearGradient id="{name}" x2="{int(not upright)}" y2="{int(upright)}">'
                f"{stop(0, line)}{stop(0.5, fill)}{stop(1, line)}</linearGradient>"
            )
        elif pattern == "Sphere":
            self._definitions[name] = f'<radialGradient id="{name}">{stop(0, fill)}{stop(1, line)}</radialGradient>'
        else:
            return f"#{fill}" if pattern == "Solid" else "none"
        return f"url(#{name})"

    def _bitmap(self, box: Box, encoded: str) -> None:
        kind = {"iVBO": "png", "/9j/": "jpeg"}.get(encoded[:4])
        if kind and re.fullmatch(r"[A-Za-z0-9+/=\s]+", encoded):
            self._touched += box.corners
            self.elements.append(
                f'<image x="{box.x1:.1f}" y="{box.y1:.1f}" width="{box.width:.1f}" height="{box.height:.1f}" '
                f'href="data:image/{kind};base64,{"".join(encoded.split())}"/>'
            )

    def text(self, text: str, fields: Fields, outer: Transform) -> None:
        """A `Text`, as large as its extent allows unless it has a `fontSize`."""
        extent, lines = fields.box(), text.split("\n")
        if extent is None or not text.strip():
            return
        transform = outer.after(fields.transform)
        corner, along, _, above = map(transform, Box.round(extent.corners).corners)
        width, height = math.dist(corner, along), math.dist(corner, above)
        widest = max(map(text_width, lines))
        size = min(0.87 * height / len(lines), width / widest if width else math.inf)
        size = fields.number("fontSize") * math.hypot(transform.c, transform.d) or size
        if fields.value("textString") == "%name":
            size = min(size, self.largest_name)
        angle = round(math.degrees(math.atan2(transform.b, transform.a)))
        readable = (angle + 90) % 180 - 90
        side = {"Left": -1, "Right": 1}.get(fields.word("horizontalAlignment", ""), 0)
        side *= 1 if (angle - readable) % 360 == 0 else -1
        place = Transform.turning(readable, transform(extent.centre))
        colour = _colour(fields.numbers("textColor", fields.numbers("lineColor", _BLACK)))
        looks = {
            "Bold": ' font-weight="bold"',
            "Italic": ' font-style="italic"',
            "UnderLine": ' text-decoration="underline"',
        }
        style = "".join(looks.get(word, "") for word in dict.fromkeys(fields.words("textStyle")))
        for row, line in enumerate(lines):
            baseline = size * (0.33 + 1.15 * (row - (len(lines) - 1) / 2))
            self.label(line, place((side * width / 2, baseline)), size, colour, side, readable, style)

    def label(
        self, text: str, at: Point, size: float, colour: str = "000000", side: int = 0, angle: int = 0, style: str = ""
    ) -> None:
        """One line of text, in pixels. `side` is -1 if it starts at the point, 0 if centred and 1 if it ends there."""
        width = size * text_width(text)
        covered = Box(-width * (side + 1) / 2, -0.8 * size, width * (1 - side) / 2, 0.25 * size)
        self._touched += map(Transform.turning(angle, at), covered.corners)
        turn = f' transform="rotate({angle} {at[0]:.1f} {at[1]:.1f})"' if angle else ""
        self.elements.append(
            f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" font-size="{size:.1f}" fill="#{colour}" '
            f'text-anchor="{("start", "middle", "end")[side + 1]}"{style}{turn}>{escape(text)}</text>'
        )
