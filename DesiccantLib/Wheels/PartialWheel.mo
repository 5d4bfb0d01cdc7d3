within DesiccantLib.Wheels;
partial model PartialWheel "Transfer coefficients, pressure drop and outlets of a wheel"
  extends PartialRotor;
  // The defaults of the grid are Real, or each change in them would need a new build even where the grid is set.
  final parameter Real n_default = if Ntu_nominal <= 8 then 5 elseif Ntu_nominal <= 11.2 then 7 elseif Ntu_nominal <= 16 then 10
    elseif Ntu_nominal <= 20.8 then 13 elseif Ntu_nominal <= 32 then 20 elseif Ntu_nominal <= 44.8 then 28 else 40
    "Cells needed for at most 1.6 transfer units each, in few steps so that similar wheels share a compiled model";
  parameter Integer n(min = 1, max = 100) = integer(n_default) "Cells along the channel" annotation (Dialog(tab = "Grid"));
  parameter Units.WaterLoad q_start(min = 0) = sorbent.q_regenerated "Water load at the start" annotation (Dialog(tab = "Initialisation"));
  parameter Boolean phase_events = false "Follow each cell's phase, with an event at each change"
    annotation (Evaluate = true, choices(checkBox = true), Dialog(tab = "Advanced"));

  final parameter Units.Volume V = Internal.pi/4*data.diameter^2*data.depth "Volume of the matrix";
  final parameter Units.Mass m_carrier = V*data.density "Mass of the carrier";
  final parameter Units.Fraction chi = if not sorbent.sorbs then 0 else if data.chi > 0 then data.chi else sorbent.chi_typical "Sorbent per kg of carrier";
  final parameter Units.MassFlowRate m_flow_nominal = data.V_flow_nominal*Media.MoistAir.rho_standard "Design flow of dry air in each stream";
  final parameter Real Ntu_nominal = if Ntu > 0 then Ntu else (data.Nu + 0.3*data.Nu_slope)*Media.MoistAir.conductivity(313.15)/data.hydraulic_diameter*V*data.specific_area/2
    /(m_flow_nominal*Media.MoistAir.heatCapacity(0.01)) "Transfer units of half the wheel at its design flow";

  BaseClasses.Sector process(
    data = data, share = data.process_share, V = V, n = n, Ntu = Ntu, sorbs = sorbent.sorbs, T_start = T_start, x_start = x_start,
    bypass = bypass, T_film = T_film) "Process air" annotation (Placement(transformation(extent = {{-10, -70}, {10, -50}})));
  BaseClasses.Sector regeneration(
    data = data, share = 1 - data.process_share, V = V, n = n, Ntu = Ntu, sorbs = sorbent.sorbs, T_start = T_start, x_start = x_start,
    bypass = bypass, T_film = T_film) "Regeneration air" annotation (Placement(transformation(extent = {{10, 50}, {-10, 70}})));

  Units.Energy E_matrix "Enthalpy of the matrix";
  Units.Mass mWater_matrix "Water in the matrix";
  Units.WaterLoad q_max "Load of the wettest cell";
  Units.Temperature T_min "Temperature of the coldest cell";
protected
  constant Units.TemperatureDifference dT_noise = 0.1 "Air that is preheated to 0 degC counts as frost-free within this";
  Sorbent sorbent(q = q_max, T = T_min) "A sample of the sorbent, as wet as the wettest cell and as cold as the coldest";
  Units.Power Q_flow_gain = 0 "Heat that the matrix gains other than from the air";
  Units.Temperature T_film "Temperature at which the air's viscosity and conductivity are taken";
equation
  connect(process_a, process.port_a) annotation (Line(points = {{-100, -60}, {-10, -60}}, color = {0, 127, 255}));
  connect(process.port_b, process_b) annotation (Line(points = {{10, -60}, {100, -60}}, color = {0, 127, 255}));
  connect(regeneration_a, regeneration.port_a) annotation (Line(points = {{100, 60}, {10, 60}}, color = {0, 127, 255}));
  connect(regeneration.port_b, regeneration_b) annotation (Line(points = {{-10, 60}, {-100, 60}}, color = {0, 127, 255}));

  // In counterflow the outlets have about the same mean as the inlets, and being states they close no algebraic loop.
  T_film = (process.T_out + regeneration.T_out)/2;
  mWater_flow = process.m_flow*(process.x_in - process.x_out);

  account.heating = 0;
  account.cooling = 0;
  account.electricity = 0;
  account.H_flow = Q_flow_gain - process.outlet.HDrain_flow - regeneration.outlet.HDrain_flow;
  account.mWater_flow = -process.outlet.mDrain_flow - regeneration.outlet.mDrain_flow;
  account.E = E_matrix + process.outlet.m*process.h_out + regeneration.outlet.m*regeneration.h_out;
  account.mWater = mWater_matrix + process.outlet.m*process.x_out + regeneration.outlet.m*regeneration.x_out;

  assert(noEvent(not sorbent.dissolves or chi*(1 + q_max) < data.solution_capacity),
    getInstanceName() + ": the salt has taken up more solution than the carrier holds, and would run out of a real wheel. Keep very humid air from it unless it is regenerated.",
    AssertionLevel.warning);
  // The inlets count too, because the coldest cell of a turning grid can undershoot them by a kelvin.
  assert(noEvent(max(T_min, min(process.T_in, regeneration.T_in) + dT_noise) > Media.Water.T_zero
    or (sorbent.p < 0.97*Media.MoistAir.saturationPressure(T_min) and -account.mWater_flow < 1e-5*(process.m_flow + regeneration.m_flow) + 1e-9)),
    getInstanceName() + ": water condenses while the matrix is below 0 degC, so a real wheel would frost. Preheat the cold air.",
    AssertionLevel.warning);
  annotation (
    Documentation(info = "<html>
<p>A matrix of parallel channels turns through two streams in counterflow. The ports are those of <a href=\"modelica://DesiccantLib.Wheels.PartialRotor\">PartialRotor</a>.</p>
<h4>Transfer and pressure drop</h4>
<p>The flow in the channels is laminar. The heat transfer coefficient is &alpha; = Nu &lambda;/<i>D</i><sub>h</sub>, with the data record's fully developed Nusselt
number plus Hausen's term for the entrance. The mass transfer coefficient is &alpha;/(Le <i>c<sub>p</sub></i>), where the overall Lewis number is above 1 if
diffusion in the sorbent matters. The pressure drop is 2 (<i>f</i> Re) &mu; <i>v</i> <i>L</i>/<i>D</i><sub>h</sub><sup>2</sup>,
plus the record's velocity heads for the entrance and the faces. The part of the face that the seals block takes no part.</p>
<h4>Limits</h4>
<ul>
<li>Flows and speed may be zero, but not negative.</li>
<li>No conduction or diffusion along the matrix, and no carry-over of air between the sectors.</li>
<li>Each outlet has a plenum that holds half a second of the design flow. Mist is drained there; ice does not build up, but a warning tells of frost:
when an inlet and part of the matrix are below 0 &deg;C, and mist forms or the sorbent is saturated.</li>
<li>A warning tells when a salt has taken up more solution than the carrier holds. The solution stays in the model.</li>
</ul>
<h4>Source</h4>
<p>W. Casas, K. Pr&ouml;l&szlig; and G. Schmitz, Modeling of desiccant assisted air conditioning systems, 4th International Modelica Conference (2005) 487-496.</p>
</html>"));
end PartialWheel;
