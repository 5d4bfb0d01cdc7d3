within DesiccantLib.Media.LithiumChloride;
function density "Density of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.Density rho "Density";
algorithm
  rho := Conde.density(w, T, 0.540966, -0.303792, 0.100791);
  annotation (Inline = true);
end density;
