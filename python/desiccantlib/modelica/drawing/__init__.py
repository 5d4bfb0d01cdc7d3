"""Draws icons and diagrams as SVG, following chapter 18 of the Modelica Language Specification 3.6."""

from desiccantlib.modelica.drawing.pictures import contact_sheet, diagram_svg, icon_svg

__all__ = ["contact_sheet", "diagram_svg", "icon_svg"]
