within DesiccantLib.Media.MoistAir;
function specificVolume "Volume of moist air per kg of dry air"
  input Units.Temperature T "Temperature";
  input Units.HumidityRatio x "Humidity ratio";
  input Units.Pressure p "Total pressure";
  output Real v(unit = "m3/kg") "Specific volume";
algorithm
  v := R_dry*T*(1 + x/molarMassRatio)/p;
  annotation (Inline = true);
end specificVolume;
