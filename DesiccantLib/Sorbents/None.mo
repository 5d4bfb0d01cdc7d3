within DesiccantLib.Sorbents;
model None "No sorbent: the wheel carries heat only"
  extends PartialSorbent(final c = 0, final chi_typical = 0, final q_regenerated = 0, final sorbs = false, final dissolves = false);
equation
  p = 0;
  h_binding = 0;
  annotation (Documentation(info = "<html>
<p>A bare matrix. It holds no water; what condenses from air cooled below its dew point is drained at the outlet.</p>
</html>"));
end None;
