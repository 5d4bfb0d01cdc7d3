within DesiccantLib.Media.MoistAir;
function enthalpy "Enthalpy per kg of dry air"
  input Units.Temperature T "Temperature";
  input Units.HumidityRatio x "Humidity ratio";
  output Units.SpecificEnthalpy h "Enthalpy";
algorithm
  h := cp_dry*(T - Water.T_zero) + x*Water.vapourEnthalpy(T);
  annotation (Inline = true);
end enthalpy;
