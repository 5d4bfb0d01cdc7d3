within DesiccantLib.Liquid;
model PackedTower "Counterflow packed tower, as absorber or as regenerator"
  extends BaseClasses.PartialContactor(
    final rising = 0,
    final z_bottom = 0,
    final z_top = height,
    final V_holdup = fill(packing.holdup*V/n, n),
    final mAir_flow_nominal = G_nominal*area);
  import Air = DesiccantLib.Media.MoistAir;
  replaceable record Packing = Packings.Hiflow constrainedby Packings.Generic "Data record of the packing" annotation (choicesAllMatching = true);
  parameter Packing packing "Packing";
  parameter Units.Length diameter(min = 0.01, max = 50) = 0.24 "Inner diameter" annotation (Dialog(group = "Tower"));
  parameter Units.Length height(min = 0.01, max = 20) = 0.6 "Height of the packing" annotation (Dialog(group = "Tower"));
  parameter Units.PressureDifference dp_distributor(min = 0) = 3e4 "Pressure that the spray heads need" annotation (Dialog(group = "Tower"));
  parameter Boolean use_log_mean = false "Multiply the liquid film's coefficient by the salt's mole fraction, as Fumo and Goswami's eq. 6 does"
    annotation (choices(checkBox = true), Dialog(tab = "Advanced"));
  final parameter Units.Area area = Internal.pi/4*diameter^2 "Cross-section";
  final parameter Units.Volume V = area*height "Volume of the packing";
  Units.MassFlux G "Dry air per cross-section";
  Units.MassFlux L "Solution per cross-section";
  Units.Fraction wetted "Share of the packing's surface that is wet";
  Units.Velocity k_liquid "Mass transfer coefficient of the liquid film";
  Real F_liquid(unit = "mol/(m2.s)") "The same as a molar coefficient";
  Real F_gas(unit = "mol/(m2.s)") "Mass transfer coefficient of the gas film";
  Units.HeatTransferCoefficient alpha "Heat transfer coefficient of the gas film, without mass transfer";
protected
  constant Units.MassFlux G_nominal = 1.2 "Usual flow of air";
  constant Units.MassFlux L_small = 0.01 "Flow of solution below which the wetted area fades to zero";
  constant Units.PressureDifference dp_flooding = 1000 "Pressure drop over a metre of packing at which flooding is near";
  parameter Units.AreaPerVolume a = packing.specific_area "Surface of the packing";
  Units.MassFlux L_film "L, kept above zero";
  Units.Fraction wetted_film "Onda's wetted share at L_film";
equation
  G = mContact_flow/area;
  L = solution.m_flow/area;
  L_film = sqrt(L^2 + L_small^2);

  // Eq. 1
  wetted_film = 1 - exp(-1.45*(packing.critical_tension/film.sigma)^0.75*(L_film/(a*film.mu))^0.1
    *(L_film^2*a/(film.rho^2*Internal.gravity))^(-0.05)*(L_film^2/(film.rho*film.sigma*a))^0.2);
  wetted = min(packing.wetting_factor*wetted_film, 1)*L/L_film;
  // Eq. 2
  k_liquid = 0.0051*(film.mu*Internal.gravity/film.rho)^(1/3)*(L_film/(wetted_film*a*film.mu))^(2/3)*sqrt(film.rho*film.D/film.mu)*(a*packing.size)^0.4;
  // Eq. 6. The mole fractions of bulk and interface are so close that the first stands for their logarithmic mean, eq. 7.
  F_liquid = k_liquid*c_solution*(if use_log_mean then salt_moles else 1);
  // Eqs. 3 and 8
  F_gas = (if packing.size < 0.015 then 2 else 5.23)*a*D_air*c_air*(mFilm_flow*(1 + x_film)/(area*a*mu_air))^0.7
    *(mu_air/(rho_air*D_air))^(1/3)/(a*packing.size)^2;
  // Eq. 11, in which Sc/Pr is the Lewis number
  alpha = F_gas*Media.Water.molarMass/Air.molarMassRatio*Air.heatCapacity(x_film)*(lambda_air*(1 + x_film)/(rho_air*Air.heatCapacity(x_film)*D_air))^(2/3);

  conductance_gas = Media.Water.molarMass*F_gas*wetted*a*V;
  film_ratio = F_gas/F_liquid;
  UA_air = alpha*a*V;
  UA_tubes = zeros(n);
  T_tubes = solution.T_in;
  x_limit = x_equilibrium[n + 1];

  dp_contact = packing.resistance*a/(packing.voidage - packing.holdup)^3*G^2/(2*Air.rho_standard)*height;
  air.drop = dp_contact;
  solution.drop = dp_distributor + film.rho_typical*Internal.gravity*height;
  assert(packing.voidage > packing.holdup, getInstanceName() + ": the hold-up fills the voids of the packing.");
  assert(noEvent(dp_contact/height < dp_flooding),
    getInstanceName() + ": the air is so fast that a real tower would flood. Make it wider.", AssertionLevel.warning);
  annotation (
    defaultComponentName = "tower",
    Icon(graphics = {
      Line(points = {{-100, -60}, {-45, -60}}, color = {0, 127, 255}, thickness = 0.5),
      Line(points = {{45, 75}, {70, 75}, {70, -60}, {100, -60}}, color = {0, 127, 255}, thickness = 0.5),
      Line(points = {{45, -88}, {84, -88}, {84, 60}, {100, 60}}, color = {0, 140, 70}, thickness = 0.5),
      Rectangle(extent = {{-45, 95}, {45, -95}}, lineColor = {64, 64, 64}, fillColor = {215, 235, 255}, fillPattern = FillPattern.Solid, radius = 12),
      Rectangle(extent = {{-45, 35}, {45, -48}}, lineColor = {64, 64, 64}, fillColor = {200, 235, 210}, fillPattern = FillPattern.CrossDiag),
      Rectangle(extent = {{-42, -75}, {42, -91}}, lineColor = {120, 200, 150}, fillColor = {120, 200, 150}, fillPattern = FillPattern.Solid),
      Line(points = {{-100, 60}, {0, 60}}, color = {0, 140, 70}, thickness = 0.5),
      Polygon(points = {{0, 60}, {-30, 40}, {30, 40}, {0, 60}}, lineColor = {0, 140, 70}, fillColor = {120, 200, 150}, fillPattern = FillPattern.Solid)}),
    Documentation(info = "<html>
<p>Solution trickles down through random packing while air rises. Water goes whichever way the vapour pressures lie, so cool solution makes the tower an absorber
and hot solution a regenerator. The defaults are the tower of Fumo and Goswami. Cells, profiles and the interface condition are those of
<a href=\"modelica://DesiccantLib.Liquid.BaseClasses.PartialContactor\">PartialContactor</a>.</p>
<h4>Transfer</h4>
<p>The wetted area and both film coefficients are Onda's (the paper's eqs. 1 to 3). Water crosses the wetted area only; heat crosses the whole surface.
The effectiveness is that of eqs. 16 and 17, against the equilibrium with the entering solution.</p>
<h4>Departures from the paper</h4>
<ul>
<li>Eq. 1 has the critical surface tension of the packing over the solution's, where the paper misprints one.</li>
<li>The paper corrects the wetted area by a factor that it does not give. Ours, <code>packing.wetting_factor</code>, is <b>fitted</b> to the paper's measurements.</li>
<li>Eq. 6 multiplies the liquid film's coefficient by the salt's mole fraction, about 0.2. Onda's coefficient is for dilute systems, where film theory gives
<i>F</i> = <i>k</i> <i>c</i>, and eq. 5 already allows for the salt standing still. So the default leaves that factor out, which also fits the measurements better.
<code>use_log_mean</code> puts it back.</li>
<li>The solution's enthalpy includes the heat of dilution, which eq. 14 leaves out.</li>
</ul>
<h4>Limits</h4>
<p>With heat crossing the whole surface, as in the paper, the air comes closer to the solution's temperature than was measured: it leaves the regenerator about 5 K too warm.
Adiabatic, with no carry-over of drops. The hold-up does not change with the flow. The air's pressure drop is that of dry packing with its voids narrowed by
the hold-up, and has not been checked against measurement.</p>
<h4>Source</h4>
<p>N. Fumo and D. Y. Goswami, Study of an aqueous lithium chloride desiccant system: air dehumidification and desiccant regeneration, Solar Energy (2002).</p>
</html>"));
end PackedTower;
