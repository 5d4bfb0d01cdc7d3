within DesiccantLib;
package Solar "Solar heat for regeneration"
  extends Icons.Package;
end Solar;
