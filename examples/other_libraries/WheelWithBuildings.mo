model WheelWithBuildings "A wheel between components of Buildings.Fluid, on a July day from their weather reader"
  extends Modelica.Icons.Example;
  package Medium = Buildings.Media.Air "The moist air of Buildings";
  parameter DesiccantLib.Units.MassFlowRate m_flow = 0.78 "Flow of each stream";

  Buildings.BoundaryConditions.WeatherData.ReaderTMY3 weather(
    filNam = Modelica.Utilities.Files.loadResource("modelica://Buildings/Resources/weatherdata/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.mos"),
    computeWetBulbTemperature = false)
    annotation (Placement(transformation(extent = {{-170, -40}, {-150, -20}})));
  DesiccantLib.Wheels.Continuous wheel(redeclare model Sorbent = DesiccantLib.Sorbents.SilicaGel, n = 5, elements = 2)
    annotation (Placement(transformation(extent = {{-75, -50}, {-5, 50}})));
  Buildings.Fluid.Sources.MassFlowSource_WeatherData outdoor(redeclare package Medium = Medium, m_flow = m_flow, nPorts = 1)
    annotation (Placement(transformation(extent = {{-120, -40}, {-100, -20}})));
  Buildings.Fluid.Sensors.TemperatureTwoPort temperature(redeclare package Medium = Medium, m_flow_nominal = m_flow, allowFlowReversal = false, tau = 0)
    annotation (Placement(transformation(extent = {{10, -20}, {30, -40}})));
  Buildings.Fluid.Sensors.MassFractionTwoPort humidity(redeclare package Medium = Medium, m_flow_nominal = m_flow, allowFlowReversal = false)
    annotation (Placement(transformation(extent = {{60, -40}, {80, -20}})));
  Buildings.Fluid.Sources.Boundary_pT room(redeclare package Medium = Medium, nPorts = 1)
    annotation (Placement(transformation(extent = {{130, -40}, {110, -20}})));
  Buildings.Fluid.Sources.MassFlowSource_WeatherData intake(redeclare package Medium = Medium, m_flow = m_flow, nPorts = 1)
    annotation (Placement(transformation(extent = {{130, 20}, {110, 40}})));
  Buildings.Fluid.HeatExchangers.Heater_T heater(redeclare package Medium = Medium, m_flow_nominal = m_flow, allowFlowReversal = false, dp_nominal = 40)
    annotation (Placement(transformation(extent = {{30, 40}, {10, 20}})));
  Buildings.Fluid.Sources.Boundary_pT exhaust(redeclare package Medium = Medium, nPorts = 1)
    annotation (Placement(transformation(extent = {{-120, 20}, {-100, 40}})));
  Modelica.Blocks.Sources.Constant setpoint(k = 0.009) "Water per kg of moist supply air"
    annotation (Placement(transformation(extent = {{130, -5}, {110, 15}})));
  Modelica.Blocks.Continuous.LimPID controller(
    controllerType = Modelica.Blocks.Types.SimpleController.PI, k(min = -1e4) = -4000, Ti = 120, yMin = 293.15, yMax = 373.15,
    initType = Modelica.Blocks.Types.Init.InitialState, xi_start = -323.15/4000) "Sets the regeneration temperature; its gain is negative, as heat dries"
    annotation (Placement(transformation(extent = {{80, -5}, {60, 15}})));

  output DesiccantLib.Units.MassFraction X_supply = humidity.X "Water per kg of moist supply air";
  output DesiccantLib.Units.Power Q_flow = heater.Q_flow "Heat for regeneration";
  output DesiccantLib.Units.TemperatureDifference dT_supply = temperature.T - wheel.process.T_out "Supply temperature by their medium, less that by ours";
equation
  connect(weather.weaBus, outdoor.weaBus) annotation (Line(points = {{-150, -30}, {-120, -30}}, color = {255, 204, 51}, thickness = 0.5));
  connect(weather.weaBus, intake.weaBus) annotation (Line(points = {{-150, -30}, {-140, -30}, {-140, 85}, {145, 85}, {145, 30}, {130, 30}}, color = {255, 204, 51}, thickness = 0.5));
  connect(outdoor.ports[1], wheel.process_a) annotation (Line(points = {{-100, -30}, {-75, -30}}, color = {0, 127, 255}));
  connect(wheel.process_b, temperature.port_a) annotation (Line(points = {{-5, -30}, {10, -30}}, color = {0, 127, 255}));
  connect(temperature.port_b, humidity.port_a) annotation (Line(points = {{30, -30}, {60, -30}}, color = {0, 127, 255}));
  connect(humidity.port_b, room.ports[1]) annotation (Line(points = {{80, -30}, {110, -30}}, color = {0, 127, 255}));
  connect(intake.ports[1], heater.port_a) annotation (Line(points = {{110, 30}, {30, 30}}, color = {0, 127, 255}));
  connect(heater.port_b, wheel.regeneration_a) annotation (Line(points = {{10, 30}, {-5, 30}}, color = {0, 127, 255}));
  connect(wheel.regeneration_b, exhaust.ports[1]) annotation (Line(points = {{-75, 30}, {-100, 30}}, color = {0, 127, 255}));
  connect(setpoint.y, controller.u_s) annotation (Line(points = {{109, 5}, {82, 5}}, color = {0, 0, 127}));
  connect(humidity.X, controller.u_m) annotation (Line(points = {{70, -19}, {70, -7}}, color = {0, 0, 127}));
  connect(controller.y, heater.TSet) annotation (Line(points = {{59, 5}, {45, 5}, {45, 22}, {32, 22}}, color = {0, 0, 127}));
  annotation (
    uses(Modelica(version = "4.0.0"), Buildings(version = "12.1.0")),
    experiment(StartTime = 17193600, StopTime = 17280000, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-180, -80}, {160, 100}})),
    Documentation(info = "<html>
<p>Chicago's 19 July. The controller heats the regeneration air as far as the supply air needs. Load DesiccantLib first.</p>
<p><code>dT_supply</code> is zero, as both libraries use the same constants for moist air.</p>
</html>"));
end WheelWithBuildings;
