within DesiccantLib.Liquid.BaseClasses;
partial model PartialThermostat "Heats or cools solution towards a temperature"
  extends PartialSolutionComponent;
  parameter Real direction "1 to heat, -1 to cool";
  parameter Units.Temperature T_limit "Outlet temperature at y = 1";
  parameter Units.Power Q_flow_max(min = 0) = 4e5*m_flow_nominal "Greatest heat flow; the default is ample" annotation (Dialog(group = "Capacity"));
  parameter Units.PressureDifference dp_nominal(min = 0) = 2e4 "Pressure drop at the design flow" annotation (Dialog(group = "Design point"));
  Units.Power Q_flow "Heat supplied by a heater, or taken away by a cooler";
equation
  h_out = h_in + direction*Internal.clip(y, 0, 1)
    *Internal.clip(direction*(enthalpy(T_limit, inlet.h_zero, inlet.cp_zero, inlet.cp_slope) - h_in), 0, Q_flow_max/max(m_flow, 1e-6*m_flow_nominal));
  Q_flow = direction*m_flow*(h_out - h_in);
  dp = dp_nominal*(m_flow/m_flow_nominal)^2;
  account.heating = max(direction, 0)*Q_flow;
  account.cooling = max(-direction, 0)*Q_flow;
  account.electricity = 0;
end PartialThermostat;
