within DesiccantLib.Controls;
block Schedule "Daily operating hours"
  extends Icons.Block;
  parameter Real hour_on(final unit = "h", min = 0, max = 24) = 7 "Hour of the day at which operation starts";
  parameter Real hour_off(final unit = "h", min = 0, max = 24) = 19 "Hour of the day at which it ends; before hour_on for operation overnight";
  parameter Units.Time ramp(min = 1) = 60 "Time to run up, and to run down";
  Interfaces.RealOutput y(final unit = "1") "1 in operation, 0 outside it" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  Boolean on "True from hour_on to hour_off";
protected
  constant Units.Time day = 86400 "Length of a day";
  constant Real hour(unit = "s/h") = 3600 "Length of an hour";
  parameter Units.Time t_on = hour*hour_on "Time of day at which operation starts";
  parameter Units.Time duration = hour*(hour_off - hour_on) + (if hour_off < hour_on then day else 0) "Daily length of operation";
  constant Units.Time margin = 1e-3 "Keeps rounding from putting an event on the wrong side of its hour";
  constant Units.Time t_earliest = -400*day "Start of the daily clock, early enough for a warm-up before time zero";
  discrete Units.Time t_last "Latest start of operation";
equation
  // The event at the start of the run-down changes nothing, but keeps the solver from stepping over it.
  when {initial(), sample(t_earliest + t_on, day), sample(t_earliest + t_on + duration - ramp, day), sample(t_earliest + t_on + duration, day)} then
    t_last = t_on + day*floor((time + margin - t_on)/day);
    on = time + margin - t_last < duration;
  end when;
  y = if duration >= day then 1 else if on then Internal.smoothStep((time - t_last)/ramp)*Internal.smoothStep((t_last + duration - time)/ramp) else 0;
  annotation (
    Icon(graphics = {
      Ellipse(extent = {{-75, 75}, {75, -75}}, lineColor = {0, 0, 127}),
      Line(points = {{0, 55}, {0, 0}, {35, -25}}, color = {0, 0, 127}, thickness = 0.5)}),
    Documentation(info = "<html>
<p>Time zero is midnight. The output runs up smoothly after <code>hour_on</code> and has run down by <code>hour_off</code>, and is exactly zero outside these hours.
From 0 to 24 is always on; equal hours are never on.</p>
</html>"));
end Schedule;
