model LinearGel "A gel whose load is proportional to the relative humidity"
  extends DesiccantLib.Sorbents.PartialSorbent(c = 1000, chi_typical = 0.8);
  parameter Real q_full = 0.45 "Load in saturated air, kg/kg";
equation
  p = DesiccantLib.Media.Water.saturationPressure(T)*min(q/q_full, 1);
  h_binding = 0 "An isotherm that is the same at all temperatures has no heat of binding";
end LinearGel;
