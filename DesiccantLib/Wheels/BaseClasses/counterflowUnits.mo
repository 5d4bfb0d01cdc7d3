within DesiccantLib.Wheels.BaseClasses;
function counterflowUnits "Transfer units of a counterflow exchanger of known effectiveness"
  input Units.Fraction eps "Effectiveness of the smaller stream; held between 0.001 and 0.999";
  input Units.Fraction ratio "Smaller capacity rate over the larger";
  output Real Ntu "Overall transfer units";
protected
  Real balanced "Transfer units if the streams were equal";
algorithm
  balanced := 1/(1 - Internal.clip(eps, 0.001, 0.999)) - 1;
  Ntu := log(1 + balanced*max(1 - ratio, 1e-7))/max(1 - ratio, 1e-7);
end counterflowUnits;
