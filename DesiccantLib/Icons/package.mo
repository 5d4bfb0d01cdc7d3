within DesiccantLib;
package Icons "Icons that several classes share"
  extends Icons.Package;
end Icons;
