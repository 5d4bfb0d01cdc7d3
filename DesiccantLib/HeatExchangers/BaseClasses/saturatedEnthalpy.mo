within DesiccantLib.HeatExchangers.BaseClasses;
function saturatedEnthalpy "Enthalpy of saturated air per kg of dry air"
  input Units.Temperature T "Temperature";
  input Units.Pressure p "Total pressure";
  output Units.SpecificEnthalpy h "Enthalpy";
algorithm
  h := Media.MoistAir.enthalpy(T, Media.MoistAir.saturationHumidityRatio(T, p));
end saturatedEnthalpy;
