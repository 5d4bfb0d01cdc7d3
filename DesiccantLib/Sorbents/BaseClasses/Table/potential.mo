within DesiccantLib.Sorbents.BaseClasses.Table;
function potential "Minus the logarithm of the relative humidity at a load"
  input Units.WaterLoad q "Load";
  input Units.Fraction phi[:] "Relative humidities of the points";
  input Units.WaterLoad load[:] "Loads of the points";
  output Real a "-ln(phi), not negative";
protected
  Real slope "Rise of ln(phi) per load in a segment";
algorithm
  a := -log(phi[1]*Internal.clip(q/load[1], 1e-6, 1));
  slope := 0;
  for i in 2:min(size(phi, 1), size(load, 1)) loop
    slope := log(phi[i]/phi[i - 1])/max(load[i] - load[i - 1], 1e-9);
    a := a - slope*(Internal.clip(q, load[i - 1], load[i]) - load[i - 1]);
  end for;
  a := max(a - slope*max(q - load[size(load, 1)], 0), 0);
end potential;
