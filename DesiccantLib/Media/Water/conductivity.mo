within DesiccantLib.Media.Water;
function conductivity "Thermal conductivity of the liquid"
  input Units.Temperature T "Temperature";
  output Units.ThermalConductivity lambda "Conductivity";
algorithm
  lambda := 0.6065*(-1.48445 + T/298.15*(4.12292 - 1.63866*T/298.15));
  annotation (Inline = true, Documentation(info = "<html>
<p>The equation of Ramires et al., within 1 % of IAPWS from 0 to 100 &deg;C.</p>
</html>"));
end conductivity;
