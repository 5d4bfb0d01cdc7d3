within DesiccantLib;
package Sensors "Sensors in an air stream"
  extends Icons.Package;
end Sensors;
