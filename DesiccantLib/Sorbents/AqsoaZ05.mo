within DesiccantLib.Sorbents;
model AqsoaZ05 "AQSOA Z05, a zeotype that fills near 35 % relative humidity"
  extends BaseClasses.DubininAstakhov(q_full = 0.22, E = 2700, exponent = 6);
  annotation (Documentation(info = "<html>
<p>A <a href=\"modelica://DesiccantLib.Sorbents.BaseClasses.DubininAstakhov\">Dubinin-Astakhov isotherm</a>, fitted from about 25 to 60 &deg;C within 0.023 kg/kg (rms).</p>
<h4>Source</h4>
<p>Teo, Chakraborty and Fan (2017), doi:10.1016/j.micromeso.2017.01.015, as given in the database SorpPropLib.</p>
</html>"));
end AqsoaZ05;
