within DesiccantLib.Media.Water;
function latentHeat "Enthalpy of evaporation"
  input Units.Temperature T "Temperature";
  output Units.SpecificEnthalpy h "Enthalpy of the vapour less that of the liquid";
algorithm
  h := vapourEnthalpy(T) - liquidEnthalpy(T);
  annotation (Inline = true);
end latentHeat;
