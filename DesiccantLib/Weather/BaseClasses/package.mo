within DesiccantLib.Weather;
package BaseClasses "Parts of the weather blocks"
  extends Icons.Package;
end BaseClasses;
