within DesiccantLib.Media.LithiumChloride;
function viscosity "Dynamic viscosity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.DynamicViscosity mu "Viscosity";
algorithm
  mu := Conde.viscosity(w, T, 0.090481, 1.390262, 0.675875, -0.583517);
  annotation (Inline = true);
end viscosity;
