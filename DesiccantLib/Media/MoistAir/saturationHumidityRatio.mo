within DesiccantLib.Media.MoistAir;
function saturationHumidityRatio "Humidity ratio of saturated air"
  input Units.Temperature T "Temperature";
  input Units.Pressure p "Total pressure";
  output Units.HumidityRatio x "Humidity ratio";
algorithm
  x := humidityRatio(saturationPressure(T), p);
  annotation (Inline = true);
end saturationHumidityRatio;
