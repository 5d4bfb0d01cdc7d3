within DesiccantLib.Wheels;
model Uneven "Wheel with channels of several sizes, and with spacers that store heat"
  extends BaseClasses.TurningCells(
    final has_channels = true,
    final rows = rings*n,
    wall(
      m = {m_carrier*width[div(k - 1, rows) + 1]*ring_share[div(mod(k - 1, rows), n) + 1]/n for k in 1:columns*rows},
      c_carrier = {ring_c[div(mod(k - 1, rows), n) + 1] for k in 1:columns*rows}),
    process(unevenness = processChannels.unevenness),
    regeneration(unevenness = regenerationChannels.unevenness));
  parameter Integer bins(min = 2, max = 15) = 3 "Sizes that stand for the distribution of channels" annotation (Dialog(tab = "Advanced"));
  final parameter Integer sizes = if data.spread > 0 and not data.measured then bins else 1 "Sizes of channel in use";
  final parameter Integer kinds = if data.spacer_share > 0 then 2 else 1 "Kinds of matrix: away from the spacers, and beside them";
  final parameter Integer rings = sizes*kinds "Wheels in parallel";
  BaseClasses.Channels processChannels(bins = sizes, spread = data.spread, fRe = data.fRe, K = data.K_channel, Le = data.Le, entrance = process.entrance)
    "Shares the process air";
  BaseClasses.Channels regenerationChannels(bins = sizes, spread = data.spread, fRe = data.fRe, K = data.K_channel, Le = data.Le, entrance = regeneration.entrance)
    "Shares the regeneration air";
protected
  parameter Units.Fraction ring_share[rings] = {processChannels.share[mod(r - 1, sizes) + 1]*(if r > sizes then data.spacer_share else 1 - data.spacer_share) for r in 1:rings}
    "Share of the matrix in each ring";
  parameter Units.SpecificHeatCapacity ring_c[rings] = {data.c_carrier + (if kinds == 1 then 0 else if r > sizes then 1/data.spacer_share - 1 else -1)*data.c_spacers for r in 1:rings}
    "Heat capacity of the carrier in each ring";
  Units.Fraction flow_share[2, rings] "Share of the process air, then of the regeneration air, in each ring";
  Units.Fraction eps_heat[2, sizes] "Effectiveness of one cell for heat";
  Units.Fraction eps_moisture[2, sizes] "Effectiveness of one cell for moisture";
equation
  for k in 1:sizes loop
    eps_heat[1, k] = ControlVolumes.cellEffectiveness(process.G/(n*processChannels.gap[k]), process.mMatrix_flow*processChannels.throughput[k]);
    eps_heat[2, k] = ControlVolumes.cellEffectiveness(regeneration.G/(n*regenerationChannels.gap[k]), regeneration.mMatrix_flow*regenerationChannels.throughput[k]);
    eps_moisture[1, k] = if not sorbent.sorbs then 0 else ControlVolumes.cellEffectiveness(
      process.G/(n*processChannels.gap[k]*processChannels.lewis[k]), process.mMatrix_flow*processChannels.throughput[k]);
    eps_moisture[2, k] = if not sorbent.sorbs then 0 else ControlVolumes.cellEffectiveness(
      regeneration.G/(n*regenerationChannels.gap[k]*regenerationChannels.lewis[k]), regeneration.mMatrix_flow*regenerationChannels.throughput[k]);
  end for;
  for r in 1:rings loop
    flow_share[1, r] = ring_share[r]*processChannels.throughput[mod(r - 1, sizes) + 1];
    flow_share[2, r] = ring_share[r]*regenerationChannels.throughput[mod(r - 1, sizes) + 1];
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
        air[(j - 1)*rows + (r - 1)*n + i].eps_heat = eps_heat[1, mod(r - 1, sizes) + 1];
        air[(j - 1)*rows + (r - 1)*n + i].eps_moisture = eps_moisture[1, mod(r - 1, sizes) + 1];
        air[(half + j - 1)*rows + (r - 1)*n + i].m_flow = regeneration.mMatrix_flow*flow_share[2, r]*width[half + j]/regeneration.share;
        air[(half + j - 1)*rows + (r - 1)*n + i].p = regeneration.p;
        air[(half + j - 1)*rows + (r - 1)*n + i].eps_heat = eps_heat[2, mod(r - 1, sizes) + 1];
        air[(half + j - 1)*rows + (r - 1)*n + i].eps_moisture = eps_moisture[2, mod(r - 1, sizes) + 1];
      end for;
    end for;
    x_leaving[j] = sum(flow_share[1, r]*air[(j - 1)*rows + r*n].x for r in 1:rings);
    h_leaving[j] = sum(flow_share[1, r]*air[(j - 1)*rows + r*n].h for r in 1:rings);
    x_leaving[half + j] = sum(flow_share[2, r]*air[(half + j - 1)*rows + (r - 1)*n + 1].x for r in 1:rings);
    h_leaving[half + j] = sum(flow_share[2, r]*air[(half + j - 1)*rows + (r - 1)*n + 1].h for r in 1:rings);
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
