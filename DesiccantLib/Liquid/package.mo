within DesiccantLib;
package Liquid "Liquid desiccants: packed towers, bubble columns and the circuit between them"
  extends Icons.Package;
  annotation (Documentation(info = "<html>
<p>Each circuit needs one <a href=\"modelica://DesiccantLib.Liquid.Pump\">Pump</a>, which sets the flow, and a <a href=\"modelica://DesiccantLib.Liquid.Tank\">Tank</a>,
which sets the pressure. Any other components go between them, in series. Give all of them the same <code>Solution</code>.
For an open circuit use a <a href=\"modelica://DesiccantLib.Liquid.Source\">Source</a> and a <a href=\"modelica://DesiccantLib.Liquid.Drain\">Drain</a>.</p>
<p>The concentration <i>w</i> is kg of salt per kg of solution. Flows may be zero but not negative.</p>
</html>"));
end Liquid;
