within DesiccantLib.Liquid;
model Drain "Takes any flow of solution"
  Interfaces.SolutionPort_a port "Solution" annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
equation
  assert(noEvent(port.m_flow > -1e-4), getInstanceName() + ": a drain gives no solution. Use a Tank or a Source.");
  port.p = Media.MoistAir.p_standard;
  // Solution never leaves a drain, so any plausible state serves.
  port.w_outflow = 0.3;
  port.h_outflow = 1e5;
  annotation (
    defaultComponentName = "drain",
    Icon(graphics = {
      Ellipse(extent = {{-100, 100}, {100, -100}}, lineColor = {0, 140, 70}, fillColor = {200, 235, 210}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150, 145}, {150, 105}}, textColor = {0, 0, 255}, textString = "%name")}),
    Documentation(info = "<html><p>The end of an open circuit, at the pressure of the standard atmosphere.</p></html>"));
end Drain;
