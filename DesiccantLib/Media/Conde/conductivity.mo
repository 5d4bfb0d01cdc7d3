within DesiccantLib.Media.Conde;
function conductivity "Thermal conductivity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  input Real equivalents(unit = "mol/m3") "Charge of the cations per volume";
  input Real alpha_0 "Coefficient";
  input Real alpha_1 "Coefficient";
  output Units.ThermalConductivity lambda "Conductivity";
algorithm
  lambda := Water.conductivity(T) - (alpha_0 + alpha_1*w)*equivalents/1e3;
  annotation (Inline = true);
end conductivity;
