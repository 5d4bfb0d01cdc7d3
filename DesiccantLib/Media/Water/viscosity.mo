within DesiccantLib.Media.Water;
function viscosity "Dynamic viscosity of the liquid"
  input Units.Temperature T "Temperature";
  output Units.DynamicViscosity mu "Viscosity";
algorithm
  mu := 2.414e-5*exp(570.58/(T - 140));
  annotation (Inline = true, Documentation(info = "<html>
<p>Vogel's equation, within 2.5 % of IAPWS from 0 to 100 &deg;C.</p>
</html>"));
end viscosity;
