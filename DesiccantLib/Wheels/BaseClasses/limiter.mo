within DesiccantLib.Wheels.BaseClasses;
function limiter "How far an element leans towards upwind differences, lest it overshoot a step of the isotherm"
  input Units.WaterLoad entering "Load at the start of the element";
  input Units.WaterLoad first "Load at the first node";
  input Units.WaterLoad second "Load at the end of the element";
  input Units.WaterLoad q_steps "Load below which the isotherm has steps";
  output Units.Fraction damping "From 0 to 0.75";
protected
  Real change "Square of the change in load across the element";
algorithm
  change := (entering - second)^2;
  // It fades as the elements shrink, so the scheme keeps its order.
  damping := 0.75*(1 - Internal.smoothStep(first/max(q_steps, 1e-9) - 1))*change/(change + (0.06*q_steps)^2 + 1e-12);
  annotation (Inline = true, smoothOrder = 1);
end limiter;
