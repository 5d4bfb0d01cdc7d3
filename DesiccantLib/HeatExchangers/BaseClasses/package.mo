within DesiccantLib.HeatExchangers;
package BaseClasses "Parts of the heat exchangers"
  extends Icons.Package;
end BaseClasses;
