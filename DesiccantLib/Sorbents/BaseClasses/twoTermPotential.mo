within DesiccantLib.Sorbents.BaseClasses;
function twoTermPotential "The potential A at which q_1 exp(-(A/E_1)^2) + q_2 exp(-(A/E_2)^2) equals q"
  input Units.WaterLoad q "Load, above zero";
  input Units.WaterLoad q_1 "Capacity of the first term";
  input Real E_1(unit = "J/mol") "Characteristic energy of the first term, the larger one";
  input Units.WaterLoad q_2 "Capacity of the second term";
  input Real E_2(unit = "J/mol") "Characteristic energy of the second term";
  output Real A(unit = "J/mol") "Adsorption potential";
protected
  Real k "Ratio of the squared energies";
  Real s "The unknown, (A/E_1)^2";
  Real first "First term";
  Real second "Second term";
algorithm
  k := (E_1/E_2)^2;
  // The logarithm of the load is convex in s, so Newton's method climbs from a lower bound without overshooting.
  s := max(log((q_1 + q_2)/q)*(q_1 + q_2)/(q_1 + k*q_2), log(q_1/q));
  for iteration in 1:3 loop
    first := q_1*exp(-s);
    second := q_2*exp(-k*s);
    s := s + log((first + second)/q)*(first + second)/(first + k*second);
  end for;
  // Rounding the corner keeps the slope finite where the pores are full.
  A := E_1*sqrt(Internal.smoothMax(s, 1e-7, 2e-4));
  annotation (smoothOrder = 1);
end twoTermPotential;
