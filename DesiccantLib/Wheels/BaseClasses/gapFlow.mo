within DesiccantLib.Wheels.BaseClasses;
function gapFlow "Air through the gap of a seal"
  input Units.Area A "Effective area of the gap";
  input Units.PressureDifference dp "Pressure difference across it";
  output Units.MassFlowRate m_flow "Dry air, with the sign of the pressure difference";
algorithm
  // The square root turns linear below 1 Pa, as the flow turns laminar.
  m_flow := A*sqrt(2*Media.MoistAir.rho_standard)*dp/(dp^2 + 1)^0.25;
  annotation (Inline = true);
end gapFlow;
