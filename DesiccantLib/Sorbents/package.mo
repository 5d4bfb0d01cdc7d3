within DesiccantLib;
package Sorbents "Materials that take up water: isotherm and heat of sorption"
  extends Icons.Package;
  annotation (Documentation(info = "<html>
<p>Choose one in a wheel's dialog. For one of your own, extend
<a href=\"modelica://DesiccantLib.Sorbents.PartialSorbent\">PartialSorbent</a>.</p>
</html>"));
end Sorbents;
