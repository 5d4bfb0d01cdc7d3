within DesiccantLib.Sorbents;
model AqsoaZ01 "AQSOA Z01, a zeotype that fills near 20 % relative humidity"
  extends BaseClasses.DubininAstakhov(q_full = 0.21, E = 4000, exponent = 5);
  annotation (Documentation(info = "<html>
<p>A <a href=\"modelica://DesiccantLib.Sorbents.BaseClasses.DubininAstakhov\">Dubinin-Astakhov isotherm</a>, fitted from about 25 to 60 &deg;C within 0.018 kg/kg (rms).</p>
<h4>Source</h4>
<p>Teo, Chakraborty and Fan (2017), doi:10.1016/j.micromeso.2017.01.015, as given in the database SorpPropLib.</p>
</html>"));
end AqsoaZ01;
