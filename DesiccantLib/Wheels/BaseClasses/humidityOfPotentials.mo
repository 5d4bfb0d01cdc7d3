within DesiccantLib.Wheels.BaseClasses;
function humidityOfPotentials "Humidity ratio of the air that has two given potentials"
  input Real F[2] "F1 and F2";
  output Units.HumidityRatio x "Humidity ratio";
protected
  Real s "Logarithm of the humidity ratio";
  Real wet1 "The term of F1 in the humidity";
  Real wet2 "The term of F2 in the humidity";
  Real warm "The term of F2 in the temperature";
algorithm
  s := log(0.01);
  for iteration in 1:10 loop
    wet1 := 4.344*exp(0.8624*s);
    wet2 := 1.127*exp(0.07969*s);
    warm := max(F[2] + wet2, 0.1);
    s := s - min(max((wet1 - 2865/(6360*warm) - F[1])/(0.8624*wet1 + 0.07969*wet2*2865/(6360*warm^2)), -1.5), 1.5);
  end for;
  x := exp(s);
end humidityOfPotentials;
