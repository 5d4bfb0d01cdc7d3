within DesiccantLib.Media.Water;
function liquidEnthalpy "Specific enthalpy of liquid water"
  input Units.Temperature T "Temperature";
  output Units.SpecificEnthalpy h "Enthalpy";
algorithm
  h := cp_liquid*(T - T_zero);
  annotation (Inline = true);
end liquidEnthalpy;
