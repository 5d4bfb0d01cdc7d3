within DesiccantLib.Wheels;
model Continuous "Sorption wheel with cells fixed in space, through which the matrix turns"
  extends PartialWheel(n = if fine then max(10, n_default) else n_default);
  final parameter Real capacity = chi*m_carrier*sorbent.q_regenerated*speed/m_flow_nominal "Water carried round per kg of air, at the sorbent's typical load";
  final parameter Boolean fine = sorbent.q_steps > 0 and not (sorbent.dissolves and capacity >= 0.0085 and capacity < 0.022)
    "Steps in the isotherm need a finer grid, except in a salt wheel near its best speed";
  final parameter Integer elements_default = if sorbent.sorbs and capacity < 0.0085 then 4 elseif fine then 3 else 2
    "Elements needed: most where so little sorbent comes round that its fronts break through";
  parameter Integer elements(min = 1, max = div(400, n)) = elements_default
    "Elements round each sector, of two columns of cells each" annotation (Dialog(tab = "Grid"));
  parameter Real stretch(min = 1, max = 3) = 1.5 "Above 1, elements are shorter where the matrix enters a sector" annotation (Dialog(tab = "Grid"));
  final parameter Integer columns = 4*elements "Columns of cells round the wheel, the process sector's first";
  final parameter Units.Fraction width[columns] = BaseClasses.columnWidths(elements, stretch, data.process_share)
    "Share of the circumference that each column stands for";
  ControlVolumes.DesiccantWall wall[columns*n](
    redeclare each model Sorbent = Sorbent,
    m = {m_carrier*width[div(k - 1, n) + 1]/n for k in 1:columns*n},
    each chi = chi,
    each c_carrier = data.c_carrier,
    each phase_events = phase_events,
    each T_start = T_start,
    each q_start = q_start) "Cell i of column j is wall[(j - 1)*n + i], counted from the face where the process air enters";
  ControlVolumes.HumidAir air[columns*n] "The air beside each wall";
protected
  parameter Integer half = 2*elements "Columns in a sector";
  Units.WaterLoad q[columns*n] "Water loads";
  Units.SpecificEnthalpy h[columns*n] "Enthalpies per kg of carrier";
  Units.Fraction damping[half*n] "How far each element leans towards upwind differences";
  Units.WaterLoad q_crossing[half*n] "Load carried from the first column of each element to the second";
  Units.SpecificEnthalpy h_crossing[half*n] "The same for the enthalpy";
  Units.HumidityRatio x_leaving[columns] "Air leaving each column";
  Units.SpecificEnthalpy h_leaving[columns] "Air leaving each column";
equation
  for k in 1:columns*n loop
    connect(air[k].heat, wall[k].heat);
    connect(air[k].moisture, wall[k].moisture);
    q[k] = wall[k].q;
    h[k] = wall[k].h;
  end for;

  // Process air runs from cell 1 to cell n, regeneration air from n to 1.
  for j in 1:half loop
    air[(j - 1)*n + 1].T_in = process.T_in;
    air[(j - 1)*n + 1].x_in = process.x_in;
    air[(half + j)*n].T_in = regeneration.T_in;
    air[(half + j)*n].x_in = regeneration.x_in;
    for i in 2:n loop
      air[(j - 1)*n + i].T_in = air[(j - 1)*n + i - 1].T;
      air[(j - 1)*n + i].x_in = air[(j - 1)*n + i - 1].x;
      air[(half + j - 1)*n + i - 1].T_in = air[(half + j - 1)*n + i].T;
      air[(half + j - 1)*n + i - 1].x_in = air[(half + j - 1)*n + i].x;
    end for;
    for i in 1:n loop
      air[(j - 1)*n + i].m_flow = process.mMatrix_flow*width[j]/process.share;
      air[(j - 1)*n + i].p = process.p;
      air[(j - 1)*n + i].eps_heat = process.eps_heat;
      air[(j - 1)*n + i].eps_moisture = process.eps_moisture;
      air[(half + j - 1)*n + i].m_flow = regeneration.mMatrix_flow*width[half + j]/regeneration.share;
      air[(half + j - 1)*n + i].p = regeneration.p;
      air[(half + j - 1)*n + i].eps_heat = regeneration.eps_heat;
      air[(half + j - 1)*n + i].eps_moisture = regeneration.eps_moisture;
    end for;
    x_leaving[j] = air[j*n].x;
    h_leaving[j] = air[j*n].h;
    x_leaving[half + j] = air[(half + j - 1)*n + 1].x;
    h_leaving[half + j] = air[(half + j - 1)*n + 1].h;
  end for;
  process.x_matrix = sum(width[j]*x_leaving[j] for j in 1:half)/process.share;
  process.h_matrix = sum(width[j]*h_leaving[j] for j in 1:half)/process.share;
  regeneration.x_matrix = sum(width[half + j]*x_leaving[half + j] for j in 1:half)/regeneration.share;
  regeneration.h_matrix = sum(width[half + j]*h_leaving[half + j] for j in 1:half)/regeneration.share;

  // Element e has columns 2e - 1 and 2e. The matrix enters it in the state of the column before them.
  for e in 1:half loop
    for i in 1:n loop
      damping[(e - 1)*n + i] = BaseClasses.limiter(q[mod(2*e - 3, columns)*n + i], q[(2*e - 2)*n + i], q[(2*e - 1)*n + i], sorbent.q_steps);
      q_crossing[(e - 1)*n + i] = BaseClasses.crossing(q[mod(2*e - 3, columns)*n + i], q[(2*e - 2)*n + i], q[(2*e - 1)*n + i], damping[(e - 1)*n + i]);
      h_crossing[(e - 1)*n + i] = BaseClasses.crossing(h[mod(2*e - 3, columns)*n + i], h[(2*e - 2)*n + i], h[(2*e - 1)*n + i], damping[(e - 1)*n + i]);
      wall[(2*e - 2)*n + i].q_carried = (q[mod(2*e - 3, columns)*n + i] - q_crossing[(e - 1)*n + i])*rotation/width[2*e - 1];
      wall[(2*e - 2)*n + i].h_carried = (h[mod(2*e - 3, columns)*n + i] - h_crossing[(e - 1)*n + i])*rotation/width[2*e - 1];
      wall[(2*e - 1)*n + i].q_carried = (q_crossing[(e - 1)*n + i] - q[(2*e - 1)*n + i])*rotation/width[2*e];
      wall[(2*e - 1)*n + i].h_carried = (h_crossing[(e - 1)*n + i] - h[(2*e - 1)*n + i])*rotation/width[2*e];
    end for;
  end for;

  E_matrix = wall.m*h;
  mWater_matrix = chi*(wall.m*q);
  q_max = max(q);
  T_min = min(wall.T);
  annotation (
    defaultComponentName = "wheel",
    Documentation(info = "<html>
<p>The wheel for plants and long runs. Its cells stand still and the matrix is carried through them, so it has no events, its speed is an
ordinary input down to zero, and its outlets are the mixed means of their sectors.
Ports, transfer coefficients and limits are those of <a href=\"modelica://DesiccantLib.Wheels.PartialWheel\">PartialWheel</a>.</p>
<h4>Equations</h4>
<p>Each cell is a <a href=\"modelica://DesiccantLib.ControlVolumes.HumidAir\">HumidAir</a> beside a
<a href=\"modelica://DesiccantLib.ControlVolumes.DesiccantWall\">DesiccantWall</a>. For the wall's load, and likewise its enthalpy,</p>
<p>&part;<i>q</i>/&part;<i>t</i> + <i>speed</i> &part;<i>q</i>/&part;&theta; = vapour taken up per kg of sorbent,</p>
<p>where &theta; is the angle in revolutions. In angle the scheme is discontinuous Galerkin with two Radau nodes an element, at a third of its
width and at its end. It conserves water and energy exactly and is of third order where the fronts are smooth.
Along the channel it is of second order.</p>
<p>Where the load falls steeply over a step of the isotherm, that scheme overshoots and the wheel dries too well. There an element leans towards
upwind differences, by a <a href=\"modelica://DesiccantLib.Wheels.BaseClasses.limiter\">limiter</a> whose three constants were chosen against fine grids.</p>
<h4>Grid</h4>
<p>The default <code>n</code> follows from the transfer units at the record's design flow, and both it and <code>elements</code> from <code>speed</code> and the sorbent.
To check a result, double both. On too coarse a grid single cells overshoot beside a front. The limit is 1600 cells.</p>
</html>"));
end Continuous;
