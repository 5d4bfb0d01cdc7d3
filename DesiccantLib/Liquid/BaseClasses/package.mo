within DesiccantLib.Liquid;
package BaseClasses "Parts of the liquid components; not part of the public interface"
  extends Icons.Package;
end BaseClasses;
