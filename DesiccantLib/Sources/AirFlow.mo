within DesiccantLib.Sources;
model AirFlow "Air of a given flow, temperature and humidity"
  extends BaseClasses.PartialAirSource;
  parameter Boolean use_V_flow_in = false "Take the flow from a connector" annotation (Evaluate = true, choices(checkBox = true), Dialog(group = "Flow"));
  parameter Units.VolumeFlowRate V_flow(min = 0) = 2300/3600 "Flow, as dry air at 20 degC and 101325 Pa" annotation (Dialog(group = "Flow", enable = not use_V_flow_in));
  Interfaces.RealInput V_flow_in(final unit = "m3/s", displayUnit = "m3/h") if use_V_flow_in "Flow"
    annotation (Placement(transformation(extent = {{-120, 50}, {-100, 70}})));
protected
  Interfaces.RealInput V_flow_used(final unit = "m3/s") "Flow, from the parameter or the connector";
equation
  connect(V_flow_in, V_flow_used);
  if not use_V_flow_in then
    V_flow_used = V_flow;
  end if;
  port.m_flow = -V_flow_used*Media.MoistAir.rho_standard*(1 + x_used);
  annotation (
    defaultComponentName = "source",
    Icon(graphics = {
      Polygon(points = {{-50, 55}, {70, 0}, {-50, -55}, {-50, 55}}, lineColor = {0, 127, 255}, fillColor = {0, 127, 255}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Pushes air into what it is connected to, at whatever pressure that needs. End the stream in an
<a href=\"modelica://DesiccantLib.Sources.AirBoundary\">AirBoundary</a>.</p>
<p>The flow is in standard cubic metres, 1.204 kg of dry air each, so two sources of equal flow are balanced whatever their temperatures.</p>
</html>"));
end AirFlow;
