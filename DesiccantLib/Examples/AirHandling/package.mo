within DesiccantLib.Examples;
package AirHandling "Coils, fans and controllers"
  extends Icons.Package;
end AirHandling;
