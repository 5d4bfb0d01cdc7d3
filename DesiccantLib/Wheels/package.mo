within DesiccantLib;
package Wheels "Sorption wheels"
  extends Icons.Package;
end Wheels;
