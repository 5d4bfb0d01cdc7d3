within DesiccantLib.Liquid;
model Heater "Solution heater with a limited capacity and outlet temperature"
  extends BaseClasses.PartialThermostat(final direction = 1, final T_limit = T_max);
  parameter Units.TemperatureSetting T_max = 338.15 "Outlet temperature at y = 1" annotation (Dialog(group = "Capacity"));
  annotation (
    defaultComponentName = "solutionHeater",
    Icon(graphics = {
      Ellipse(extent = {{-80, 80}, {80, -80}}, lineColor = {191, 0, 0}, fillColor = {255, 225, 215}, fillPattern = FillPattern.Solid),
      Line(points = {{-40, 0}, {40, 0}}, color = {191, 0, 0}, thickness = 0.5),
      Line(points = {{0, -40}, {0, 40}}, color = {191, 0, 0}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>Gives the share <i>y</i> of the heat that would bring the solution to <code>T_max</code>, or of <code>Q_flow_max</code> if that is less. It never cools, and has no thermal mass.</p>
</html>"));
end Heater;
