within DesiccantLib.Wheels;
model Uneven "Wheel with channels of several sizes, and with spacers that store heat"
  extends BaseClasses.TurningCells(
    final has_channels = true,
    final rows = rings*n,
    wall(m = {m_carrier*cell_share[k]/n for k in 1:columns*rows}, c_carrier = {cell_c[k] for k in 1:columns*rows}),
    process(unevenness = processChannels.unevenness),
    regeneration(unevenness = regenerationChannels.unevenness));
  import DesiccantLib.ControlVolumes.cellEffectiveness;
  parameter Integer bins(min = 2, max = 15) = 3 "Sizes that stand for the distribution of channels" annotation (Dialog(tab = "Advanced"));
  final parameter Integer sizes = if data.spread > 0 and not data.measured then bins else 1 "Sizes of channel in use";
  final parameter Integer kinds = if data.spacer_share > 0 then 2 else 1 "Kinds of matrix: away from the spacers, and beside them";
  final parameter Integer rings = sizes*kinds "Wheels in parallel";
  BaseClasses.Channels processChannels(bins = sizes, spread = data.spread, fRe = data.fRe, K = data.K_channel, Le = data.Le, entrance = process.entrance)
    "Shares the process air";
  BaseClasses.Channels regenerationChannels(bins = sizes, spread = data.spread, fRe = data.fRe, K = data.K_channel, Le = data.Le, entrance = regeneration.entrance)
    "Shares the regeneration air";
protected
  parameter Units.Fraction kind_share[kinds] = {if s == 2 then data.spacer_share else 1 - data.spacer_share for s in 1:kinds} "Share of the matrix of each kind";
  parameter Units.SpecificHeatCapacity kind_c[kinds] = {data.c_carrier - data.c_spacers + (if s == kinds then data.c_spacers/kind_share[s] else 0) for s in 1:kinds}
    "Heat capacity of its carrier";
  parameter Units.Fraction ring_share[rings] = BaseClasses.products(kind_share, processChannels.share, 1) "Share of the matrix in each ring";
  parameter Units.Fraction cell_share[columns*rows] = BaseClasses.products(width, ring_share, n) "Share of the matrix in each cell's channel";
  parameter Units.SpecificHeatCapacity cell_c[columns*rows] = BaseClasses.products(fill(1.0, columns), kind_c, sizes*n) "Heat capacity of each cell's carrier";
  Units.Fraction flow_share[2, rings] "Share of the process air, then of the regeneration air, in each ring";
  Units.Fraction eps_heat[2, rings] "Effectiveness of one cell for heat";
  Units.Fraction eps_moisture[2, rings] "Effectiveness of one cell for moisture";
  Units.HumidityRatio x_ring[columns, rings] "Air leaving each ring of each column";
  Units.SpecificEnthalpy h_ring[columns, rings] "Air leaving each ring of each column";
equation
  for s in 0:kinds - 1 loop
    for k in 1:sizes loop
      flow_share[1, s*sizes + k] = ring_share[s*sizes + k]*processChannels.throughput[k];
      flow_share[2, s*sizes + k] = ring_share[s*sizes + k]*regenerationChannels.throughput[k];
      eps_heat[1, s*sizes + k] = cellEffectiveness(process.G/(n*processChannels.gap[k]), process.mMatrix_flow*processChannels.throughput[k]);
      eps_heat[2, s*sizes + k] = cellEffectiveness(regeneration.G/(n*regenerationChannels.gap[k]), regeneration.mMatrix_flow*regenerationChannels.throughput[k]);
      eps_moisture[1, s*sizes + k] = if not sorbent.sorbs then 0
        else cellEffectiveness(process.G/(n*processChannels.gap[k]*processChannels.lewis[k]), process.mMatrix_flow*processChannels.throughput[k]);
      eps_moisture[2, s*sizes + k] = if not sorbent.sorbs then 0
        else cellEffectiveness(regeneration.G/(n*regenerationChannels.gap[k]*regenerationChannels.lewis[k]), regeneration.mMatrix_flow*regenerationChannels.throughput[k]);
    end for;
  end for;

  // Each column holds the n cells of one ring after those of the other.
  for j in 1:half loop
    for r in 1:rings loop
      air[(j - 1)*rows + (r - 1)*n + 1].T_in = process.T_in;
      air[(j - 1)*rows + (r - 1)*n + 1].x_in = process.x_in;
      air[(half + j - 1)*rows + r*n].T_in = regeneration.T_in;
      air[(half + j - 1)*rows + r*n].x_in = regeneration.x_in;
      for i in 2:n loop
        air[(j - 1)*rows + (r - 1)*n + i].T_in = air[(j - 1)*rows + (r - 1)*n + i - 1].T;
        air[(j - 1)*rows + (r - 1)*n + i].x_in = air[(j - 1)*rows + (r - 1)*n + i - 1].x;
        air[(half + j - 1)*rows + (r - 1)*n + i - 1].T_in = air[(half + j - 1)*rows + (r - 1)*n + i].T;
        air[(half + j - 1)*rows + (r - 1)*n + i - 1].x_in = air[(half + j - 1)*rows + (r - 1)*n + i].x;
      end for;
      for i in 1:n loop
        air[(j - 1)*rows + (r - 1)*n + i].m_flow = process.mMatrix_flow*flow_share[1, r]*width[j]/process.share;
        air[(j - 1)*rows + (r - 1)*n + i].p = process.p;
        air[(j - 1)*rows + (r - 1)*n + i].eps_heat = eps_heat[1, r];
        air[(j - 1)*rows + (r - 1)*n + i].eps_moisture = eps_moisture[1, r];
        air[(half + j - 1)*rows + (r - 1)*n + i].m_flow = regeneration.mMatrix_flow*flow_share[2, r]*width[half + j]/regeneration.share;
        air[(half + j - 1)*rows + (r - 1)*n + i].p = regeneration.p;
        air[(half + j - 1)*rows + (r - 1)*n + i].eps_heat = eps_heat[2, r];
        air[(half + j - 1)*rows + (r - 1)*n + i].eps_moisture = eps_moisture[2, r];
      end for;
      x_ring[j, r] = air[(j - 1)*rows + r*n].x;
      h_ring[j, r] = air[(j - 1)*rows + r*n].h;
      x_ring[half + j, r] = air[(half + j - 1)*rows + (r - 1)*n + 1].x;
      h_ring[half + j, r] = air[(half + j - 1)*rows + (r - 1)*n + 1].h;
    end for;
    x_leaving[j] = flow_share[1, :]*x_ring[j, :];
    h_leaving[j] = flow_share[1, :]*h_ring[j, :];
    x_leaving[half + j] = flow_share[2, :]*x_ring[half + j, :];
    h_leaving[half + j] = flow_share[2, :]*h_ring[half + j, :];
  end for;
  assert(kinds == 1 or data.c_spacers <= data.c_carrier, getInstanceName() + ": c_spacers is a part of c_carrier, and cannot exceed it.");
  annotation (
    defaultComponentName = "wheel",
    Icon(graphics = {Text(extent = {{-100, 30}, {-46, 4}}, textString = "%rings x")}),
    Documentation(info = "<html>
<p>Several <a href=\"modelica://DesiccantLib.Wheels.Continuous\">continuous wheels</a> in parallel, with one pressure drop and mixed outlets.
The data record decides how many: with neither <code>spread</code> nor <code>spacer_share</code> there is one, and the result is that of the continuous wheel.</p>
<h4>Channel sizes</h4>
<p>The gaps follow a lognormal distribution whose median is the record's channel. A channel's flow goes nearly with the cube of its gap, and its
transfer units with the inverse fourth power, so a few wide channels lower the pressure drop a little and the transfer a lot.
The sorbent's resistance is the same in all: Le = Le<sub>air</sub> (1 + <code>solid_resistance</code>/gap).
A record whose coefficients were <code>measured</code> on the whole wheel has the spread in them already, and gets one size.</p>
<h4>Spacers</h4>
<p>The part <code>c_spacers</code> of the carrier's heat capacity sits in the share <code>spacer_share</code> of the matrix and of the flow.</p>
<h4>Limits</h4>
<ul>
<li>Neighbouring channels exchange no heat, and the powers of the gap are those of parallel plates.</li>
<li>The spacers follow the matrix without lag. Schultz's took 50 s, so above about 20 rev/h they store less than here.</li>
</ul>
<h4>Source</h4>
<p>K. J. Schultz, Rotary solid desiccant air dehumidifiers, PhD thesis, University of Wisconsin-Madison (1987), sections 5.1.3, 5.3.4 and 5.4.2.</p>
</html>"));
end Uneven;
