within DesiccantLib.Wheels;
partial model PartialRotor "Ports, data and operation that all wheel models share"
  replaceable model Sorbent = Sorbents.LithiumChloride constrainedby Sorbents.PartialSorbent "Sorbent"
    annotation (choicesAllMatching = true);
  replaceable record Design = Data.Casas constrainedby Data.Generic "Data record of the wheel" annotation (choicesAllMatching = true);
  parameter Design data "Dimensions and carrier";
  parameter Boolean use_speed_in = false "Take the speed from a connector"
    annotation (Evaluate = true, choices(checkBox = true), Dialog(group = "Operation"));
  parameter Units.RotationalSpeed speed(min = 0, max = 2) = 20/3600 "Speed; with the connector, the slowest usual one, for which the grid is chosen"
    annotation (Dialog(group = "Operation"));
  parameter Boolean use_bypass_in = false "Let a connector send a share of both streams round the wheel"
    annotation (Evaluate = true, choices(checkBox = true), Dialog(group = "Operation"));
  parameter Units.TemperatureSetting T_start = 293.15 "Temperature at the start" annotation (Dialog(tab = "Initialisation"));
  parameter Units.HumidityRatioSetting x_start = 0.008 "Humidity ratio at the outlets at the start" annotation (Dialog(tab = "Initialisation"));
  parameter Real Ntu(min = 0) = 0 "Transfer units of each sector, in place of those from the channel's geometry; 0 for those"
    annotation (Dialog(tab = "Advanced"));

  constant Boolean periodic = false "True if steady inlets give a cycle instead of a steady state";
  constant Boolean has_channels = false "True if the model allows for uneven channels and spacers";
  constant Boolean has_seals = false "True if the model allows for leaks and a purge";

  Interfaces.AirPort_a process_a "Process air in" annotation (Placement(transformation(extent = {{-110, -70}, {-90, -50}})));
  Interfaces.AirPort_b process_b "Process air out" annotation (Placement(transformation(extent = {{90, -70}, {110, -50}})));
  Interfaces.AirPort_a regeneration_a "Regeneration air in" annotation (Placement(transformation(extent = {{90, 50}, {110, 70}})));
  Interfaces.AirPort_b regeneration_b "Regeneration air out" annotation (Placement(transformation(extent = {{-110, 50}, {-90, 70}})));
  Interfaces.RealInput speed_in(final unit = "1/s", displayUnit = "rev/h") if use_speed_in "Speed"
    annotation (Placement(transformation(origin = {0, -110}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));
  Interfaces.RealInput bypass_in(final unit = "1") if use_bypass_in "Share of the air that goes round the wheel"
    annotation (Placement(transformation(origin = {-60, -110}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));
  Interfaces.AccountOutput account "For the plant's meter" annotation (Placement(transformation(extent = {{54, -106}, {66, -94}})));

  Units.MassFlowRate mWater_flow "Water taken from the process air";
protected
  Interfaces.RealInput rotation(final unit = "1/s") "Speed, from the parameter or the connector";
  Interfaces.RealInput bypass(final unit = "1") "Share bypassed, zero without the connector";
equation
  connect(speed_in, rotation);
  connect(bypass_in, bypass);
  if not use_speed_in then
    rotation = speed;
  end if;
  if not use_bypass_in then
    bypass = 0;
  end if;
  assert(noEvent(rotation > -1e-6), getInstanceName() + ": the speed is negative.");
  assert(has_channels or (data.spacer_share <= 0 and (data.measured or data.spread <= 0)),
    getInstanceName() + ": this wheel model takes the channels as even and spreads the spacers' heat capacity. The models Uneven and Leaky follow the data record.",
    AssertionLevel.warning);
  assert(has_seals or data.A_radial + data.A_circumferential + data.purge_share <= 0,
    getInstanceName() + ": this wheel model ignores the leaks and the purge of the data record. The model Leaky follows them.", AssertionLevel.warning);
  annotation (
    Icon(graphics = {
      Rectangle(extent = {{-100, 100}, {100, -100}}, lineColor = {128, 128, 128}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid),
      Line(points = {{-100, 0}, {100, 0}}, color = {128, 128, 128}),
      Line(points = {{-100, -60}, {100, -60}}, color = {0, 127, 255}, thickness = 0.5),
      Line(points = {{-100, 60}, {100, 60}}, color = {230, 110, 40}, thickness = 0.5),
      Polygon(points = {{55, -50}, {80, -60}, {55, -70}, {55, -50}}, lineColor = {0, 127, 255}, fillColor = {0, 127, 255}, fillPattern = FillPattern.Solid),
      Polygon(points = {{-55, 70}, {-80, 60}, {-55, 50}, {-55, 70}}, lineColor = {230, 110, 40}, fillColor = {230, 110, 40}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-28, 92}, {44, -92}}, lineColor = {64, 64, 64}, fillColor = {170, 170, 170}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-44, 92}, {28, -92}}, lineColor = {64, 64, 64}, fillColor = {190, 235, 235}, fillPattern = FillPattern.CrossDiag),
      Ellipse(extent = {{-14, 14}, {-2, -14}}, lineColor = {64, 64, 64}, fillColor = {64, 64, 64}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150, 145}, {150, 105}}, textColor = {0, 0, 255}, textString = "%name")}),
    Documentation(info = "<html>
<p>Any model that extends this class can be the <code>WheelModel</code> of a plant. For a rig it also needs two components, <code>process</code> and
<code>regeneration</code>, with <code>m_flow</code>, <code>dp</code>, <code>T_out</code> and <code>x_out</code>;
<a href=\"modelica://DesiccantLib.Wheels.PartialWheel\">PartialWheel</a> supplies them.</p>
</html>"));
end PartialRotor;
