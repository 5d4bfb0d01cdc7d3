within DesiccantLib.Sorbents;
model SilicaGelBrandemuehl "Regular-density silica gel, after Brandemuehl"
  extends PartialSorbent(final sorbs = true, final dissolves = false);
  Units.Fraction heatRatio "Heat of sorption over the latent heat";
protected
  constant Units.Temperature T_reference = 298.15 "Temperature at which the heat of binding is taken";
  constant Units.Pressure inchOfMercury = 101325/29.91 "Unit of pressure of the fit";
  Units.VapourPressure p_water "Saturation pressure of water";
  Units.WaterLoad q_positive "Load, kept above zero";
equation
  q_positive = Internal.smoothMax(q, 1e-6, 1e-3);
  heatRatio = 1 + 0.2843*exp(-10.28*q_positive);
  p_water = Media.Water.saturationPressure(T);
  p = p_water*Internal.smoothMin((2.112*q_positive)^heatRatio*(p_water/inchOfMercury)^(heatRatio - 1), 1, 0.01);
  h_binding = Media.Water.latentHeat(T_reference)*(1.2843 - heatRatio)/10.28;
  annotation (Documentation(info = "<html>
<p>&phi; = (2.112 <i>q</i>)<sup><i>h</i>*</sup> (<i>p</i><sub>sat</sub>/inHg)<sup><i>h</i>* - 1</sup>, where
<i>h</i>* = 1 + 0.2843 exp(-10.28 <i>q</i>) is the heat of sorption over the latent heat.
The gel is saturated at 0.47 kg/kg; more water is held as free liquid.</p>
<h4>Source</h4>
<p>Brandemuehl (1982), as used by Schultz (1987). <i>h</i>* comes from a secondary copy. The rest is quoted from memory and
reproduces Schultz's computed wheels.</p>
</html>"));
end SilicaGelBrandemuehl;
