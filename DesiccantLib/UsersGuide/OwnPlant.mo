within DesiccantLib.UsersGuide;
model OwnPlant "Step 3: a plant of a wheel, a regeneration heater and a cooler"
  extends Plants.PartialPlant(meter(n = 5));
  output Units.Temperature T_regeneration = heater.T_out "Regeneration air entering the wheel";

  Fans.Fan supplyFan(V_flow_nominal = V_flow_outdoor, use_y_in = true) "Supply fan"
    annotation (Placement(transformation(extent = {{-210, -45}, {-180, -15}})));
  Wheels.Continuous wheel(redeclare replaceable model Sorbent = Sorbents.SilicaGel, n = 5, elements = 2) "Sorption wheel"
    annotation (Placement(transformation(extent = {{-130, -50}, {-60, 50}})));
  HeatExchangers.Cooler cooler(V_flow_nominal = V_flow_outdoor, use_y_in = true) "Cooler"
    annotation (Placement(transformation(extent = {{110, -45}, {140, -15}})));
  HeatExchangers.Heater heater(V_flow_nominal = V_flow_outdoor, T_max = 343.15, use_y_in = true) "Regeneration heater"
    annotation (Placement(transformation(extent = {{20, 15}, {-10, 45}})));
  Fans.Fan extractFan(V_flow_nominal = V_flow_outdoor, draw_through = true, use_y_in = true) "Extract fan"
    annotation (Placement(transformation(extent = {{-180, 15}, {-210, 45}})));
  Controls.Humidity humidityControl(x_set = x_supply) "Regeneration heat"
    annotation (Placement(transformation(extent = {{-50, -135}, {-20, -105}})));
  Sources.Constant setpoint(k = T_supply) "Supply temperature wanted"
    annotation (Placement(transformation(extent = {{25, -135}, {55, -105}})));
  Controls.PI temperatureControl(k = -0.02, Ti = 60, active = schedule.y) "Cooling"
    annotation (Placement(transformation(extent = {{75, -135}, {105, -105}})));
equation
  connect(outdoor.port, supplyFan.port_a) annotation (Line(points = {{-250, -30}, {-210, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(supplyFan.port_b, wheel.process_a) annotation (Line(points = {{-180, -30}, {-130, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(wheel.process_b, cooler.port_a) annotation (Line(points = {{-60, -30}, {110, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(cooler.port_b, mixer.port_a) annotation (Line(points = {{140, -30}, {190, -30}}, color = {0, 127, 255}, thickness = 0.5));
  connect(room.extract, heater.port_a) annotation (Line(points = {{300, 30}, {20, 30}}, color = {230, 110, 40}, thickness = 0.5));
  connect(heater.port_b, wheel.regeneration_a) annotation (Line(points = {{-10, 30}, {-60, 30}}, color = {230, 110, 40}, thickness = 0.5));
  connect(wheel.regeneration_b, extractFan.port_a) annotation (Line(points = {{-130, 30}, {-180, 30}}, color = {230, 110, 40}, thickness = 0.5));
  connect(extractFan.port_b, exhaust.port) annotation (Line(points = {{-210, 30}, {-250, 30}}, color = {230, 110, 40}, thickness = 0.5));

  connect(schedule.y, supplyFan.y_in) annotation (Line(points = {{-248.5, -160}, {-195, -160}, {-195, -46.5}}, color = {0, 0, 127}));
  connect(schedule.y, extractFan.y_in) annotation (Line(points = {{-248.5, -160}, {-230, -160}, {-230, 5}, {-195, 5}, {-195, 13.5}}, color = {0, 0, 127}));
  connect(schedule.y, humidityControl.enable) annotation (Line(points = {{-248.5, -160}, {-80, -160}, {-80, -120}, {-51.5, -120}}, color = {0, 0, 127}));
  connect(supply.x, humidityControl.x_supply) annotation (Line(points = {{261, -46.5}, {261, -175}, {-35, -175}, {-35, -136.5}}, color = {0, 0, 127}));
  connect(humidityControl.y, heater.y_in) annotation (Line(points = {{-18.5, -120}, {5, -120}, {5, 13.5}}, color = {0, 0, 127}));
  connect(setpoint.y, temperatureControl.setpoint) annotation (Line(points = {{56.5, -120}, {73.5, -120}}, color = {0, 0, 127}));
  connect(supply.T, temperatureControl.measurement) annotation (Line(points = {{249, -46.5}, {249, -160}, {90, -160}, {90, -136.5}}, color = {0, 0, 127}));
  connect(temperatureControl.y, cooler.y_in) annotation (Line(points = {{106.5, -120}, {125, -120}, {125, -46.5}}, color = {0, 0, 127}));

  connect(supplyFan.account, meter.account[1]) annotation (Line(points = {{-186, -45}, {-186, -90}, {349, -90}}, color = {190, 190, 190}));
  connect(wheel.account, meter.account[2]) annotation (Line(points = {{-74, -50}, {-74, -90}, {349, -90}}, color = {190, 190, 190}));
  connect(cooler.account, meter.account[3]) annotation (Line(points = {{134, -45}, {134, -90}, {349, -90}}, color = {190, 190, 190}));
  connect(heater.account, meter.account[4]) annotation (Line(points = {{-4, 15}, {-4, -90}, {349, -90}}, color = {190, 190, 190}));
  connect(extractFan.account, meter.account[5]) annotation (Line(points = {{-204, 15}, {-204, -3}, {-160, -3}, {-160, -90}, {349, -90}}, color = {190, 190, 190}));
  annotation (
    defaultComponentName = "plant",
    preferredView = "info",
    Documentation(info = "<html>
<ol>
<li>Make a new model <code>OwnPlant</code>, and under <i>Extends</i> choose <a href=\"modelica://DesiccantLib.Plants.PartialPlant\">Plants.PartialPlant</a>.
The diagram starts with the weather inputs, the outdoor air, a schedule, a room and a meter.</li>
<li>Draw the supply path from <code>outdoor.port</code> to <code>mixer.port_a</code>: a <a href=\"modelica://DesiccantLib.Fans.Fan\">fan</a>, the wheel and a
<a href=\"modelica://DesiccantLib.HeatExchangers.Cooler\">cooler</a>.</li>
<li>Draw the way back from <code>room.extract</code> to <code>exhaust.port</code>: a <a href=\"modelica://DesiccantLib.HeatExchangers.Heater\">heater</a> with
<code>T_max</code> at 70 &deg;C, the wheel, and a fan with <code>draw_through</code> ticked.</li>
<li>In the fans, the cooler and the heater, enter <code>V_flow_outdoor</code> as <code>V_flow_nominal</code>, and tick <code>use_y_in</code>.</li>
<li>Run both fans from <code>schedule.y</code>.</li>
<li>Let <a href=\"modelica://DesiccantLib.Controls.Humidity\">Controls.Humidity</a>, with <code>x_set = x_supply</code>, drive the heater from <code>supply.x</code>.
The schedule enables it.</li>
<li>Let <a href=\"modelica://DesiccantLib.Controls.PI\">Controls.PI</a> drive the cooler from <code>supply.T</code>, with <code>T_supply</code> as a constant set point,
<code>k = -0.02</code>, <code>Ti = 60</code> and <code>active = schedule.y</code>.</li>
<li>Connect the grey diamond of each of the five components to <code>meter.account</code>. The meter then adds up heating, cooling and electricity.
If you forget one, <code>meter.E_imbalance</code> grows.</li>
</ol>
<p>The plant needs weather, so it runs inside another model: see <a href=\"modelica://DesiccantLib.UsersGuide.OwnPlantInWeather\">OwnPlantInWeather</a>.</p>
<p>It is a summer plant that recovers no heat. <a href=\"modelica://DesiccantLib.Plants.DesiccantAssisted\">Plants.DesiccantAssisted</a> adds a rotary heat exchanger and
winter operation; duplicate it to start from there.</p>
</html>"));
end OwnPlant;
