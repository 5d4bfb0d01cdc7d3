within DesiccantLib;
package Plants "Whole air-handling plants with their controls"
  extends Icons.Package;
  annotation (Documentation(info = "<html>
<p>A plant takes the weather as three signals. To draw your own, extend <a href=\"modelica://DesiccantLib.Plants.PartialPlant\">PartialPlant</a>.</p>
</html>"));
end Plants;
