within DesiccantLib.Sources;
block Ramp "A signal that moves from one value to another"
  extends Icons.Block;
  parameter Real y_start = 0 "Value before the ramp, in SI units";
  parameter Real y_end = 1 "Value after the ramp, in SI units";
  parameter Units.Time t_start = 0 "Time at which the ramp starts";
  parameter Units.Time duration(min = 1e-6) = 60 "Length of the ramp";
  Interfaces.RealOutput y "Signal" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = if time < t_start then y_start else if time < t_start + duration then y_start + (y_end - y_start)*(time - t_start)/duration else y_end;
  annotation (
    Icon(graphics = {
      Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {160, 160, 160}),
      Line(points = {{-75, -45}, {-30, -45}, {30, 45}, {75, 45}}, color = {0, 0, 127})}),
    Documentation(info = "<html><p>Constant, then linear in time, then constant again. Both corners are time events.</p></html>"));
end Ramp;
