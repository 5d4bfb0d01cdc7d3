within DesiccantLib.Sorbents.BaseClasses.SaltEnthalpy;
function temperature "The temperature T that equals T_unbound + warming*binding(q, T)"
  import Salt = DesiccantLib.Media.LithiumChloride;
  input Units.WaterLoad q "Water per kg of salt";
  input Units.Temperature T_unbound "Temperature without any heat of binding";
  input Real warming(unit = "kg.K/J") "Rise in temperature per unit of that heat";
  output Units.Temperature T "Temperature";
protected
  Units.Temperature T_hydrate "With the heat of the hydrates alone";
  Units.WaterLoad excess "Water beyond the hydrate's";
  Units.TemperatureDifference u "Linear coefficient of the quadratic equation";
algorithm
  T := T_unbound + warming*molten(q);

  T_hydrate := T_unbound + warming*dh_monohydrate*min(q, Salt.q_monohydrate);
  excess := Internal.clip(q - Salt.q_monohydrate, 0, q_crystals);
  u := T_warm - T_hydrate - warming*dh_warm*excess;
  T := max(T, min(T_warm - (u + sqrt(u*u + 4*warming*k_warm*excess + 1e-6))/2, Salt.T_anhydrous));

  T_hydrate := T_hydrate + warming*dh_dihydrate*min(excess, Salt.q_monohydrate);
  excess := Internal.clip(q - 2*Salt.q_monohydrate, 0, q_crystals);
  u := T_cold - T_hydrate - warming*dh_cold*excess;
  T := max(T, min(T_cold - (u + sqrt(u*u + 4*warming*k_cold*excess + 1e-6))/2, Salt.T_dihydrate));
end temperature;
