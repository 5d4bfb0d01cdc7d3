within DesiccantLib.Plants.BaseClasses;
model Meter "Adds up a plant's energy and hours, and checks its balances"
  parameter Integer n(min = 0) = 0 "Number of accounts connected" annotation (Dialog(connectorSizing = true));
  parameter Boolean use_solar = false "True if there is a solar system" annotation (Evaluate = true);
  parameter Units.Temperature T_set = 292.15 "Set point of the supply temperature";
  parameter Units.HumidityRatio x_set = 0.0085 "Set point of the supply humidity";
  parameter Units.TemperatureDifference dT_allowed(min = 0) = 0.5 "Error in temperature beyond which an hour is unmet";
  parameter Units.HumidityRatio dx_allowed(min = 0) = 5e-4 "Excess humidity beyond which an hour is unmet";
  input Units.Fraction operating = 1 "1 while the plant is scheduled to run";
  input Units.Temperature T_supply = T_set "Temperature of the supply air";
  input Units.HumidityRatio x_supply = x_set "Humidity ratio of the supply air";
  input Units.MassFlowRate mRemoved_flow = 0 "Water taken from the air on its way to the room";
  input Units.Power HAir_flow = 0 "Enthalpy of the air taken in, less that of the air let out";
  input Units.MassFlowRate mAirWater_flow = 0 "Water in the air taken in, less that in the air let out";
  Interfaces.AccountInput account[n] "One from each component" annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  Interfaces.AccountInput room "The room's" annotation (Placement(transformation(extent = {{-10, 90}, {10, 110}})));
  Interfaces.AccountInput mixer "The recirculation's" annotation (Placement(transformation(extent = {{-70, 90}, {-50, 110}})));
  Interfaces.AccountInput solar if use_solar "The solar system's" annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));

  Units.Power heating "Heat supplied, other than by the sun";
  Units.Power cooling "Heat taken away";
  Units.Power electricity "Electric power";
  Units.Energy E_heating(start = 0, fixed = true) "Heat supplied since the start";
  Units.Energy E_cooling(start = 0, fixed = true) "Heat taken away since the start";
  Units.Energy E_electricity(start = 0, fixed = true) "Electricity used since the start";
  Units.Energy E_solar(start = 0, fixed = true) "Solar heat used since the start";
  Units.Mass m_water_removed(start = 0, fixed = true) "Water taken from the supply air since the start";
  Units.Time t_operating(start = 0, fixed = true, nominal = 3600) "Time in operation";
  Units.Time t_unmet_temperature(start = 0, fixed = true, nominal = 36000) "Time in operation with the supply too warm or too cold";
  Units.Time t_unmet_humidity(start = 0, fixed = true, nominal = 36000) "Time in operation with the supply too humid";

  Units.Energy E_stored "Energy in the components";
  Units.Mass m_stored "Water in the components";
  Units.Energy E_imbalance "Energy that has come in and is neither stored nor gone out";
  Units.Mass m_imbalance "Water that has come in and is neither stored nor gone out";
  Units.Energy E_transferred "Heating, cooling and electricity together";
  Units.Mass m_transferred(start = 0, fixed = true) "Water taken from or given to the air by the plant and by the room";
protected
  Interfaces.AccountInput sun "The solar system's account, empty without one";
  Units.Energy E_booked "Energy stored at the start, plus the net inflow since";
  Units.Mass m_booked "Water stored at the start, plus the net inflow since";
initial equation
  E_booked = E_stored;
  m_booked = m_stored;
equation
  connect(solar, sun);
  if not use_solar then
    sun.heating = 0;
    sun.cooling = 0;
    sun.electricity = 0;
    sun.H_flow = 0;
    sun.mWater_flow = 0;
    sun.E = 0;
    sun.mWater = 0;
  end if;
  heating = room.heating + mixer.heating + sun.heating + sum(account.heating);
  cooling = room.cooling + mixer.cooling + sun.cooling + sum(account.cooling);
  electricity = room.electricity + mixer.electricity + sun.electricity + sum(account.electricity);
  der(E_heating) = heating;
  der(E_cooling) = cooling;
  der(E_electricity) = electricity;
  der(E_solar) = -sun.heating;
  der(m_water_removed) = max(mRemoved_flow, 0);
  der(t_operating) = operating;
  // Each threshold is a narrow step, centred on it, so that counting hours costs no events.
  der(t_unmet_temperature) = operating*Internal.smoothStep((abs(T_supply - T_set) - dT_allowed)/0.1 + 0.5);
  der(t_unmet_humidity) = operating*Internal.smoothStep((x_supply - x_set - dx_allowed)/1e-4 + 0.5);

  E_stored = room.E + mixer.E + sun.E + sum(account.E);
  m_stored = room.mWater + mixer.mWater + sun.mWater + sum(account.mWater);
  der(E_booked) = HAir_flow + heating - cooling + electricity + room.H_flow + mixer.H_flow + sun.H_flow + sum(account.H_flow);
  der(m_booked) = mAirWater_flow + room.mWater_flow + mixer.mWater_flow + sun.mWater_flow + sum(account.mWater_flow);
  E_imbalance = E_booked - E_stored;
  m_imbalance = m_booked - m_stored;
  E_transferred = E_heating + E_solar + E_cooling + E_electricity;
  der(m_transferred) = abs(mRemoved_flow) + abs(room.mWater_flow);
  annotation (
    Icon(graphics = {
      Rectangle(extent = {{-100, 100}, {100, -100}}, lineColor = {110, 110, 110}, fillColor = {245, 245, 245}, fillPattern = FillPattern.Solid),
      Line(points = {{-100, 35}, {100, 35}}, color = {110, 110, 110}),
      Text(extent = {{-80, 5}, {80, -65}}, textColor = {64, 64, 64}, textString = "kWh"),
      Text(extent = {{-150, -105}, {150, -145}}, textColor = {0, 0, 255}, textString = "%name")}),
    Documentation(info = "<html>
<p>The balances are drawn round the whole plant and its room. A component whose account is not connected shows up as an imbalance.</p>
</html>"));
end Meter;
