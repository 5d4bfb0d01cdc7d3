within DesiccantLib.Validation;
package Sorption "The sorbents' isotherms and heats"
  extends Icons.Package;
end Sorption;
