within DesiccantLib.Media.MoistAir;
function temperature "Temperature from enthalpy, with all water as vapour"
  input Units.SpecificEnthalpy h "Enthalpy per kg of dry air";
  input Units.HumidityRatio x "Humidity ratio";
  output Units.Temperature T "Temperature";
algorithm
  T := Water.T_zero + (h - x*Water.h_evaporation)/heatCapacity(x);
  annotation (Inline = true);
end temperature;
