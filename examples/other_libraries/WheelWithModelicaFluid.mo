model WheelWithModelicaFluid "A wheel between components of Modelica.Fluid, under a controller of Modelica.Blocks"
  extends Modelica.Icons.Example;
  package Medium = Modelica.Media.Air.MoistAir "The standard library's moist air";
  parameter DesiccantLib.Units.MassFraction X_outdoor = 0.014 "Water per kg of moist outdoor air";

  inner Modelica.Fluid.System system(allowFlowReversal = false)
    annotation (Placement(transformation(extent = {{-140, 60}, {-120, 80}})));
  DesiccantLib.Wheels.Continuous wheel(redeclare model Sorbent = DesiccantLib.Sorbents.SilicaGel, n = 5, elements = 2)
    annotation (Placement(transformation(extent = {{-65, -50}, {5, 50}})));
  Modelica.Fluid.Sources.MassFlowSource_T outdoor(redeclare package Medium = Medium, m_flow = 0.78, T = 303.15, X = {X_outdoor, 1 - X_outdoor}, nPorts = 1)
    annotation (Placement(transformation(extent = {{-120, -40}, {-100, -20}})));
  Modelica.Fluid.Sensors.TemperatureTwoPort temperature(redeclare package Medium = Medium)
    annotation (Placement(transformation(extent = {{20, -20}, {40, -40}})));
  Modelica.Fluid.Sensors.MassFractionsTwoPort humidity(redeclare package Medium = Medium, substanceName = "water")
    annotation (Placement(transformation(extent = {{60, -40}, {80, -20}})));
  Modelica.Fluid.Sources.Boundary_pT room(redeclare package Medium = Medium, nPorts = 1)
    annotation (Placement(transformation(extent = {{130, -40}, {110, -20}})));
  Modelica.Fluid.Sources.MassFlowSource_T hot(redeclare package Medium = Medium, m_flow = 0.78, use_T_in = true, X = {X_outdoor, 1 - X_outdoor}, nPorts = 1)
    annotation (Placement(transformation(extent = {{45, 20}, {25, 40}})));
  Modelica.Fluid.Sources.Boundary_pT exhaust(redeclare package Medium = Medium, nPorts = 1)
    annotation (Placement(transformation(extent = {{-120, 20}, {-100, 40}})));
  Modelica.Blocks.Sources.Constant setpoint(k = 0.009) "Water per kg of moist supply air"
    annotation (Placement(transformation(extent = {{130, 24}, {110, 44}})));
  Modelica.Blocks.Continuous.LimPID controller(
    controllerType = Modelica.Blocks.Types.SimpleController.PI, k(min = -1e4) = -4000, Ti = 120, yMin = 303.15, yMax = 363.15,
    initType = Modelica.Blocks.Types.Init.InitialState, xi_start = -323.15/4000) "Sets the regeneration temperature; its gain is negative, as heat dries"
    annotation (Placement(transformation(extent = {{80, 24}, {60, 44}})));

  output DesiccantLib.Units.MassFraction X_supply = humidity.Xi "Water per kg of moist supply air";
  output DesiccantLib.Units.TemperatureDifference dT_supply = temperature.T - wheel.process.T_out "Supply temperature by their medium, less that by ours";
  output DesiccantLib.Units.TemperatureDifference dT_outdoor = outdoor.T - wheel.process.T_in "The same for the outdoor air";
  output DesiccantLib.Units.TemperatureDifference dT_hot = controller.y - wheel.regeneration.T_in "The same for the regeneration air";
equation
  connect(outdoor.ports[1], wheel.process_a) annotation (Line(points = {{-100, -30}, {-65, -30}}, color = {0, 127, 255}));
  connect(wheel.process_b, temperature.port_a) annotation (Line(points = {{5, -30}, {20, -30}}, color = {0, 127, 255}));
  connect(temperature.port_b, humidity.port_a) annotation (Line(points = {{40, -30}, {60, -30}}, color = {0, 127, 255}));
  connect(humidity.port_b, room.ports[1]) annotation (Line(points = {{80, -30}, {110, -30}}, color = {0, 127, 255}));
  connect(hot.ports[1], wheel.regeneration_a) annotation (Line(points = {{25, 30}, {5, 30}}, color = {0, 127, 255}));
  connect(wheel.regeneration_b, exhaust.ports[1]) annotation (Line(points = {{-65, 30}, {-100, 30}}, color = {0, 127, 255}));
  connect(setpoint.y, controller.u_s) annotation (Line(points = {{109, 34}, {82, 34}}, color = {0, 0, 127}));
  connect(humidity.Xi, controller.u_m) annotation (Line(points = {{70, -19}, {70, 22}}, color = {0, 0, 127}));
  connect(controller.y, hot.T_in) annotation (Line(points = {{59, 34}, {47, 34}}, color = {0, 0, 127}));
  annotation (
    uses(Modelica(version = "4.0.0")),
    experiment(StopTime = 3600, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-150, -80}, {150, 100}})),
    Documentation(info = "<html>
<p>The controller raises the regeneration temperature until the supply air is dry enough. Load DesiccantLib first.</p>
<p>The outputs <code>dT_...</code> show that the two media read slightly different temperatures from the same enthalpy.</p>
</html>"));
end WheelWithModelicaFluid;
