within DesiccantLib.Media.CalciumChloride;
function conductivity "Thermal conductivity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.ThermalConductivity lambda "Conductivity";
algorithm
  lambda := Conde.conductivity(w, T, 2*w*density(w, T)/molarMass, 5.9473e-3, -1.3988e-3);
  annotation (Inline = true);
end conductivity;
