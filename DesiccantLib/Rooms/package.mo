within DesiccantLib;
package Rooms "What a plant supplies"
  extends Icons.Package;
end Rooms;
