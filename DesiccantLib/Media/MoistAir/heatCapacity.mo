within DesiccantLib.Media.MoistAir;
function heatCapacity "Heat capacity at constant pressure, per kg of dry air"
  input Units.HumidityRatio x "Humidity ratio";
  output Units.SpecificHeatCapacity cp "Heat capacity";
algorithm
  cp := cp_dry + x*Water.cp_vapour;
  annotation (Inline = true);
end heatCapacity;
