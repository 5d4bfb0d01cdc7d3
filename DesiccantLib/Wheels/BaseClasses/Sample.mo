within DesiccantLib.Wheels.BaseClasses;
model Sample "A little sorbent that comes to equilibrium with the air"
  import Air = DesiccantLib.Media.MoistAir;
  replaceable model Sorbent = Sorbents.SilicaGel constrainedby Sorbents.PartialSorbent "Sorbent";
  input Units.Temperature T = 293.15 "Temperature";
  input Units.HumidityRatio x = 0.008 "Humidity ratio";
  parameter Units.Temperature T_binding = 293.15 "Temperature at which the heat of binding is taken";
  parameter Units.Pressure p = 101325 "Total pressure";
  Sorbent sorbent(q = q, T = T, T_binding = T_binding) "The sorbent";
  Units.WaterLoad q(start = 0.1, fixed = true) "Water load";
  Units.SpecificEnthalpy h "Enthalpy of the water held, per kg of dry sorbent";
protected
  constant Units.Time tau = 0.01 "Scale of the time that it takes";
equation
  // A state finds its way over the steps of an isotherm, where iteration would not. Saturated air has no equilibrium.
  tau*der(q) = if sorbent.sorbs then (min(Air.vapourPressure(x, p), 0.98*Media.Water.saturationPressure(T)) - sorbent.p)/Media.Water.saturationPressure(T) else -q;
  h = q*Media.Water.liquidEnthalpy(T) - sorbent.h_binding;
end Sample;
