within DesiccantLib.Media.LithiumChloride;
function heatCapacity "Heat capacity of the solution"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.SpecificHeatCapacity cp "Heat capacity";
protected
  Units.Concentration v "The part of w that the cubic covers";
algorithm
  v := min(w, 0.31);
  cp := Conde.heatCapacity(v*(1.4398 + v*(-1.24317 - v*0.1207)) + 0.62934*(w - v), T);
  annotation (Inline = true, Documentation(info = "<html>
<p>Conde's straight line above 31 % salt is moved by 0.01 %, so that it meets his cubic.</p>
</html>"));
end heatCapacity;
