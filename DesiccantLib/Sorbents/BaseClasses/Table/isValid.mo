within DesiccantLib.Sorbents.BaseClasses.Table;
function isValid "Whether the points make an isotherm"
  input Units.Fraction phi[:] "Relative humidities";
  input Units.WaterLoad load[:] "Loads";
  output Boolean valid "True if there are at least two pairs, and both values rise";
algorithm
  valid := size(phi, 1) == size(load, 1) and size(phi, 1) > 1;
  for i in 2:min(size(phi, 1), size(load, 1)) loop
    valid := valid and phi[i] > phi[i - 1] and load[i] > load[i - 1];
  end for;
end isValid;
