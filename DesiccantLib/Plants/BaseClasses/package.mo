within DesiccantLib.Plants;
package BaseClasses "Parts of the plants"
  extends Icons.Package;
end BaseClasses;
