within DesiccantLib.Media.Conde;
function waterActivity "Vapour pressure of the solution over that of water"
  input Units.Concentration w "Salt per kg of solution, above zero";
  input Units.Temperature T "Temperature";
  input Real pi_0 "Coefficient";
  input Real pi_1 "Coefficient";
  input Real pi_2 "Coefficient";
  input Real pi_3 "Coefficient";
  input Real pi_4 "Coefficient";
  input Real pi_5 "Coefficient";
  input Real pi_6 "Coefficient";
  input Real pi_7 "Coefficient";
  input Real pi_8 "Coefficient";
  input Real pi_9 "Coefficient";
  output Units.Fraction a "Activity of water";
algorithm
  a := (1 - (1 + (w/pi_6)^pi_7)^pi_8 - pi_9*exp(-(w - 0.1)^2/0.005))
    *(2 - (1 + (w/pi_0)^pi_1)^pi_2 + ((1 + (w/pi_3)^pi_4)^pi_5 - 1)*T/Water.T_critical);
  annotation (Inline = true);
end waterActivity;
