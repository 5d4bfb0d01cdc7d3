within DesiccantLib.Media.MoistAir;
function conductivity "Thermal conductivity of air by Sutherland's law, neglecting the vapour"
  input Units.Temperature T "Temperature";
  output Units.ThermalConductivity lambda "Conductivity";
algorithm
  lambda := 2.495e-3*T*sqrt(T)/(T + 194);
  annotation (Inline = true);
end conductivity;
