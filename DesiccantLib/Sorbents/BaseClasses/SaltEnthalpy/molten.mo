within DesiccantLib.Sorbents.BaseClasses.SaltEnthalpy;
function molten "Heat of binding where there is no hydrate: solution, with anhydrous salt beside it if too dry"
  input Units.WaterLoad q "Water per kg of salt";
  output Units.SpecificEnthalpy h "Heat released, per kg of salt";
protected
  Units.WaterLoad s "Load of the solution";
algorithm
  s := max(q, 0.785);
  h := 318e3*min(q, 0.785) + 563243 - 3517.9e3/(1 + s*(6.4177 + s*(-0.55133 + s*1.1321)));
  annotation (Inline = true);
end molten;
