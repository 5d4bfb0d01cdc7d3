within DesiccantLib.Liquid;
model BubbleColumn "Co-current bubble column with submerged water tubes, as dehumidifier or as regenerator"
  extends BaseClasses.PartialContactor(
    redeclare replaceable model Solution = Solutions.CalciumChloride,
    n = 10,
    final rising = 1,
    final z_bottom = shell.z_sparger,
    final z_top = shell.z_level,
    final V_holdup = V_slice - shell.tube_share*V_bundle,
    final mAir_flow_nominal = units*shell.V_flow_nominal*Media.MoistAir.rho_standard);
  parameter Shells.Hammad shell "Dimensions";
  parameter Real units(min = 1) = 1 "Equal columns in parallel; the ports carry the flows of all";
  parameter Units.TemperatureSetting T_water = 287.15 "Cooling or heating water in the tubes" annotation (Dialog(group = "Tubes"));
  parameter Boolean use_y_in = false "Let a connector throttle the water" annotation (Evaluate = true, choices(checkBox = true), Dialog(group = "Tubes"));
  Interfaces.RealInput y_in(final unit = "1") if use_y_in "Share of the tubes' conductance that is used"
    annotation (Placement(transformation(origin = {0, -110}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));
  final parameter Units.Volume V_slice[n] = units*BaseClasses.sliceVolumes(n, shell.radius, shell.half_width, shell.length, z_bottom, z_top, z_bottom, z_top)
    "Volume of the chamber in each cell";
  final parameter Units.Volume V_bundle[n] = units*BaseClasses.sliceVolumes(n, shell.radius, shell.half_width, shell.length, z_bottom, z_top, shell.z_tubes_bottom, shell.z_tubes_top)
    "The part of it that the tube bundle takes";
  Units.Length d_bubble "Diameter of the bubbles";
  Units.Velocity v_slip "Velocity of the bubbles through the solution";
  Units.Fraction gas_holdup "Share of the volume that is air";
  Units.Area A_bubbles "Surface of all bubbles";
  Units.Velocity k_liquid "Mass transfer coefficient outside a bubble";
  Units.Velocity k_gas "Mass transfer coefficient inside a bubble";
protected
  constant Real Sh_inside = 2*Internal.pi^2/3 "Sherwood and Nusselt number of diffusion inside a sphere";
  parameter Units.Volume V = sum(V_holdup) "Volume open to solution and air";
  Interfaces.RealInput y(final unit = "1") "Share of the conductance, 1 without the connector";
  Solution tempered(w = solution.w_in, T = T_water) "The entering solution, brought to the water's temperature";
  Units.HumidityRatio x_tempered "Air in equilibrium with it";
  Units.Velocity v_superficial "Flow of air over the mean open cross-section";
equation
  connect(y_in, y);
  if not use_y_in then
    y = 1;
  end if;
  // Eqs. 14 to 16
  d_bubble = 0.0071*(4*mFilm_flow/(units*shell.orifices*Internal.pi*shell.orifice_diameter*mu_air))^(-0.05);
  // Mendelson's rise velocity
  v_slip = sqrt(2*film.sigma/(film.rho*d_bubble) + Internal.gravity*d_bubble/2);
  v_superficial = mFilm_flow*(1 + x_film)/rho_air*(z_top - z_bottom)/V;
  gas_holdup = v_superficial/(v_superficial + v_slip);
  // Eq. 19
  A_bubbles = 6*gas_holdup*V/d_bubble;
  // Eq. 26, with Hughmark's own Reynolds number
  k_liquid = film.D/d_bubble*(2 + 0.0187*(d_bubble*v_slip*film.rho/film.mu)^0.779*(film.mu/(film.rho*film.D))^0.546
    *(d_bubble*Internal.gravity^(1/3)/film.D^(2/3))^0.116);
  k_gas = Sh_inside*D_air/d_bubble;

  conductance_gas = Media.Water.molarMass*k_gas*c_air*A_bubbles;
  film_ratio = k_gas*c_air/(k_liquid*c_solution);
  UA_air = Sh_inside*lambda_air/d_bubble*A_bubbles;
  UA_tubes = Internal.clip(y, 0, 1)*shell.U_tubes*shell.tube_area*V_bundle;
  T_tubes = T_water;
  x_tempered = Media.MoistAir.humidityRatio(BaseClasses.vapourPressure(vapour_pressure, tempered.p, solution.w_in, T_water), air_b.p);
  x_limit = noEvent(if air.x_out < air.x_in then min(x_tempered, x_equilibrium[1]) else max(x_tempered, x_equilibrium[1]));

  dp_contact = film.rho_typical*Internal.gravity*(z_top - z_bottom);
  // The fan is charged for the head of solution only on the air that passes through it.
  air.drop = sent*dp_contact;
  solution.drop = 0;
  assert(shell.radius > shell.half_width and shell.z_sparger*(2*shell.radius - shell.z_sparger) >= shell.half_width^2
    and shell.z_level*(2*shell.radius - shell.z_level) >= shell.half_width^2 and shell.z_level > shell.z_sparger,
    getInstanceName() + ": the sparger and the level must lie inside the chamber, with the level above the sparger.");
  assert(shell.tube_diameter < min(shell.pitch_x, shell.pitch_z) and shell.z_tubes_top >= shell.z_tubes_bottom,
    getInstanceName() + ": the tubes must be thinner than their pitch, and the top of their bundle above its bottom.");
  annotation (
    defaultComponentName = "column",
    Icon(graphics = {
      Line(points = {{45, 80}, {70, 80}, {70, -60}, {100, -60}}, color = {0, 127, 255}, thickness = 0.5),
      Line(points = {{-100, 60}, {-70, 60}, {-70, -82}, {-45, -82}}, color = {0, 140, 70}, thickness = 0.5),
      Line(points = {{45, 60}, {100, 60}}, color = {0, 140, 70}, thickness = 0.5),
      Rectangle(extent = {{-45, 95}, {45, -95}}, lineColor = {64, 64, 64}, fillColor = {215, 235, 255}, fillPattern = FillPattern.Solid),
      Rectangle(extent = {{-45, 62}, {45, -95}}, lineColor = {64, 64, 64}, fillColor = {120, 200, 150}, fillPattern = FillPattern.Solid),
      Line(points = {{-100, -60}, {35, -60}}, color = {0, 127, 255}, thickness = 0.5),
      Line(points = {{0, -100}, {0, -22}, {32, -22}, {32, -2}, {-32, -2}, {-32, 18}, {32, 18}}, color = {0, 40, 130}, thickness = 0.5),
      Ellipse(extent = {{-32, -34}, {-16, -50}}, lineColor = {0, 127, 255}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{14, -32}, {30, -48}}, lineColor = {0, 127, 255}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{-26, 44}, {-10, 28}}, lineColor = {0, 127, 255}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid),
      Ellipse(extent = {{10, 54}, {26, 38}}, lineColor = {0, 127, 255}, fillColor = {255, 255, 255}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Air bubbles up through solution that also rises, in one side chamber of a lying cylinder. Cold water in the tubes makes it a dehumidifier, hot water a regenerator.
Cells, profiles and the interface condition are those of <a href=\"modelica://DesiccantLib.Liquid.BaseClasses.PartialContactor\">PartialContactor</a>.
With <code>n</code> = 1 the solution is well mixed, which suits a small flow of it.</p>
<p>The effectiveness is taken against the entering solution at its own temperature or at the water's, whichever could transfer more.</p>
<h4>Departures from the paper</h4>
<ul>
<li>The paper's energy balances (eqs. 6 and 7) lose the latent heat and count the solution's water twice. Here the solution receives the vapour's enthalpy and the heat of dilution.</li>
<li>Properties are Conde's. The paper's vapour pressure (eqs. 10 and 11) is 20 % low at 50 &deg;C, and its viscosity can be negative.</li>
<li>Eq. 26 is Hughmark's coefficient for the liquid side. The paper applies it to a humidity difference, with the air's Reynolds number. Here it has the bubble's
Reynolds number and acts on the liquid side, in series with diffusion inside the bubble, which also replaces eqs. 20 to 24 for heat.</li>
<li>The paper has no equation for the gas hold-up. Here it follows from the rise velocity.</li>
<li>The paper takes the tubes' coefficient from measurements that it does not give. Here it is <code>shell.U_tubes</code>.</li>
<li>The head of solution raises the air's pressure.</li>
</ul>
<h4>Limits</h4>
<p>Nothing is fitted, and the bubbles are all small and evenly spread, so the air comes to equilibrium within a few centimetres. This is the best that such a column can do.
The paper reports less drying; <code>bypass</code> stands for air that channels through. Eq. 16 is used below its range of Reynolds numbers. The water has one temperature.</p>
<h4>Source</h4>
<p>M. M. Hammad, R. I. El-Ghanam, R. Y. Sakr and S. S. Ayad, Theoretical study for compact liquid desiccant dehumidifier/regenerator system,
Al-Azhar Engineering Tenth International Conference (2008).</p>
</html>"));
end BubbleColumn;
