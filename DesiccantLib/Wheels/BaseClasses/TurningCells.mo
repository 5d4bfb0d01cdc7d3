within DesiccantLib.Wheels.BaseClasses;
partial model TurningCells "Columns of cells fixed in space, and the matrix's way through them; the air's way is left open"
  extends PartialWheel(n = integer(n_needed));
  final parameter Real capacity = chi*m_carrier*sorbent.q_regenerated*speed/m_flow_nominal "Water carried round per kg of air, at the sorbent's typical load";
  final parameter Real fine = if sorbent.q_steps > 0 and not (sorbent.dissolves and capacity >= 0.0085 and capacity < 0.022) then 1 else 0
    "1 where steps in the isotherm need a finer grid, except in a salt wheel near its best speed";
  final parameter Real n_needed = if fine > 0 then max(10, n_default) else n_default "Cells needed along the channel";
  final parameter Real elements_default = if sorbent.sorbs and capacity < 0.0085 then 4 elseif fine > 0 then 3 else 2
    "Elements needed: most where so little sorbent comes round that its fronts break through";
  parameter Integer elements(min = 1, max = div(400, n)) = integer(elements_default)
    "Elements round each sector, of two columns of cells each" annotation (Dialog(tab = "Grid"));
  parameter Real stretch(min = 1, max = 3) = 1.5 "Above 1, elements are shorter where the matrix enters a sector" annotation (Dialog(tab = "Grid"));
  parameter Units.Fraction first_span(min = 0, max = 0.5) = 0 "Share of the process sector that its first element spans; 0 leaves that to stretch"
    annotation (Dialog(tab = "Grid"));
  parameter Integer rows = n "Cells in a column";
  final parameter Integer columns = 4*elements "Columns of cells round the wheel, the process sector's first";
  final parameter Units.Fraction width[columns] = columnWidths(elements, stretch, data.process_share, first_span)
    "Share of the circumference that each column stands for";
  ControlVolumes.DesiccantWall wall[columns*rows](
    redeclare each model Sorbent = Sorbent,
    each chi = chi,
    each phase_events = phase_events,
    each T_start = T_start,
    each q_start = q_start) "Cell i of column j is wall[(j - 1)*rows + i], counted from the face where the process air enters";
  ControlVolumes.HumidAir air[columns*rows] "The air beside each wall";
  Units.HumidityRatio x_leaving[columns] "Air leaving each column";
  Units.SpecificEnthalpy h_leaving[columns] "Air leaving each column";
protected
  parameter Integer half = 2*elements "Columns in a sector";
  Units.WaterLoad q[columns*rows] "Water loads";
  Units.SpecificEnthalpy h[columns*rows] "Enthalpies per kg of carrier";
  Units.Fraction damping[half*rows] "How far each element leans towards upwind differences";
  Units.WaterLoad q_crossing[half*rows] "Load carried from the first column of each element to the second";
  Units.SpecificEnthalpy h_crossing[half*rows] "The same for the enthalpy";
equation
  for k in 1:columns*rows loop
    connect(air[k].heat, wall[k].heat);
    connect(air[k].moisture, wall[k].moisture);
    q[k] = wall[k].q;
    h[k] = wall[k].h;
  end for;
  process.x_matrix = sum(width[j]*x_leaving[j] for j in 1:half)/process.share;
  process.h_matrix = sum(width[j]*h_leaving[j] for j in 1:half)/process.share;
  regeneration.x_matrix = sum(width[half + j]*x_leaving[half + j] for j in 1:half)/regeneration.share;
  regeneration.h_matrix = sum(width[half + j]*h_leaving[half + j] for j in 1:half)/regeneration.share;

  // Element e has columns 2e - 1 and 2e. The matrix enters it in the state of the column before them.
  for e in 1:half loop
    for i in 1:rows loop
      damping[(e - 1)*rows + i] = limiter(q[mod(2*e - 3, columns)*rows + i], q[(2*e - 2)*rows + i], q[(2*e - 1)*rows + i], sorbent.q_steps);
      q_crossing[(e - 1)*rows + i] = crossing(q[mod(2*e - 3, columns)*rows + i], q[(2*e - 2)*rows + i], q[(2*e - 1)*rows + i], damping[(e - 1)*rows + i]);
      h_crossing[(e - 1)*rows + i] = crossing(h[mod(2*e - 3, columns)*rows + i], h[(2*e - 2)*rows + i], h[(2*e - 1)*rows + i], damping[(e - 1)*rows + i]);
      wall[(2*e - 2)*rows + i].q_carried = (q[mod(2*e - 3, columns)*rows + i] - q_crossing[(e - 1)*rows + i])*rotation/width[2*e - 1];
      wall[(2*e - 2)*rows + i].h_carried = (h[mod(2*e - 3, columns)*rows + i] - h_crossing[(e - 1)*rows + i])*rotation/width[2*e - 1];
      wall[(2*e - 1)*rows + i].q_carried = (q_crossing[(e - 1)*rows + i] - q[(2*e - 1)*rows + i])*rotation/width[2*e];
      wall[(2*e - 1)*rows + i].h_carried = (h_crossing[(e - 1)*rows + i] - h[(2*e - 1)*rows + i])*rotation/width[2*e];
    end for;
  end for;

  E_matrix = wall.m*h;
  mWater_matrix = chi*(wall.m*q);
  q_max = max(q);
  T_min = min(wall.T);
end TurningCells;
