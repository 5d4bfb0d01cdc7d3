package LiquidBenches "Liquid components between sources, for the tests"
  import DesiccantLib.Liquid;
  import DesiccantLib.Media;

  model Properties "Both solutions at one state, and with a little more water"
    parameter Real w_set = 0.3;
    parameter Real T_set = 298.15;
    parameter Real dq = 1e-5;
    Real w(start = w_set, fixed = true) "A state, so that the results hold all that depends on it";
    Real T(start = T_set, fixed = true);
    Liquid.Solutions.LithiumChloride LiCl(w = w, T = T);
    Liquid.Solutions.CalciumChloride CaCl2(w = w, T = T);
    Liquid.Solutions.LithiumChloride LiCl_wetter(w = 1/(1/w + dq), T = T);
    Liquid.Solutions.CalciumChloride CaCl2_wetter(w = 1/(1/w + dq), T = T);
    Real LiCl_cp = Media.LithiumChloride.heatCapacity(w, T);
    Real CaCl2_cp = Media.CalciumChloride.heatCapacity(w, T);
    Real LiCl_lambda = Media.LithiumChloride.conductivity(w, T);
    Real CaCl2_lambda = Media.CalciumChloride.conductivity(w, T);
    Real LiCl_saturated = Media.LithiumChloride.solubility(T);
    Real p_absorber = Media.LithiumChloride.fumoAbsorberPressure(w, T);
    Real p_regenerator = Media.LithiumChloride.fumoRegeneratorPressure(w, T);
  equation
    der(w) = 0;
    der(T) = 0;
  end Properties;

  model Circuit "A tank fed by a source, and drawn through pump, exchanger, heater and cooler into a drain"
    Liquid.Source feed(m_flow = 0, w = 0.2, T = 298.15);
    Liquid.Tank tank(V = 1, w_start = 0.4);
    Liquid.Pump pump(m_flow_nominal = 0.1);
    Liquid.HeatExchanger exchanger(m_flow_nominal = 0.1, UA = 500);
    Liquid.Heater heater(m_flow_nominal = 0.1);
    Liquid.Cooler cooler(m_flow_nominal = 0.1);
    Liquid.Source hot(m_flow = 0.1, w = 0.4, T = 333.15);
    Liquid.Drain drain[2];
  equation
    connect(feed.port, tank.second_a);
    connect(tank.port_b, pump.port_a);
    connect(pump.port_b, exchanger.weak_a);
    connect(exchanger.weak_b, heater.port_a);
    connect(heater.port_b, cooler.port_a);
    connect(cooler.port_b, drain[1].port);
    connect(hot.port, exchanger.strong_a);
    connect(exchanger.strong_b, drain[2].port);
  end Circuit;
end LiquidBenches;
