within DesiccantLib.Wheels.BaseClasses;
function potentials "Jurinak's characteristic potentials of air over silica gel"
  input Units.Temperature T "Temperature";
  input Units.HumidityRatio x "Humidity ratio";
  output Real F[2] "F1, nearly the enthalpy, and F2, nearly the relative humidity";
algorithm
  F[1] := -2865/T^1.49 + 4.344*max(x, 1e-7)^0.8624;
  F[2] := T^1.49/6360 - 1.127*max(x, 1e-7)^0.07969;
end potentials;
