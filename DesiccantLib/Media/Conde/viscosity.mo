within DesiccantLib.Media.Conde;
function viscosity "Dynamic viscosity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  input Real e_1 "Coefficient";
  input Real e_2 "Coefficient";
  input Real e_3 "Coefficient";
  input Real e_4 "Coefficient";
  output Units.DynamicViscosity mu "Viscosity";
protected
  Real z "Measure of the concentration";
algorithm
  z := w/(1 - w)^(1/0.6);
  mu := Water.viscosity(T)*exp(e_1*z^3.6 + e_2*z + e_3*z*Water.T_critical/T + e_4*z^2);
  annotation (Inline = true);
end viscosity;
