within DesiccantLib.Weather.BaseClasses;
function interpolate "Value between the rows of a table whose first row follows its last"
  input Real table[:, 3] "Evenly spaced rows";
  input Integer column "Column to read";
  input Real position "Steps from the first row, of any sign and size";
  output Real y "Interpolated value";
protected
  Real below "Whole steps from the first row";
  Integer i "Row at or before the position";
  Integer j "Row after it";
algorithm
  // Inside a function, rounding makes no events, so the solver need not stop at every row.
  below := floor(position);
  i := integer(below - size(table, 1)*floor((below + 0.5)/size(table, 1))) + 1;
  j := if i < size(table, 1) then i + 1 else 1;
  y := table[i, column] + (position - below)*(table[j, column] - table[i, column]);
end interpolate;
