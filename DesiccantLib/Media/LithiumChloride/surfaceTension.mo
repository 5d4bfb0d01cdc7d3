within DesiccantLib.Media.LithiumChloride;
function surfaceTension "Surface tension of the solution, up to 45 % salt"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.SurfaceTension sigma "Surface tension";
algorithm
  sigma := Conde.surfaceTension(w, T, 2.757115, -12.011299, 14.751818, 2.443204, -3.147739);
  annotation (Inline = true);
end surfaceTension;
