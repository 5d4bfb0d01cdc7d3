within DesiccantLib.Wheels.Data;
record Aluminium "A typical heat recovery wheel of aluminium foil, 895 mm by 200 mm"
  extends Generic(
    diameter = 0.895,
    depth = 0.2,
    channel_height = 1.7e-3,
    channel_width = 3.4e-3,
    wall_thickness = 0.06e-3,
    density = 220,
    c_carrier = 900);
  annotation (
    defaultComponentName = "data",
    defaultComponentPrefixes = "parameter",
    Documentation(info = "<html>
<p>Plausible dimensions, not those of a product.</p>
</html>"));
end Aluminium;
