within DesiccantLib.Examples;
package Systems "Whole plants on real weather"
  extends Icons.Package;
end Systems;
