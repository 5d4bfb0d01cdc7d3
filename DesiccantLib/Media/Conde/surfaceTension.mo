within DesiccantLib.Media.Conde;
function surfaceTension "Surface tension of the solution, up to 45 % salt"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  input Real s_1 "Coefficient";
  input Real s_2 "Coefficient";
  input Real s_3 "Coefficient";
  input Real s_4 "Coefficient";
  input Real s_5 "Coefficient";
  output Units.SurfaceTension sigma "Surface tension";
protected
  Real theta "Reduced temperature";
algorithm
  theta := T/Water.T_critical;
  sigma := Water.surfaceTension(T)*(1 + w*(s_1 + theta*(s_2 + theta*s_3) + w*(s_4 + w*s_5)));
  annotation (Inline = true);
end surfaceTension;
