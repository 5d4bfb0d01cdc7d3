within DesiccantLib.Wheels.BaseClasses;
function carriedIn "Net amount that a unit of passing matrix leaves in the first column of an element"
  input Real entering "Value at the start of the element";
  input Real first "Value at the first node";
  input Real second "Value at the second node, the end of the element";
  output Real net "Inflow less outflow";
algorithm
  net := 1.5*entering - 1.125*first - 0.375*second;
  annotation (Inline = true);
end carriedIn;
