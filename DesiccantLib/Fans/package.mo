within DesiccantLib;
package Fans "Fans"
  extends Icons.Package;
end Fans;
