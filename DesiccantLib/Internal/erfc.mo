within DesiccantLib.Internal;
function erfc "Complementary error function, within 1.5e-7 (Abramowitz and Stegun, 7.1.26)"
  input Real u "Argument, not negative";
  output Real y "erfc(u)";
protected
  Real t "Variable of the polynomial";
algorithm
  t := 1/(1 + 0.3275911*u);
  y := t*(0.254829592 + t*(-0.284496736 + t*(1.421413741 + t*(-1.453152027 + t*1.061405429))))*exp(-u*u);
  annotation (Inline = true, smoothOrder = 1);
end erfc;
