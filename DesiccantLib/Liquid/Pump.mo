within DesiccantLib.Liquid;
model Pump "Pump that holds a set flow of solution, with its power and heat"
  extends BaseClasses.PartialSolutionComponent;
  parameter Units.Fraction efficiency(min = 0.01, max = 1) = 0.5 "Hydraulic power over electric power" annotation (Dialog(group = "Design point"));
  Units.Power P "Electric power";
equation
  m_flow = max(y, 0)*m_flow_nominal;
  h_out = h_in + max(-dp, 0)/(inlet.rho*efficiency);
  P = m_flow*(h_out - h_in);
  account.heating = 0;
  account.cooling = 0;
  account.electricity = P;
  annotation (
    defaultComponentName = "pump",
    Icon(graphics = {
      Ellipse(extent = {{-80, 80}, {80, -80}}, lineColor = {64, 64, 64}, fillColor = {200, 235, 210}, fillPattern = FillPattern.Solid),
      Line(points = {{0, 80}, {80, 0}, {0, -80}}, color = {64, 64, 64}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>The flow is <i>y</i> times the design flow, at whatever pressure rise that needs. All of the power heats the solution.</p>
</html>"));
end Pump;
