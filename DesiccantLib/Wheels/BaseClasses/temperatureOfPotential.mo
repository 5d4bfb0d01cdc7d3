within DesiccantLib.Wheels.BaseClasses;
function temperatureOfPotential "Temperature of the air that has a given second potential and humidity"
  input Real F2 "Potential";
  input Units.HumidityRatio x "Humidity ratio";
  output Units.Temperature T "Temperature";
algorithm
  T := (6360*max(F2 + 1.127*x^0.07969, 0.1))^(1/1.49);
end temperatureOfPotential;
