within DesiccantLib.Media.MoistAir;
function diffusivity "Diffusivity of water vapour in air"
  input Units.Temperature T "Temperature";
  input Units.Pressure p "Total pressure";
  output Units.Diffusivity D "Diffusivity";
algorithm
  D := 1.87e-10*T^2.072*p_standard/p;
  annotation (Inline = true, Documentation(info = "<html>
<p>Marrero and Mason's fit, for 280 to 450 K.</p>
</html>"));
end diffusivity;
