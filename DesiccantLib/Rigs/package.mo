within DesiccantLib;
package Rigs "Test rigs that hold one component at a steady operating point"
  extends Icons.Package;
  annotation (Documentation(info = "<html>
<p>Each runs as it is. <code>desiccantlib rate</code> solves a rig for every row of a table: the columns set its parameters, and its outputs become new columns.</p>
</html>"));
end Rigs;
