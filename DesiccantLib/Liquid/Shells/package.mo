within DesiccantLib.Liquid;
package Shells "Dimensions of compact units"
  extends Icons.Package;
end Shells;
