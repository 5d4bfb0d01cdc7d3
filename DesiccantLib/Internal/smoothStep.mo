within DesiccantLib.Internal;
function smoothStep "0 below u = 0, 1 above u = 1, and a cubic between them"
  input Real u "Position across the step";
  output Real y "Height";
protected
  Real s "Position, held within the step";
algorithm
  s := min(max(u, 0), 1);
  y := s*s*(3 - 2*s);
  annotation (Inline = true, smoothOrder = 1);
end smoothStep;
