within DesiccantLib.Validation.LiquidDesiccants;
model FumoRegenerator "The second run of Fumo and Goswami's Table 2"
  extends Rigs.PackedTower(G = 1.098, T_air = 303.25, x_air = 0.018, L = 6.206, T_solution = 338.25, concentration = 0.341,
    vapour_pressure = Liquid.VapourPressure.FumoRegenerator);
  parameter Units.HumidityRatio x_measured = 0.0532 "Measured outlet of the air";
  parameter Units.Temperature T_solution_measured = 330.95 "Measured outlet of the solution";
  annotation (
    experiment(StopTime = 120, Interval = 1, Tolerance = 1e-6),
    Diagram(coordinateSystem(extent = {{-100, -100}, {100, 100}})),
    Documentation(info = "<html>
<p>Compare the final <code>x_air_out</code> and <code>T_solution_out</code> with the measured values. <code>desiccantlib validate</code> runs 19 such points.</p>
</html>"));
end FumoRegenerator;
