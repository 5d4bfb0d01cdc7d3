package Benches "Components between sources, for the tests"
  import DesiccantLib.Controls;
  import DesiccantLib.HeatExchangers;
  import DesiccantLib.Media.MoistAir;
  import DesiccantLib.Sources;

  model Properties "Moist air from -40 to 150 degC, a kelvin a second"
    parameter Real p = 101325;
    parameter Real x = 0.01;
    Real T = 233.15 + time;
    Real p_saturated = MoistAir.saturationPressure(T);
    Real x_saturated = MoistAir.saturationHumidityRatio(T, p);
    Real h = MoistAir.enthalpy(T, x);
    Real T_from_h = MoistAir.temperature(h, x);
    Real phi = MoistAir.relativeHumidity(T, x, p);
    Real v = MoistAir.specificVolume(T, x, p);
    Real T_wet = MoistAir.wetBulbTemperature(T, x, p);
    Real mist = MoistAir.mist(T, x, p);
    Real mu = MoistAir.viscosity(T);
    Real lambda = MoistAir.conductivity(T);
  end Properties;

  model Air "Each air component in a stream of its own, all with the same inlet"
    parameter Real T = 303.15;
    parameter Real x = 0.015;
    parameter Real p = 101325;
    parameter Real V_flow = 2300/3600;
    parameter Real y = 1;
    Sources.AirFlow source[4](each T = T, each x = x, each V_flow = V_flow);
    Sources.AirBoundary sink[5](each p = p);
    Sources.AirBoundary outdoor(T = T, x = x, p = p);
    HeatExchangers.Heater heater(use_y_in = true);
    HeatExchangers.Cooler cooler(use_y_in = true);
    DesiccantLib.Humidifiers.Evaporative humidifier(use_y_in = true);
    HeatExchangers.WaterCoil coil;
    DesiccantLib.Fans.Fan fan(use_y_in = true);
    Sources.WaterFlow water;
    Sources.WaterBoundary returnMain;
  equation
    heater.y_in = y;
    cooler.y_in = y;
    humidifier.y_in = y;
    fan.y_in = y;
    connect(source[1].port, heater.port_a);
    connect(source[2].port, cooler.port_a);
    connect(source[3].port, humidifier.port_a);
    connect(source[4].port, coil.port_a);
    connect(outdoor.port, fan.port_a);
    connect(heater.port_b, sink[1].port);
    connect(cooler.port_b, sink[2].port);
    connect(humidifier.port_b, sink[3].port);
    connect(coil.port_b, sink[4].port);
    connect(fan.port_b, sink[5].port);
    connect(water.port, coil.water_a);
    connect(coil.water_b, returnMain.port);
  end Air;

  model Control "The controllers in open loop"
    parameter Real T_entering = 303.15;
    parameter Real T_extract = 297.15;
    Controls.Schedule schedule;
    Controls.PI pi(k = 0.1, Ti = 100);
    Controls.TemperatureSequence sequence;
    Controls.WheelMode mode;
  equation
    pi.setpoint = if time < 36000 then 5 else -1;
    pi.measurement = 0;
    sequence.enable = 1;
    sequence.T_entering = T_entering;
    sequence.T_extract = T_extract;
    sequence.T_supply = sequence.T_set;
    mode.enable = 1;
    mode.T_outdoor = 293.15;
    // Wavers round the set point by less than the hysteresis, and falls well below it after a day.
    mode.x_outdoor = 0.0084 + 1.5e-4*sin(time/3000) - 1e-3*max(time/86400 - 1, 0);
    mode.x_supply = 0.008;
  end Control;

  model Sun "A collector under constant sunshine"
    parameter Real irradiance = 800;
    parameter Real Q_demand = 0;
    DesiccantLib.Solar.CollectorAndTank solar(T_outdoor = 293.15, Q_demand = Q_demand, T_cold = 303.15, T_hot = 343.15);
  equation
    solar.irradiance = irradiance;
  end Sun;

  model Zone "A zone with a constant supply"
    Sources.AirFlow source(T = 292.15, x = 0.008);
    DesiccantLib.Rooms.Zone room(T_outdoor = 303.15, x_outdoor = 0.008, air_changes = 0);
  equation
    connect(source.port, room.supply);
  end Zone;
end Benches;
