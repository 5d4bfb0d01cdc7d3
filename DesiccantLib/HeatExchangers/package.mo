within DesiccantLib;
package HeatExchangers "Heaters, coolers and heat recovery"
  extends Icons.Package;
end HeatExchangers;
