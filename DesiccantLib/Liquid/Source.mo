within DesiccantLib.Liquid;
model Source "Solution of a given flow, temperature and concentration"
  replaceable model Solution = Solutions.LithiumChloride constrainedby Solutions.PartialSolution "Salt solution" annotation (choicesAllMatching = true);
  parameter Units.MassFlowRate m_flow(min = 0) = 0.28 "Flow at y = 1";
  parameter Units.TemperatureSetting T = 303.15 "Temperature";
  parameter Units.ConcentrationSetting w = 0.35 "Concentration";
  parameter Boolean use_y_in = false "Take a share of the flow from a connector" annotation (Evaluate = true, choices(checkBox = true));
  Interfaces.RealInput y_in(final unit = "1") if use_y_in "Share of the flow" annotation (Placement(transformation(extent = {{-120, -10}, {-100, 10}})));
  Interfaces.SolutionPort_b port "Solution" annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  Solution state(w = w, T = T) "Properties of the solution";
protected
  Interfaces.RealInput y(final unit = "1") "Share of the flow, 1 without the connector";
equation
  connect(y_in, y);
  if not use_y_in then
    y = 1;
  end if;
  port.m_flow = -y*m_flow;
  port.w_outflow = w;
  port.h_outflow = state.h;
  annotation (
    defaultComponentName = "feed",
    Icon(graphics = {
      Ellipse(extent = {{-100, 100}, {100, -100}}, lineColor = {0, 140, 70}, fillColor = {200, 235, 210}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-50, 55}, {70, 0}, {-50, -55}, {-50, 55}}, lineColor = {0, 140, 70}, fillColor = {0, 140, 70}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150, 145}, {150, 105}}, textColor = {0, 0, 255}, textString = "%name")}),
    Documentation(info = "<html>
<p>Pushes solution into what it is connected to. End the stream in a <a href=\"modelica://DesiccantLib.Liquid.Drain\">Drain</a>.</p>
</html>"));
end Source;
