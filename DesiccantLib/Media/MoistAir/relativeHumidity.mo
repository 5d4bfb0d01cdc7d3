within DesiccantLib.Media.MoistAir;
function relativeHumidity "Relative humidity"
  input Units.Temperature T "Temperature";
  input Units.HumidityRatio x "Humidity ratio";
  input Units.Pressure p "Total pressure";
  output Units.Fraction phi "Vapour pressure over saturation pressure";
algorithm
  phi := vapourPressure(x, p)/saturationPressure(T);
  annotation (Inline = true);
end relativeHumidity;
