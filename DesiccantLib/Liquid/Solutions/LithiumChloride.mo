within DesiccantLib.Liquid.Solutions;
model LithiumChloride "Lithium chloride in water"
  extends BaseClasses.PartialCondeSolution(final molarMass = Media.LithiumChloride.molarMass, rho_typical = 1220);
  import Salt = DesiccantLib.Media.LithiumChloride;
equation
  activity = Salt.waterActivity(w_held, T_held);
  cp_low = Salt.heatCapacity(w_held, T_low);
  cp_high = Salt.heatCapacity(w_held, T_high);
  h_dilution = Salt.dilutionEnthalpy(1/max(w, 1e-3) - 1);
  rho = Salt.density(w_held, T_held);
  mu = Salt.viscosity(w_held, T_held);
  sigma = Salt.surfaceTension(w_held, T_held);
  D = Salt.diffusivity(w_held, T_held);
  T_crystallisation = Salt.crystallisationTemperature(max(w, 1e-3));
  annotation (Documentation(info = "<html>
<p><a href=\"modelica://DesiccantLib.Media.LithiumChloride\">Conde's correlations</a>, for 0 to 100 &deg;C and up to 55 % salt. The vapour pressure and the heat of dilution are those of the <a href=\"modelica://DesiccantLib.Sorbents.LithiumChloride\">wheel's salt</a>. At 25 &deg;C it crystallises at 46 %.</p>
<p>The heat capacity is the straight line through Conde's at 20 and 65 &deg;C, within 1 % of his from 10 to 90 &deg;C.</p>
</html>"));
end LithiumChloride;
