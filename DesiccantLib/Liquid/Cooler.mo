within DesiccantLib.Liquid;
model Cooler "Solution cooler with a limited capacity and outlet temperature"
  extends BaseClasses.PartialThermostat(final direction = -1, final T_limit = T_min);
  parameter Units.TemperatureSetting T_min = 288.15 "Outlet temperature at y = 1" annotation (Dialog(group = "Capacity"));
  annotation (
    defaultComponentName = "solutionCooler",
    Icon(graphics = {
      Ellipse(extent = {{-80, 80}, {80, -80}}, lineColor = {0, 70, 170}, fillColor = {215, 235, 255}, fillPattern = FillPattern.Solid),
      Line(points = {{-40, 0}, {40, 0}}, color = {0, 70, 170}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>Takes the share <i>y</i> of the heat that would bring the solution to <code>T_min</code>, or of <code>Q_flow_max</code> if that is less. It never heats, and has no thermal mass.</p>
</html>"));
end Cooler;
