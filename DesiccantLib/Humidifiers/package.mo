within DesiccantLib;
package Humidifiers "Evaporative coolers"
  extends Icons.Package;
end Humidifiers;
