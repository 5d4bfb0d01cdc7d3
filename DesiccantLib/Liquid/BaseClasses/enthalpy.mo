within DesiccantLib.Liquid.BaseClasses;
function enthalpy "Enthalpy of a solution whose heat capacity is linear in temperature"
  input Units.Temperature T "Temperature";
  input Units.SpecificEnthalpy h_zero "Enthalpy at 0 degC";
  input Units.SpecificHeatCapacity cp_zero "Heat capacity at 0 degC";
  input Real cp_slope(unit = "J/(kg.K2)") "Rise of the heat capacity with temperature";
  output Units.SpecificEnthalpy h "Enthalpy";
algorithm
  h := h_zero + (T - Media.Water.T_zero)*(cp_zero + cp_slope*(T - Media.Water.T_zero)/2);
  annotation (Inline = true);
end enthalpy;
