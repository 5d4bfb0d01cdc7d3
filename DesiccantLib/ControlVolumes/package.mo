within DesiccantLib;
package ControlVolumes "The cells of air and of desiccant from which wheels are built"
  extends Icons.Package;
end ControlVolumes;
