within DesiccantLib.Sorbents;
model AqsoaZ02 "AQSOA Z02, a zeotype that fills below 10 % relative humidity"
  extends BaseClasses.DubininAstakhov(q_full = 0.285, E = 7600, exponent = 2.9, q_regenerated = 0.15);
  annotation (Documentation(info = "<html>
<p>A <a href=\"modelica://DesiccantLib.Sorbents.BaseClasses.DubininAstakhov\">Dubinin-Astakhov isotherm</a>, fitted from about 25 to 60 &deg;C within 0.020 kg/kg (rms).
Kayal, Baichuan and Saha (2016) give <code>q_full</code> = 0.31, <code>E</code> = 7000 and <code>exponent</code> = 3 instead.</p>
<h4>Source</h4>
<p>Teo, Chakraborty and Fan (2017), doi:10.1016/j.micromeso.2017.01.015, as given in the database SorpPropLib.</p>
</html>"));
end AqsoaZ02;
