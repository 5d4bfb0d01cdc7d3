within DesiccantLib;
package Controls "Schedules and controllers"
  extends Icons.Package;
end Controls;
