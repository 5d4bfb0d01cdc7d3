within DesiccantLib;
package Media "Properties of moist air, water and salt solutions"
  extends Icons.Package;
  annotation (Documentation(info = "<html>
<p>Plain functions. Enthalpy is zero for dry air and for liquid water at 0 &deg;C.</p>
</html>"));
end Media;
