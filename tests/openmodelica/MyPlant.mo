model MyPlant "Trockner für die Halle"
  extends DesiccantLib.Plants.PartialPlant(meter(n = 5), T_supply(displayUnit = "degC") = 293.15, hour_on = 8);
  DesiccantLib.Fans.Fan fan(V_flow_nominal(displayUnit = "m3/h") = V_flow_outdoor, use_y_in = true) annotation(
    Placement(transformation(origin = {-200, -30}, extent = {{-10, -10}, {10, 10}})));
  DesiccantLib.Wheels.Continuous wheel(redeclare model Sorbent = DesiccantLib.Sorbents.SilicaGelBrandemuehl "Regular-density silica gel, after Brandemuehl", redeclare record Design = DesiccantLib.Wheels.Data.Generic(depth(displayUnit = "mm") = 0.1), speed(displayUnit = "rev/h") = 0.004166666666666667, n = 2, elements = 1) annotation(
    Placement(transformation(origin = {-100, 0}, extent = {{-50, -50}, {50, 50}})));
  DesiccantLib.HeatExchangers.Cooler cooler(T_surface_min = 290.15) annotation(
    Placement(transformation(origin = {60, -30}, extent = {{-10, -10}, {10, 10}})));
  DesiccantLib.HeatExchangers.Heater heater(T_max(displayUnit = "degC") = 328.15) annotation(
    Placement(transformation(origin = {20, 30}, extent = {{10, -10}, {-10, 10}}, rotation = -0)));
  DesiccantLib.Fans.Fan fan1(V_flow_nominal = V_flow_outdoor, draw_through = true, use_y_in = true) annotation(
    Placement(transformation(origin = {-220, 30}, extent = {{10, -10}, {-10, 10}})));
  DesiccantLib.Interfaces.RealOutput x_dried(unit = "kg/kg", displayUnit = "g/kg") annotation(
    Placement(transformation(origin = {290, -130}, extent = {{-10, -10}, {10, 10}}), iconTransformation(origin = {110, 0}, extent = {{-10, -10}, {10, 10}})));
equation
  connect(outdoor.port, fan.port_a) annotation(
    Line(points = {{-250, -30}, {-210, -30}}, color = {0, 127, 255}));
  connect(fan.port_b, wheel.process_a) annotation(
    Line(points = {{-190, -30}, {-150, -30}}, color = {0, 127, 255}));
  connect(wheel.process_b, cooler.port_a) annotation(
    Line(points = {{-50, -30}, {50, -30}}, color = {0, 127, 255}));
  connect(cooler.port_b, mixer.port_a) annotation(
    Line(points = {{70, -30}, {190, -30}}, color = {0, 127, 255}));
  connect(room.extract, heater.port_a) annotation(
    Line(points = {{300, 30}, {30, 30}}, color = {0, 127, 255}));
  connect(heater.port_b, wheel.regeneration_a) annotation(
    Line(points = {{10, 30}, {-50, 30}}, color = {0, 127, 255}));
  connect(wheel.regeneration_b, fan1.port_a) annotation(
    Line(points = {{-150, 30}, {-210, 30}}, color = {0, 127, 255}));
  connect(fan1.port_b, exhaust.port) annotation(
    Line(points = {{-230, 30}, {-250, 30}}, color = {0, 127, 255}));
  connect(schedule.y, fan.y_in) annotation(
    Line(points = {{-248, -160}, {-200, -160}, {-200, -40}}, color = {0, 0, 127}));
  connect(schedule.y, fan1.y_in) annotation(
    Line(points = {{-248, -160}, {-220, -160}, {-220, 20}}, color = {0, 0, 127}));
  connect(supply.x, x_dried) annotation(
    Line(points = {{262, -46}, {262, -130}, {290, -130}}, color = {0, 0, 127}));
  connect(fan.account, meter.account[1]) annotation(
    Line(points = {{-194, -40}, {-194, -90}, {350, -90}}, color = {140, 140, 140}));
  connect(wheel.account, meter.account[2]) annotation(
    Line(points = {{-70, -50}, {-70, -90}, {350, -90}}, color = {140, 140, 140}));
  connect(cooler.account, meter.account[3]) annotation(
    Line(points = {{66, -40}, {66, -90}, {350, -90}}, color = {140, 140, 140}));
  connect(heater.account, meter.account[4]) annotation(
    Line(points = {{14, 20}, {14, -90}, {350, -90}}, color = {140, 140, 140}));
  connect(fan1.account, meter.account[5]) annotation(
    Line(points = {{-226, 20}, {-226, -90}, {350, -90}}, color = {140, 140, 140}));
  annotation(
    uses(DesiccantLib(version = "0.1.0")),
    experiment(StartTime = 0, StopTime = 86400, Tolerance = 1e-06, Interval = 172.8),
    __OpenModelica_commandLineOptions = "--matchingAlgorithm=PFPlusExt --indexReductionMethod=dynamicStateSelection -d=initialization,NLSanalyticJacobian",
    __OpenModelica_simulationFlags(lv = "LOG_STDOUT,LOG_ASSERT,LOG_STATS", s = "dassl", variableFilter = ".*"));
end MyPlant;
