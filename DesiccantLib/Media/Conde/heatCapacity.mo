within DesiccantLib.Media.Conde;
function heatCapacity "Heat capacity of the solution"
  input Real f_1 "Effect of the salt at its concentration";
  input Units.Temperature T "Temperature, above 0 degC";
  output Units.SpecificHeatCapacity cp "Heat capacity";
protected
  Real s "Reduced temperature";
algorithm
  s := T/228 - 1;
  cp := 1e3*(88.7891 - 120.1958*s^0.02 - 16.9264*s^0.04 + 52.4654*s^0.06 + 0.10826*s^1.8 + 0.46988*s^8)
    *(1 - f_1*(58.5225*s^0.02 - 105.6343*s^0.04 + 47.7948*s^0.06));
  annotation (Inline = true, Documentation(info = "<html>
<p>The first factor is Conde's heat capacity of water, which is 1 % below IAPWS.</p>
</html>"));
end heatCapacity;
