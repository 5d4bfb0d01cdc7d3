within DesiccantLib.Internal;
function smoothMax "The larger of two values, with the corner rounded"
  input Real a "First value";
  input Real b "Second value";
  input Real width "The result is exact where a and b are at least this far apart";
  output Real y "Maximum, at most width/4 too high";
algorithm
  y := max(a, b) + max(width - abs(a - b), 0)^2/(4*width);
  annotation (Inline = true, smoothOrder = 1);
end smoothMax;
