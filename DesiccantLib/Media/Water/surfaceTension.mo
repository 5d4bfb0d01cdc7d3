within DesiccantLib.Media.Water;
function surfaceTension "Surface tension of the liquid"
  input Units.Temperature T "Temperature";
  output Units.SurfaceTension sigma "Surface tension";
algorithm
  sigma := 0.2358*(1 - T/T_critical)^1.256*(1 - 0.625*(1 - T/T_critical));
  annotation (Inline = true, Documentation(info = "<html>
<p>The IAPWS equation.</p>
</html>"));
end surfaceTension;
