within DesiccantLib.Media.CalciumChloride;
function surfaceTension "Surface tension of the solution, up to 45 % salt"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.SurfaceTension sigma "Surface tension";
algorithm
  sigma := Conde.surfaceTension(w, T, 2.33067, -10.78779, 13.56611, 1.95017, -1.7799);
  annotation (Inline = true);
end surfaceTension;
