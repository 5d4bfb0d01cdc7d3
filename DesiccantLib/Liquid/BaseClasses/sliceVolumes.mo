within DesiccantLib.Liquid.BaseClasses;
function sliceVolumes "Volumes of equally high slices of a side chamber, as far as they lie between two heights"
  input Integer n "Slices";
  input Units.Length radius "Radius of the shell";
  input Units.Length half_width "Half the width of the middle chamber";
  input Units.Length length "Length of the shell";
  input Units.Length z_bottom "Bottom of the first slice";
  input Units.Length z_top "Top of the last slice";
  input Units.Length low "Height below which nothing counts";
  input Units.Length high "Height above which nothing counts";
  output Units.Volume V[n] "Volumes";
algorithm
  for i in 1:n loop
    V[i] := length*(chamberArea(Internal.clip(z_bottom + (z_top - z_bottom)*i/n, low, high), radius, half_width)
      - chamberArea(Internal.clip(z_bottom + (z_top - z_bottom)*(i - 1)/n, low, high), radius, half_width));
  end for;
end sliceVolumes;
