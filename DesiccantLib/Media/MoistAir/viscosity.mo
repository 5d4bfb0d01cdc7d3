within DesiccantLib.Media.MoistAir;
function viscosity "Dynamic viscosity of air by Sutherland's law, neglecting the vapour"
  input Units.Temperature T "Temperature";
  output Units.DynamicViscosity mu "Viscosity";
algorithm
  mu := 1.458e-6*T*sqrt(T)/(T + 110.4);
  annotation (Inline = true);
end viscosity;
