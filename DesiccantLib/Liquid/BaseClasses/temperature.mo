within DesiccantLib.Liquid.BaseClasses;
function temperature "The inverse of enthalpy"
  input Units.SpecificEnthalpy h "Enthalpy";
  input Units.SpecificEnthalpy h_zero "Enthalpy at 0 degC";
  input Units.SpecificHeatCapacity cp_zero "Heat capacity at 0 degC";
  input Real cp_slope(unit = "J/(kg.K2)") "Rise of the heat capacity with temperature";
  output Units.Temperature T "Temperature";
algorithm
  T := Media.Water.T_zero + 2*(h - h_zero)/(cp_zero + sqrt(max(cp_zero^2 + 2*cp_slope*(h - h_zero), 1)));
  annotation (Inline = true);
end temperature;
