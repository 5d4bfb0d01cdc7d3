within DesiccantLib.Sorbents.BaseClasses.Table;
function integral "The integral of the potential from zero to a load"
  input Units.WaterLoad q "Load";
  input Units.Fraction phi[:] "Relative humidities of the points";
  input Units.WaterLoad load[:] "Loads of the points";
  output Real area "Integral of -ln(phi) over the load";
protected
  Real slope "Rise of ln(phi) per load in a segment";
  Units.WaterLoad span "Part of a segment that lies below q";
algorithm
  span := Internal.clip(q, 1e-6*load[1], load[1]);
  area := span*(1 - log(phi[1]*span/load[1]));
  slope := 0;
  for i in 2:min(size(phi, 1), size(load, 1)) loop
    slope := log(phi[i]/phi[i - 1])/max(load[i] - load[i - 1], 1e-9);
    span := Internal.clip(q, load[i - 1], load[i]) - load[i - 1];
    area := area - span*(log(phi[i - 1]) + slope*span/2);
  end for;
  span := Internal.clip(q - load[size(load, 1)], 0, -log(phi[size(phi, 1)])/max(slope, 1e-9));
  area := area - span*(log(phi[size(phi, 1)]) + slope*span/2);
end integral;
