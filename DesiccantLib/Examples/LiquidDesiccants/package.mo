within DesiccantLib.Examples;
package LiquidDesiccants "Towers, bubble columns and their plants"
  extends Icons.Package;
end LiquidDesiccants;
