package WheelBenches "Models for the tests of wheels, sorbents and rate"
  import DesiccantLib.{ControlVolumes, Media, Sorbents, Sources, Units, Wheels};

  model Stand "A wheel whose every boundary condition is an input, with its balances"
    replaceable model Sorbent = Sorbents.LithiumChloride constrainedby Sorbents.PartialSorbent;
    replaceable model WheelModel = Wheels.Continuous constrainedby Wheels.PartialWheel;
    input Real T_process, x_process, V_process, T_regeneration, x_regeneration, V_regeneration, speed, bypass;
    WheelModel wheel(redeclare model Sorbent = Sorbent, use_speed_in = true, use_bypass_in = true, T_start = 313.15);
    Sources.AirFlow a(use_T_in = true, use_x_in = true, use_V_flow_in = true);
    Sources.AirFlow b(use_T_in = true, use_x_in = true, use_V_flow_in = true);
    Sources.AirBoundary supply, exhaust;
    Units.Mass water_gained(start = 0, fixed = true);
    Units.Energy energy_gained(start = 0, fixed = true);
    Units.Mass water_moved(start = 0, fixed = true);
    Units.Energy heat_moved(start = 0, fixed = true);
  equation
    a.T_in = T_process;
    a.x_in = x_process;
    a.V_flow_in = V_process;
    b.T_in = T_regeneration;
    b.x_in = x_regeneration;
    b.V_flow_in = V_regeneration;
    wheel.speed_in = speed;
    wheel.bypass_in = bypass;
    connect(a.port, wheel.process_a);
    connect(wheel.process_b, supply.port);
    connect(b.port, wheel.regeneration_a);
    connect(wheel.regeneration_b, exhaust.port);
    der(water_gained) = wheel.account.mWater_flow - a.port.m_flow*a.port.Xi_outflow[1] - b.port.m_flow*b.port.Xi_outflow[1]
      - supply.port.m_flow*inStream(supply.port.Xi_outflow[1]) - exhaust.port.m_flow*inStream(exhaust.port.Xi_outflow[1]);
    der(energy_gained) = wheel.account.H_flow - a.port.m_flow*a.port.h_outflow - b.port.m_flow*b.port.h_outflow
      - supply.port.m_flow*inStream(supply.port.h_outflow) - exhaust.port.m_flow*inStream(exhaust.port.h_outflow);
    der(water_moved) = abs(wheel.mWater_flow);
    der(heat_moved) = 1006*abs(wheel.process.m_flow*(wheel.process.T_out - wheel.process.T_in));
  end Stand;

  model Cell "One cell of air beside one wall"
    replaceable model Sorbent = Sorbents.SilicaGel constrainedby Sorbents.PartialSorbent;
    parameter Boolean dynamic = false;
    parameter Real eps = 0.5;
    ControlVolumes.HumidAir air(dynamic = dynamic, m = 0.02, T_start = 313.15, x_start = 0.002);
    ControlVolumes.DesiccantWall wall(redeclare model Sorbent = Sorbent, m = 0.1, T_start = 313.15);
    Real water(start = 0, fixed = true, nominal = 0.01) "Left behind by the air";
    Real enthalpy(start = 0, fixed = true, nominal = 1000) "Left behind by the air";
  equation
    connect(air.heat, wall.heat);
    connect(air.moisture, wall.moisture);
    air.m_flow = 0.01;
    air.T_in = 298.15;
    air.x_in = 0.0078807 "40 % relative humidity";
    air.p = 101325;
    air.eps_heat = eps;
    air.eps_moisture = if wall.sorbent.sorbs then eps else 0;
    wall.q_carried = 0;
    wall.h_carried = 0;
    der(water) = air.m_flow*(air.x_in - air.x);
    der(enthalpy) = air.m_flow*(Media.MoistAir.enthalpy(air.T_in, air.x_in) - air.h);
  end Cell;

  model Cells "Different sorbents, and both kinds of air, in one model"
    Cell gel;
    Cell salt(redeclare model Sorbent = Sorbents.LithiumChloride, dynamic = true);
    Cell bare(redeclare model Sorbent = Sorbents.None);
    Cell flushed(dynamic = true, eps = 0);
  end Cells;

  model Rod "A rig whose result has a known error on its grid: the trapezoid rule for a parabola"
    type Shape = enumeration(Solid, Hollow);
    parameter Units.TemperatureSetting T_base = 300;
    parameter Units.Length length(min = 0, max = 10) = 1;
    parameter Shape shape = Shape.Solid;
    parameter Integer n(min = 1) = 2 annotation (Dialog(tab = "Grid"));
    output Units.Temperature T_tip(start = 300, fixed = true);
    output Units.Length integral = length*(1/3 + 1/(6*n^2))*(if shape == Shape.Solid then 1 else 0.5);
  equation
    der(T_tip) = if length > 5 then 1e-3 else T_base + 10*length - T_tip;
    assert(T_base < 400, "The rod melts.");
    assert(length < 2, "The rod sags.", AssertionLevel.warning);
  end Rod;
end WheelBenches;
