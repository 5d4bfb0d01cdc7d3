within DesiccantLib.Plants;
model CompactLiquid "Hammad's compact calcium chloride units in parallel, with heat recovery"
  extends BaseClasses.PartialLiquidPlant(
    w_set(max = 0.4),
    w_start(max = 0.4),
    T_regeneration_max = 324.15,
    concentrationControl(band = 0.002),
    meter(n = 7),
    solar(Q_demand = regeneration_heating, T_cold = T_regeneration, T_hot = T_regeneration_max));
  parameter Real units(min = 1) = ceil(V_flow_outdoor/(20/3600) - 1e-6) "Units in parallel; the default gives each 20 m3/h at most" annotation (Dialog(group = "Solution"));

  output Units.Temperature T_regeneration = unit.regenerator.solution.T_out "Solution in the regenerator";
  output Units.Power regeneration_heating = unit.account.heating "Heat for regeneration";
  output Units.Concentration concentration = unit.w "Concentration in the regenerator, the highest in the unit";
  output Units.TemperatureDifference crystallisation_margin = unit.crystallisation_margin "Least by which the solution is warmer than where it crystallises";
  output Units.Fraction salt_balance_error = unit.mSalt/unit.mSalt_start - 1 "Salt gained since the start, as a share of all salt";

  Liquid.CompactUnit unit(units = units, m_flow_nominal = 0.004, n = 1, T_cooling = T_cooling, T_heating = T_regeneration_max, w_start = w_start,
    use_control_in = true) "The units"
    annotation (Placement(transformation(extent = {{-145, -50}, {-65, 50}})));
  Fans.Fan extractFan(V_flow_nominal = V_flow_outdoor, use_y_in = true) "Extract fan"
    annotation (Placement(transformation(extent = {{0, 15}, {-30, 45}})));
equation
  connect(preheater.port_b, unit.process_a) annotation (Line(points = {{-155, -30}, {-145, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(unit.process_b, dried.port_a) annotation (Line(points = {{-65, -30}, {-30, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(exchanger.regeneration_b, extractFan.port_a) annotation (Line(points = {{10, 30}, {0, 30}}, color = {230, 110, 40}, thickness = 0.5));
  connect(extractFan.port_b, unit.regeneration_a) annotation (Line(points = {{-30, 30}, {-65, 30}}, color = {230, 110, 40}, thickness = 0.5));
  connect(unit.regeneration_b, exhaust.port) annotation (Line(points = {{-145, 30}, {-250, 30}}, color = {230, 110, 40}, thickness = 0.5));
  connect(schedule.y, extractFan.y_in) annotation (Line(points = {{-248.5, -160}, {5, -160}, {5, 5}, {-15, 5}, {-15, 13.5}}, color = {0, 0, 127}));
  connect(humidityControl.share, unit.drying_in) annotation (Line(points = {{-159, -103.5}, {-159, -97}, {-150, -97}, {-150, -68}, {-129, -68}, {-129, -55}}, color = {0, 0, 127}));
  connect(humidityControl.cooler, unit.cooling_in) annotation (Line(points = {{-141, -103.5}, {-141, -78}, {-113, -78}, {-113, -55}}, color = {0, 0, 127}));
  connect(concentrationControl.y, unit.regeneration_in) annotation (Line(points = {{-70, -103.5}, {-70, -78}, {-97, -78}, {-97, -55}}, color = {0, 0, 127}));
  connect(unit.w, concentrationControl.w) annotation (Line(points = {{-61, 0}, {-45, 0}, {-45, -120}, {-53.5, -120}}, color = {0, 0, 127}));
  connect(unit.account, meter.account[6]) annotation (Line(points = {{-81, -50}, {-81, -90}, {349, -90}}, color = {190, 190, 190}));
  connect(extractFan.account, meter.account[7]) annotation (Line(points = {{-24, 15}, {-24, 5}, {-37, 5}, {-37, -90}, {349, -90}}, color = {190, 190, 190}));
  annotation (
    defaultComponentName = "plant",
    Icon(graphics = {
      Ellipse(extent = {{-90, 65}, {-20, -65}}, lineColor = {64, 64, 64}, fillColor = {120, 200, 150}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-15, 75}, {15, -75}}, lineColor = {64, 64, 64}, fillColor = {230, 230, 230}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>The air side and the controllers of <a href=\"modelica://DesiccantLib.Plants.LiquidDesiccant\">LiquidDesiccant</a>, with
<a href=\"modelica://DesiccantLib.Liquid.CompactUnit\">compact units</a> in place of its solution circuit. <code>T_cooling</code> and <code>T_regeneration_max</code> are the
temperatures of the water in their tubes. The concentration cannot be set above 40 %, because 45 % crystallises at 25 &deg;C.</p>
<p>The pumps move a tenth of the paper's least flow of solution. More would carry more heat from the regenerator to the dehumidifier than the drying needs.
At this flow the bubbles mix each column, so it is one cell.</p>
<p>Each unit holds half a tonne of solution. A run that starts in humid weather spends its first days diluting that store and warming the regenerators.</p>
<p>The fans push the air through half a metre of solution, about 7 kPa, which takes far more electricity than a tower does.
The columns are <a href=\"modelica://DesiccantLib.Liquid.BubbleColumn\">ideal</a>, and dry better than the paper reports.</p>
</html>"));
end CompactLiquid;
