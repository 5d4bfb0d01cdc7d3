within DesiccantLib.Media.Conde;
function diffusivity "Diffusivity of water in the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature, above 215 K";
  input Real delta_1 "Coefficient";
  input Real delta_2 "Coefficient";
  input Real delta_3 "Coefficient";
  output Units.Diffusivity D "Diffusivity";
algorithm
  D := 1.635e-8*(T/215.05 - 1)^2.063*(1 - (1 + (sqrt(w)/delta_1)^delta_2)^delta_3);
  annotation (Inline = true);
end diffusivity;
