within DesiccantLib.Media.MoistAir;
function vapourPressure "Vapour pressure from humidity ratio"
  input Units.HumidityRatio x "Humidity ratio";
  input Units.Pressure p "Total pressure";
  output Units.VapourPressure p_vapour "Vapour pressure";
algorithm
  p_vapour := p*x/(molarMassRatio + x);
  annotation (Inline = true);
end vapourPressure;
