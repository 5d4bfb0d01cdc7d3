within DesiccantLib.Media.LithiumChloride;
function diffusivity "Diffusivity of water in the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.Diffusivity D "Diffusivity";
algorithm
  D := Conde.diffusivity(w, T, 0.52, -4.92, -0.56);
  annotation (Inline = true);
end diffusivity;
