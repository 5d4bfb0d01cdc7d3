within DesiccantLib.Wheels;
package BaseClasses "Parts of the wheels"
  extends Icons.Package;
end BaseClasses;
