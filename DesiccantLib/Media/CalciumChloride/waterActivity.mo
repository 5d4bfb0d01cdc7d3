within DesiccantLib.Media.CalciumChloride;
function waterActivity "Vapour pressure of the solution over that of water"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  output Units.Fraction a "Activity of water";
algorithm
  a := Conde.waterActivity(w, T, 0.31, 3.698, 0.6, 0.231, 4.584, 0.49, 0.478, -5.2, -0.4, 0.018);
  annotation (Inline = true);
end waterActivity;
