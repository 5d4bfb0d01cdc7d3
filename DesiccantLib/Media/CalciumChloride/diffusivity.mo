within DesiccantLib.Media.CalciumChloride;
function diffusivity "Diffusivity of water in the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.Diffusivity D "Diffusivity";
algorithm
  D := Conde.diffusivity(w, T, 0.55, -5.52, -0.56);
  annotation (Inline = true);
end diffusivity;
