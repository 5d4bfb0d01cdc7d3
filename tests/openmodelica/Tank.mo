model Tank "A lag with a closed-form solution, and one of each thing that an engine must handle"
  parameter Real tau = 10;
  parameter Real gain = tau/5 "Computed unless it is given";
  parameter Real offsets[2] = {0, 0};
  parameter Real length = 2 "Structural, through n";
  parameter Integer n = integer(length);
  parameter Real warn_above = 1e9;
  parameter Real fail_above = 1e9;
  parameter Real t_root = 1e12 "After this a root has no value";
  parameter Real t_stop = 1e12;
  parameter Real ripple = 0;
  parameter Real t_rough = 1e12 "After this the steps must be tiny";
  input Real u(start = 1);
  input Real level = 3 "Has a default";
  Real x(start = 0, fixed = true);
  Real cells[n] = fill(x, n);
  output Real y = x + offsets[1] + 10*offsets[2] + ripple*sin(time);
  output Real count = size(cells, 1);
  Real negated = -x;
  Real doubled = 2*level;
  Boolean full = x > 1;
  Real spare(start = 0, fixed = true);
protected
  Real hidden = 3*x;
equation
  der(x) = (gain*u - x)/tau;
  der(spare) = 1e-12*sqrt(t_root - time) + 1e6*sin(1e9*max(time - t_rough, 0));
  assert(noEvent(x < warn_above), "the tank is \"nearly\" full", AssertionLevel.warning);
  assert(noEvent(x > 0.01*warn_above or warn_above > 1e8), "the tank is nearly empty", AssertionLevel.warning);
  assert(noEvent(x < fail_above), "the tank overflows");
  when time > t_stop then
    terminate("that is enough");
  end when;
end Tank;
