within DesiccantLib.Liquid.BaseClasses;
function chamberArea "Integral over height of a side chamber's width, Hammad's eq. 1, up to a constant"
  input Units.Length z "Height above the bottom of the shell";
  input Units.Length radius "Radius of the shell";
  input Units.Length half_width "Half the width of the middle chamber";
  output Units.Area A "Area";
protected
  Real s "Height above the axis, in radii";
algorithm
  s := Internal.clip(z/radius - 1, -1, 1);
  A := radius^2*(s*sqrt(1 - s^2) + asin(s))/2 - half_width*z;
end chamberArea;
