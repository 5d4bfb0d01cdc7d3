within DesiccantLib.Media.Water;
function vapourEnthalpy "Specific enthalpy of water vapour"
  input Units.Temperature T "Temperature";
  output Units.SpecificEnthalpy h "Enthalpy";
algorithm
  h := h_evaporation + cp_vapour*(T - T_zero);
  annotation (Inline = true);
end vapourEnthalpy;
