within DesiccantLib.Wheels.BaseClasses;
function carriedOn "Net amount that a unit of passing matrix leaves in the second column of an element"
  input Real entering "Value at the start of the element";
  input Real first "Value at the first node";
  input Real second "Value at the second node, the end of the element";
  output Real net "Inflow less outflow";
algorithm
  net := entering - second - carriedIn(entering, first, second);
  annotation (Inline = true);
end carriedOn;
