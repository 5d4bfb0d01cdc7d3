within DesiccantLib.Plants;
partial model PartialPlant "Weather, set points, schedule, room and meter: what every plant has"
  parameter Units.VolumeFlowRate V_flow(min = 1e-3, max = 100) = 2300/3600 "Flow of supply air" annotation (Dialog(group = "Supply air"));
  parameter Units.Temperature T_supply(min = 278.15, max = 323.15) = 292.15 "Set point of the supply temperature" annotation (Dialog(group = "Supply air"));
  parameter Units.HumidityRatio x_supply(min = 1e-4, max = 0.03) = 0.0085 "Set point of the supply humidity, an upper limit" annotation (Dialog(group = "Supply air"));
  parameter Real hour_on(final unit = "h", min = 0, max = 24) = 7 "Hour of the day at which the plant starts" annotation (Dialog(group = "Schedule"));
  parameter Real hour_off(final unit = "h", min = 0, max = 24) = 19 "Hour of the day at which it stops" annotation (Dialog(group = "Schedule"));
  replaceable model RoomModel = Rooms.FixedGain constrainedby Rooms.PartialRoom "Room" annotation (choicesAllMatching = true, Dialog(group = "Options"));
  parameter Units.Fraction recirculation(min = 0, max = 0.9) = 0 "Share of the supply that is room air, mixed in after the plant" annotation (Dialog(group = "Options"));
  parameter Boolean use_solar = false "Supply regeneration heat from a solar collector where it can"
    annotation (Evaluate = true, choices(checkBox = true), Dialog(group = "Options"));
  final parameter Units.VolumeFlowRate V_flow_outdoor = (1 - recirculation)*V_flow "Flow of outdoor air through the plant";

  Interfaces.RealInput p_outdoor(final unit = "Pa", start = 101325) "Outdoor pressure"
    annotation (Placement(transformation(extent = {{-340, 10}, {-320, 30}}), iconTransformation(extent = {{-120, -70}, {-100, -50}})));
  Interfaces.RealInput T_outdoor(final unit = "K", displayUnit = "degC", start = 293.15) "Outdoor temperature"
    annotation (Placement(transformation(extent = {{-340, -40}, {-320, -20}}), iconTransformation(extent = {{-120, 50}, {-100, 70}})));
  Interfaces.RealInput x_outdoor(final unit = "kg/kg", displayUnit = "g/kg", start = 0.008) "Outdoor water per kg of dry air"
    annotation (Placement(transformation(extent = {{-340, -90}, {-320, -70}}), iconTransformation(extent = {{-120, -10}, {-100, 10}})));
  Interfaces.RealInput irradiance(final unit = "W/m2") if use_solar "Sunshine on the plane of the collector"
    annotation (Placement(transformation(extent = {{420, -160}, {400, -140}}), iconTransformation(origin = {0, -110}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));

  Sources.AirBoundary outdoor(use_p_in = true, use_T_in = true, use_x_in = true) "Where the plant takes air in"
    annotation (Placement(transformation(extent = {{-280, -45}, {-250, -15}})));
  Sources.AirBoundary exhaust(use_p_in = true) "Where the plant lets air out"
    annotation (Placement(transformation(extent = {{-280, 15}, {-250, 45}})));
  BaseClasses.Recirculation mixer(share = recirculation) "Where the plant's air meets any recirculated air"
    annotation (Placement(transformation(extent = {{190, -45}, {220, -15}})));
  Sensors.AirState supply(T_start = T_supply, x_start = x_supply) "Supply air as it enters the room"
    annotation (Placement(transformation(extent = {{240, -45}, {270, -15}})));
  RoomModel room(V_flow_nominal = V_flow, T_outdoor = T_outdoor, x_outdoor = x_outdoor, p_outdoor = p_outdoor, occupancy = schedule.y) "Room"
    annotation (Placement(transformation(extent = {{300, -50}, {380, 50}})));
  Controls.Schedule schedule(hour_on = hour_on, hour_off = hour_off) "Operating hours"
    annotation (Placement(transformation(extent = {{-280, -175}, {-250, -145}})));
  Solar.CollectorAndTank solar(area = 50*V_flow/(2300/3600), T_outdoor = T_outdoor) if use_solar "Collector and tank; the plant's heaters are the back-up"
    annotation (Placement(transformation(extent = {{379, -165}, {349, -135}})));
  BaseClasses.Meter meter(
    use_solar = use_solar,
    T_set = T_supply,
    x_set = x_supply,
    operating = if schedule.on then 1 else 0,
    T_supply = supply.T_in,
    x_supply = supply.x_in,
    mRemoved_flow = mixer.m_flow*(x_outdoor - mixer.x_in),
    HAir_flow = -outdoor.port.m_flow*outdoor.port.h_outflow - exhaust.port.m_flow*inStream(exhaust.port.h_outflow),
    mAirWater_flow = -outdoor.port.m_flow*outdoor.port.Xi_outflow[1] - exhaust.port.m_flow*inStream(exhaust.port.Xi_outflow[1]))
    "Energy, hours and balances" annotation (Placement(transformation(extent = {{349, -105}, {379, -75}})));
equation
  connect(p_outdoor, outdoor.p_in) annotation (Line(points = {{-330, 20}, {-300, 20}, {-300, -21}, {-281.5, -21}}, color = {0, 0, 127}));
  connect(p_outdoor, exhaust.p_in) annotation (Line(points = {{-330, 20}, {-300, 20}, {-300, 39}, {-281.5, 39}}, color = {0, 0, 127}));
  connect(T_outdoor, outdoor.T_in) annotation (Line(points = {{-330, -30}, {-281.5, -30}}, color = {0, 0, 127}));
  connect(x_outdoor, outdoor.x_in) annotation (Line(points = {{-330, -80}, {-300, -80}, {-300, -39}, {-281.5, -39}}, color = {0, 0, 127}));
  connect(mixer.port_b, supply.port_a) annotation (Line(points = {{220, -30}, {240, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(room.recirculated, mixer.port_return) annotation (Line(points = {{300, 0}, {228, 0}, {228, -22.5}, {220, -22.5}}, color = {230, 110, 40}));
  connect(mixer.account, meter.mixer) annotation (Line(points = {{214, -45}, {214, -62}, {355, -62}, {355, -75}}, color = {190, 190, 190}));
  connect(irradiance, solar.irradiance) annotation (Line(points = {{410, -150}, {380.5, -150}}, color = {0, 0, 127}));
  connect(solar.account, meter.solar) annotation (Line(points = {{355, -165}, {355, -175}, {392, -175}, {392, -90}, {379, -90}}, color = {190, 190, 190}));
  connect(supply.port_b, room.supply) annotation (Line(points = {{270, -30}, {300, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(room.account, meter.room) annotation (Line(points = {{364, -50}, {364, -75}}, color = {190, 190, 190}));
  annotation (
    Diagram(coordinateSystem(extent = {{-360, -200}, {440, 100}})),
    Icon(coordinateSystem(extent = {{-100, -100}, {100, 100}}), graphics = {
      Rectangle(extent = {{-100, 100}, {100, -100}}, lineColor = {64, 64, 64}, fillColor = {245, 245, 245}, fillPattern = FillPattern.Solid),
      Line(points = {{-100, 0}, {100, 0}}, color = {128, 128, 128}),
      Line(points = {{-85, -45}, {85, -45}}, color = {0, 127, 255}, thickness = 0.5),
      Line(points = {{-85, 45}, {85, 45}}, color = {230, 110, 40}, thickness = 0.5),
      Ellipse(extent = {{35, -25}, {75, -65}}, lineColor = {64, 64, 64}, fillColor = {215, 235, 255}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{35, 65}, {75, 25}}, lineColor = {64, 64, 64}, fillColor = {215, 235, 255}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150, 145}, {150, 105}}, textColor = {0, 0, 255}, textString = "%name")}),
    Documentation(info = "<html>
<p>Extend this class to draw a plant:</p>
<ol>
<li>Lead air from <code>outdoor.port</code> to <code>mixer.port_a</code>, and from <code>room.extract</code> to <code>exhaust.port</code>, with a fan for <code>V_flow_outdoor</code> in each path.</li>
<li>Run the fans from <code>schedule.y</code>, and control the rest from the sensor <code>supply</code>.</li>
<li>Connect every component's <code>account</code>, the grey diamond, to <code>meter.account</code>.</li>
<li>To let the sun help a heater, set <code>Q_demand</code>, <code>T_cold</code> and <code>T_hot</code> of <code>solar</code>.</li>
</ol>
<p>The plant then runs with <code>desiccantlib run MyPlant --file MyPlant.mo</code>. Any top-level <code>output</code> that you add becomes a column of the time series.</p>
<p>Time zero is a midnight, local standard time.</p>
</html>"));
end PartialPlant;
