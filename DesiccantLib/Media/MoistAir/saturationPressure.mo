within DesiccantLib.Media.MoistAir;
function saturationPressure "Vapour pressure of saturated air: over ice below the triple point, over water above"
  input Units.Temperature T "Temperature";
  output Units.VapourPressure p "Saturation pressure";
algorithm
  // The stable phase is the one with the lower vapour pressure.
  p := min(Water.saturationPressure(T), Water.sublimationPressure(T));
  annotation (Inline = true);
end saturationPressure;
