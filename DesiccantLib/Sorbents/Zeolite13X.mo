within DesiccantLib.Sorbents;
model Zeolite13X "Zeolite 13X, after Wang and LeVan"
  extends PartialSorbent(
    q_regenerated = 0.2,
    final sorbs = true,
    final dissolves = false,
    final T_wall = (T_unbound + warming*q_bound*(h_sorption - Media.Water.latentHeat(0)))/(1 - warming*q_bound*(Media.Water.cp_liquid - Media.Water.cp_vapour)));
protected
  constant Units.WaterLoad q_full = 0.271875 "Capacity";
  constant Units.SpecificEnthalpy h_sorption = 3130e3 "Heat of sorption";
  Units.WaterLoad q_bound "Load, without what lies beyond the capacity";
  Units.Fraction coverage "Share of the capacity that is taken";
  Real t "Exponent of the Toth isotherm";
equation
  q_bound = min(q, q_full);
  coverage = Internal.clip(q/q_full, 1e-9, 0.99);
  t = 0.3974 - 4.199/T;
  p = Media.Water.saturationPressure(T)
    *Internal.smoothMin(coverage/(1 - coverage^t)^(1/t)/(2.408e-10*exp(6852/T)*Media.Water.saturationPressure(T)), 1, 0.01);
  h_binding = (h_sorption - Media.Water.latentHeat(T_binding))*q_bound;
  annotation (Documentation(info = "<html>
<p>The T&oacute;th isotherm <i>q</i> = 0.271875 <i>bp</i>/[1 + (<i>bp</i>)<sup><i>t</i></sup>]<sup>1/<i>t</i></sup>, with
<i>b</i> = 2.408&middot;10<sup>-10</sup> exp(6852 K/<i>T</i>) per Pa and <i>t</i> = 0.3974 - 4.199 K/<i>T</i>.
Its Clausius-Clapeyron slope is nearly constant, and is taken as 3130 kJ/kg.</p>
<h4>Limits</h4>
<p>Fitted from 0 to 100 &deg;C and up to 1830 Pa, which humid air exceeds. The zeolite holds its water tightly: it needs regeneration air well above 100 &deg;C.</p>
<h4>Source</h4>
<p>Wang and LeVan (2009), doi:10.1021/je800900a, as given in the database SorpPropLib.</p>
</html>"));
end Zeolite13X;
