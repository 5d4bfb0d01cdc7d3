within DesiccantLib.Wheels.BaseClasses;
function crossing "State of the matrix where it crosses from the first column of an element to the second"
  input Real entering "Value at the start of the element";
  input Real first "Value at the first node";
  input Real second "Value at the second node, the end of the element";
  input Units.Fraction damping "0 for the Galerkin scheme, 1 for upwind differences";
  output Real value "Value carried across";
algorithm
  value := first + (1 - damping)*(0.5*(first - entering) + 0.375*(second - first));
  annotation (Inline = true);
end crossing;
