within DesiccantLib.Media.Conde;
function density "Density of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  input Real r_1 "Coefficient";
  input Real r_2 "Coefficient";
  input Real r_3 "Coefficient";
  output Units.Density rho "Density";
protected
  Real z "Salt per kg of water";
algorithm
  z := w/(1 - w);
  rho := Water.density(T)*(1 + z*(r_1 + z*(r_2 + z*r_3)));
  annotation (Inline = true);
end density;
