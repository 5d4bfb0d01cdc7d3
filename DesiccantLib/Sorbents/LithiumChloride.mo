within DesiccantLib.Sorbents;
model LithiumChloride "Lithium chloride: anhydrous salt, hydrates, saturated and dilute solution"
  extends PartialSorbent(c = 1130, chi_typical = 0.1, q_regenerated = 1.2, final sorbs = true, final dissolves = true);
  import Salt = DesiccantLib.Media.LithiumChloride;
  parameter Units.WaterLoad dq_step(min = 1e-4, max = 0.1) = 0.02 "Range of load over which the vapour pressure jumps at a hydrate";
  Units.MassFraction w_saturated "Salt fraction of the saturated solution";
protected
  constant Units.Temperature T_reference = 323.15 "Temperature at which the heats of binding are taken";
  constant Units.WaterLoad q_saturated = 1.0624 "Load of the saturated solution at T_reference";
  constant Units.SpecificEnthalpy dh_hydration = 1062e3 "Heat of binding per kg of water while the monohydrate forms";
  constant Units.SpecificEnthalpy dh_dissolution = -68e3 "Heat of binding per kg of water while the monohydrate dissolves";
  Units.VapourPressure p_solution "Over the solution, saturated if there is solid beside it";
  Units.VapourPressure p_anhydrous "Over anhydrous salt with monohydrate";
  Units.VapourPressure p_hydrates "Over monohydrate with dihydrate";
equation
  w_saturated = Salt.solubility(T);
  p_solution = Media.Water.saturationPressure(T)*Salt.waterActivity(Internal.smoothMin(1/(1 + max(q, 0)), w_saturated, 0.004), T);
  // Where a line lies above the saturated solution's, its solid is not stable and its step vanishes.
  p_anhydrous = min(exp(29.2231 - 7468.3/T), p_solution);
  p_hydrates = min(exp(29.4043 - 6996.4/T), p_solution);
  p = p_anhydrous*Internal.smoothStep(q/dq_step)
    + (p_hydrates - p_anhydrous)*Internal.smoothStep((q - Salt.q_monohydrate)/dq_step + 0.5)
    + (p_solution - p_hydrates)*Internal.smoothStep((q - 2*Salt.q_monohydrate)/dq_step + 0.5);
  h_binding = dh_hydration*min(q, Salt.q_monohydrate)
    + dh_dissolution*(Internal.clip(q, Salt.q_monohydrate, q_saturated) - Salt.q_monohydrate)
    + Salt.dilutionEnthalpy(q_saturated) - Salt.dilutionEnthalpy(max(q, q_saturated));
  annotation (Documentation(info = "<html>
<p>Between 19 and 94 &deg;C the isotherm has three parts:</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">
<tr><th>Load, kg/kg</th><th>Phases</th><th>Vapour pressure</th></tr>
<tr><td>below 0.425</td><td>anhydrous salt and monohydrate</td><td>ln(<i>p</i>/Pa) = 29.2231 - 7468.3 K/<i>T</i></td></tr>
<tr><td>up to saturation, 0.8 to 1.2</td><td>monohydrate and saturated solution</td><td>the solution's, at saturation</td></tr>
<tr><td>above</td><td>solution</td><td><a href=\"modelica://DesiccantLib.Media.LithiumChloride\">Conde's</a></td></tr>
</table>
<p>Above 94 &deg;C the monohydrate's step is gone. Below 19 &deg;C the dihydrate adds one at 0.85 kg/kg.
Each step has the width <code>dq_step</code>, so that a cell can rest on it.</p>
<h4>Limits</h4>
<ul>
<li>No measured pressure over the hydrates was at hand. The monohydrate's line is derived from the heats of solution
(62.1 kJ/mol) and meets the saturated solution's at 93.8 &deg;C; it is uncertain by about 25 %, or 4 K.
The dihydrate's line is derived from the two solubility lines by the Gibbs-Duhem equation.</li>
<li>The heats of binding are those of the phase diagram at 50 &deg;C. At other temperatures the heat of sorption departs from the
Clausius-Clapeyron slope where the phases differ from those at 50 &deg;C, chiefly in the narrow range of load between the two saturation points.</li>
<li><code>chi_typical</code> is a plausible choice; Casas, Pr&ouml;l&szlig; and Schmitz (2005) do not give their wheel's.</li>
</ul>
</html>"));
end LithiumChloride;
