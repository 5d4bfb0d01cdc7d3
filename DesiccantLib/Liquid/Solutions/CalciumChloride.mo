within DesiccantLib.Liquid.Solutions;
model CalciumChloride "Calcium chloride in water"
  extends BaseClasses.PartialCondeSolution(final molarMass = Media.CalciumChloride.molarMass, rho_typical = 1380);
  import Salt = DesiccantLib.Media.CalciumChloride;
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
<p><a href=\"modelica://DesiccantLib.Media.CalciumChloride\">Conde's correlations</a>, for 0 to 100 &deg;C and up to 60 % salt. A solution of 45 % crystallises at 25 &deg;C, and one of 40 % at 11 &deg;C.</p>
<p>The heat capacity is the straight line through Conde's at 20 and 65 &deg;C, within 1 % of his from 10 to 90 &deg;C.</p>
</html>"));
end CalciumChloride;
