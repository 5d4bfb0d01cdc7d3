package Toy "Small models whose results can be worked out by hand"
  model Heated "Outdoor air, heated to the set point"
    extends DesiccantLib.Plants.PartialPlant(meter(n = 4));
    parameter Real t_fail(unit = "s") = 1e12 "When an assertion stops the run";
    parameter Real t_warn(unit = "s") = 1e12 "When an assertion warns";
    output DesiccantLib.Units.Temperature T_wave = 293.15 + 10*sin(2*3.141592653589793*time/14400) "Swings every 4 hours";
    output DesiccantLib.Units.Power coil = heater.Q_flow "Heat given to the air";
    DesiccantLib.Fans.Fan supplyFan(V_flow_nominal = V_flow_outdoor, dp_external = 0, use_y_in = true);
    DesiccantLib.HeatExchangers.Heater heater(V_flow_nominal = V_flow_outdoor, dp_nominal = 0, T_max = T_supply);
    DesiccantLib.Fans.Fan extractFan(V_flow_nominal = V_flow_outdoor, draw_through = true, use_y_in = true);
    Tank tank(T_outdoor = T_outdoor);
  equation
    connect(outdoor.port, supplyFan.port_a);
    connect(supplyFan.port_b, heater.port_a);
    connect(heater.port_b, mixer.port_a);
    connect(room.extract, extractFan.port_a);
    connect(extractFan.port_b, exhaust.port);
    connect(schedule.y, supplyFan.y_in);
    connect(schedule.y, extractFan.y_in);
    connect(supplyFan.account, meter.account[1]);
    connect(heater.account, meter.account[2]);
    connect(extractFan.account, meter.account[3]);
    connect(tank.account, meter.account[4]);
    assert(time < t_fail, "the fuse has blown");
    assert(time < t_warn, "the filter is <dirty>", AssertionLevel.warning);
  end Heated;

  model Warmer "The same under another name, with a setting of its own"
    extends Heated(heater(T_max = T_supply + excess));
    parameter DesiccantLib.Units.TemperatureDifference excess = 0 "Above the set point";
  end Warmer;

  model Tank "Heated towards 60 degC while it loses heat to outdoors"
    parameter Real UA(unit = "W/K") = 0 "Of the heater, and of the loss";
    parameter Real C(unit = "J/K") = 1e6 "Heat capacity";
    input DesiccantLib.Units.Temperature T_outdoor;
    DesiccantLib.Units.Temperature T(start = 293.15, fixed = true);
    DesiccantLib.Interfaces.AccountOutput account;
  equation
    C*der(T) = account.heating + account.H_flow;
    account.heating = UA*(333.15 - T);
    account.H_flow = UA*(T_outdoor - T);
    account.E = C*(T - 293.15);
    account.cooling = 0;
    account.electricity = 0;
    account.mWater_flow = 0;
    account.mWater = 0;
  end Tank;

  model Cooling "Newton's law of cooling, and a phase that changes at 30 degC"
    parameter Real tau(unit = "s") = 100;
    parameter Real t_fail(unit = "s") = 1e12;
    output DesiccantLib.Units.Temperature T(start = 353.15, fixed = true);
    Real multiple[2] = {2*T, 3*T};
    Integer phase(start = 1, fixed = true);
  equation
    tau*der(T) = 293.15 - T;
    when T < 303.15 then
      phase = 2;
    end when;
    assert(time < t_fail, "the fuse has blown");
    annotation (experiment(StopTime = 400, Interval = 10, Tolerance = 1e-8));
  end Cooling;
end Toy;
