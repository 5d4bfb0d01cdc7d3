within DesiccantLib.Media.LithiumChloride;
function conductivity "Thermal conductivity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.ThermalConductivity lambda "Conductivity";
algorithm
  lambda := Conde.conductivity(w, T, w*density(w, T)/molarMass, 10.8958e-3, -11.7882e-3);
  annotation (Inline = true);
end conductivity;
