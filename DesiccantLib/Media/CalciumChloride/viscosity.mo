within DesiccantLib.Media.CalciumChloride;
function viscosity "Dynamic viscosity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.DynamicViscosity mu "Viscosity";
algorithm
  mu := Conde.viscosity(w, T, -0.16931, 0.81735, 0.57423, 0.39875);
  annotation (Inline = true);
end viscosity;
