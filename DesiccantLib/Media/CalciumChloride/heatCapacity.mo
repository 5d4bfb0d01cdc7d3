within DesiccantLib.Media.CalciumChloride;
function heatCapacity "Heat capacity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.SpecificHeatCapacity cp "Heat capacity";
algorithm
  cp := Conde.heatCapacity(w*(1.63799 + w*(-1.69002 + w*1.05124)), T);
  annotation (Inline = true);
end heatCapacity;
