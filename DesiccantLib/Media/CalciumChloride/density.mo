within DesiccantLib.Media.CalciumChloride;
function density "Density of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.Density rho "Density";
algorithm
  rho := Conde.density(w, T, 0.836014, -0.4363, 0.105642);
  annotation (Inline = true);
end density;
