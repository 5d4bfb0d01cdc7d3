within DesiccantLib.Internal;
function smoothMin "The smaller of two values, with the corner rounded"
  input Real a "First value";
  input Real b "Second value";
  input Real width "The result is exact where a and b are at least this far apart";
  output Real y "Minimum, at most width/4 too low";
algorithm
  y := min(a, b) - max(width - abs(a - b), 0)^2/(4*width);
  annotation (Inline = true, smoothOrder = 1);
end smoothMin;
