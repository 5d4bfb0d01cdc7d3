within DesiccantLib;
package Interfaces "Connectors and partial models"
  extends Icons.Package;
end Interfaces;
