within DesiccantLib.Media.MoistAir;
function mist "Water that supersaturated air sheds when it comes to saturation adiabatically"
  input Units.Temperature T "Temperature with all water as vapour";
  input Units.HumidityRatio x "Humidity ratio, all water counted";
  input Units.Pressure p "Total pressure";
  output Units.HumidityRatio x_mist "Liquid per kg of dry air; zero for unsaturated air";
protected
  Units.HumidityRatio x_saturated "Saturation at T";
  Real slope(unit = "1/K") "Slope of the saturation line";
algorithm
  x_saturated := saturationHumidityRatio(T, p);
  slope := x_saturated*Water.latentHeat(T)/(Water.R*T*T);
  x_mist := max(x - x_saturated, 0)/(1 + slope*Water.latentHeat(T)/heatCapacity(x));
  annotation (Documentation(info = "<html>
<p>One step along the tangent of the saturation line, whose slope comes from the Clausius-Clapeyron equation.
The line is convex, so the air ends at or just below saturation.</p>
</html>"));
end mist;
