import re
from xml.etree import ElementTree

import pytest

from desiccantlib.modelica import Instance, Library
from desiccantlib.modelica.drawing import contact_sheet, diagram_svg, icon_svg
from desiccantlib.modelica.drawing.__main__ import main
from desiccantlib.modelica.drawing.geometry import port_box

PICTURES = """package P
  connector Port Real v; annotation(Icon(graphics = {Rectangle(extent = {{-100, -100}, {100, 100}},
    fillColor = {1, 2, 3}, fillPattern = FillPattern.Solid)})); end Port;
  partial model Base annotation(Icon(graphics = {Ellipse(extent = {{-100, -100}, {100, 100}},
    fillColor = {255, 0, 0}, fillPattern = FillPattern.CrossDiag)})); end Base;
  model Part
    extends Base;
    parameter DesiccantLib.Units.Temperature T = 293.15;
    parameter Boolean extra = false;
    Port a annotation(Placement(transformation(extent = {{90, 40}, {110, 60}})));
    Port b if extra annotation(Placement(transformation(extent = {{0, 0}, {1, 1}}),
      iconTransformation(origin = {-100, 0}, extent = {{-10, -10}, {10, 10}})));
    annotation(Icon(graphics = {
      Text(extent = {{-100, 100}, {100, 140}}, textString = "%name at %T, 5%% <script>&"),
      Text(visible = extra, extent = {{-100, 0}, {100, 40}}, textString = DynamicSelect("extra", String(T))),
      Line(points = {{0, 0}, {50, 50}, {100, 0}}, smooth = Smooth.Bezier, arrow = {Arrow.None, Arrow.Filled})}));
  end Part;
  model Whole "</svg>"
    Part plain annotation(Placement(transformation(extent = {{-10, -10}, {10, 10}})));
    Part flipped(T = 303.15) annotation(Placement(transformation(extent = {{60, -10}, {40, 10}})));
    Part turned(extra = true)
      annotation(Placement(transformation(origin = {0, 50}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));
    Part unplaced;
  equation
    connect(plain.a, flipped.a) annotation(Line(points = {{10, 5}, {40, 5}}, color = {0, 255, 0}));
    connect(plain.b, turned.b) annotation(Line(points = {{-10, 0}, {0, 40}}, color = {0, 255, 1}));
  end Whole;
end P;"""


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("pictures") / "P.mo"
    path.write_text(PICTURES)
    library = Library(path)
    return lambda name: Instance(library, library[name])


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_ports_follow_flips_and_rotation(model):
    whole = model("P.Whole")
    centres = [port_box(whole, name).centre for name in ("plain.a", "flipped.a", "turned.a", "turned.b")]
    assert centres == [pytest.approx(point) for point in [(10, 5), (40, 5), (-5, 60), (0, 40)]]
    assert port_box(whole, "unplaced.a") is None


def test_a_diagram_shows_each_instance_with_its_own_values_as_plain_text(model):
    assert texts(diagram_svg(model("P.Whole"))) == [
        "plain at 20 °C, 5% <script>&",
        "flipped at 30 °C, 5% <script>&",
        "turned at 20 °C, 5% <script>&",
        "extra",
    ]


def test_absent_connectors_and_their_lines_are_left_out(model):
    svg = diagram_svg(model("P.Whole"))
    assert (svg.count('fill="#010203"'), "#00ff00" in svg, "#00ff01" in svg) == (4, True, False)


def test_an_icon_lies_over_its_base_and_shows_all_connectors(model):
    svg = icon_svg(model("P.Part"))
    [pattern] = re.findall(r'<pattern id="([^"]+)"', svg)
    assert svg.index(f"url(#{pattern})") < svg.index("<text") < svg.index("#010203")
    assert svg.count("#010203") == 2


def test_the_contact_sheet_captions_each_icon(model):
    assert {"P.Port", "P.Base", "P.Part"} <= set(texts(contact_sheet(model("P"))))


def test_the_command_draws_a_plant(tmp_path):
    assert main(["desiccant-assisted", str(tmp_path / "plant.svg")]) == 0
    assert {"wheel", "room", "meter"} <= set(texts((tmp_path / "plant.svg").read_text(encoding="utf-8")))
    assert main(["no-such-plant", str(tmp_path / "none.svg")]) == 2
