within DesiccantLib.Sources;
block Constant "A constant signal"
  extends Icons.Block;
  parameter Real k = 1 "Value, in SI units";
  Interfaces.RealOutput y "Signal" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = k;
  annotation (
    defaultComponentName = "level",
    Icon(graphics = {
      Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {160, 160, 160}),
      Line(points = {{-75, 10}, {75, 10}}, color = {0, 0, 127}),
      Text(extent = {{-150, -105}, {150, -135}}, textString = "%k")}),
    Documentation(info = "<html><p><i>y</i> = <i>k</i></p></html>"));
end Constant;
