within DesiccantLib.Media.LithiumChloride;
function dilutionEnthalpy "Heat released when the solution is diluted without end, per kg of salt"
  input Units.WaterLoad q "Water per kg of salt, at least 0.8";
  output Units.SpecificEnthalpy h "Integral heat of dilution at 25 degC";
algorithm
  h := 971877/(1 + q*(1.377956 + q*(-0.694377 + q*0.678493)));
  annotation (Inline = true, Documentation(info = "<html>
<p>A rational fit to the integral of Conde's differential heat of dilution, which has no closed form.
From 0.8 to 30 kg/kg its slope is within 4 kJ per kg of water of Conde's.</p>
</html>"));
end dilutionEnthalpy;
