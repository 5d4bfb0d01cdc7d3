within DesiccantLib.Internal;
function clip "The value u held between two limits"
  input Real u "Value";
  input Real low "Lower limit";
  input Real high "Upper limit";
  output Real y "Limited value";
algorithm
  y := min(max(u, low), high);
  annotation (Inline = true);
end clip;
