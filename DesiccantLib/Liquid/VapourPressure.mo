within DesiccantLib.Liquid;
type VapourPressure = enumeration(
  Conde "The solution's own, which for both salts of the library is Conde's",
  FumoAbsorber "Fumo and Goswami's fit for LiCl of 25 to 40 % at 20 to 45 degC",
  FumoRegenerator "Fumo and Goswami's fit for LiCl of 25 to 40 % at 50 to 85 degC")
  "Where the vapour pressure over the solution comes from";
