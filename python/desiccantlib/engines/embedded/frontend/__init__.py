"""From Modelica source to scalar equations, through rumoca. Only this subpackage knows rumoca's format and faults."""
