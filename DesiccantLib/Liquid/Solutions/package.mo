within DesiccantLib.Liquid;
package Solutions "Aqueous salt solutions"
  extends Icons.Package;
end Solutions;
