within DesiccantLib;
package Sources "Where air comes from and goes to, and simple signals"
  extends Icons.Package;
end Sources;
