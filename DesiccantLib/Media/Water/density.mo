within DesiccantLib.Media.Water;
function density "Density of the liquid"
  input Units.Temperature T "Temperature";
  output Units.Density rho "Density";
protected
  Real t "Temperature in degC";
algorithm
  t := T - T_zero;
  rho := 1000*(1 - (t + 288.9414)*(t - 3.9863)^2/(508929.2*(t + 68.12963)));
  annotation (Inline = true, Documentation(info = "<html>
<p>Tilton and Taylor's equation, within 0.05 % of IAPWS from 0 to 100 &deg;C.</p>
</html>"));
end density;
