within DesiccantLib.Wheels.BaseClasses;
model Sector "One air stream of a wheel: its transfer coefficients, pressure drop, bypass and outlet"
  extends Interfaces.PartialAirStream;
  import Air = DesiccantLib.Media.MoistAir;
  parameter Data.Generic data "Dimensions and carrier";
  parameter Units.Fraction share = 0.5 "Share of the face";
  parameter Units.Volume V = 0.1 "Volume of the whole matrix";
  parameter Integer n = 1 "Cells along the channel";
  parameter Real Ntu = 0 "Prescribed transfer units, or 0";
  parameter Boolean sorbs = true "False if the matrix takes up no water";
  parameter Units.Temperature T_start = 293.15 "Outlet temperature at the start";
  parameter Units.HumidityRatio x_start = 0.008 "Outlet humidity ratio at the start";
  input Units.Fraction bypass = 0 "Share of the air that goes round the matrix";
  input Units.Temperature T_film = 293.15 "Temperature for the air's transport properties";
  input Units.Fraction unevenness = 1 "Pressure drop in the channels over that in uniform ones";
  Interfaces.RealInput x_matrix(final unit = "kg/kg") "Mean humidity ratio of the air leaving the matrix";
  Interfaces.RealInput h_matrix(final unit = "J/kg") "Mean enthalpy of the air leaving the matrix";
  Units.MassFlowRate mMatrix_flow "Dry air through the matrix";
  Units.Pressure p "Mean pressure in the channels";
  Units.Velocity v "Velocity in the channels";
  Real entrance "Reynolds number times hydraulic diameter, over four times the depth";
  Real Gz "Graetz number";
  Units.HeatTransferCoefficient alpha "Heat transfer coefficient";
  Units.MassFlowRate G "Transfer units times flow";
  Units.Fraction eps_heat "Effectiveness of one cell for heat";
  Units.Fraction eps_moisture "Effectiveness of one cell for moisture";
  ControlVolumes.Plenum outlet(
    m = tau_outlet*data.V_flow_nominal*Air.rho_standard,
    T_start = T_start,
    x_start = x_start,
    m_flow = m_flow,
    h_in = h_matrix + open*(h_in - h_matrix),
    x_in = x_matrix + open*(x_in - x_matrix),
    p = port_b.p) "Where the air from the matrix and from the bypass mix";
protected
  constant Units.Time tau_outlet = 0.5 "Time that the design flow spends in the outlet";
  parameter Units.Area A_open = share*(1 - data.blocked_share)*data.open_area*V/data.depth "Open face area";
  Units.Fraction open "Share bypassed, between 0 and 1";
equation
  open = Internal.clip(bypass, 0, 1);
  mMatrix_flow = (1 - open)*m_flow;
  p = port_b.p + dp/2;
  v = mMatrix_flow*Air.specificVolume(T_film, x_in, port_b.p)/A_open;
  entrance = abs(mMatrix_flow)/A_open*data.hydraulic_diameter^2/(4*Air.viscosity(T_film)*data.depth);
  dp = 2*(unevenness*(data.fRe + data.K_channel*entrance) + data.K_faces*entrance)*Air.viscosity(T_film)*v*data.depth/data.hydraulic_diameter^2;
  Gz = abs(mMatrix_flow)/A_open*Air.heatCapacity(x_in)*data.hydraulic_diameter^2/(Air.conductivity(T_film)*data.depth);
  alpha = (data.Nu + (if abs(data.Nu_slope) > 0 then data.Nu_slope*min(Gz/4, 0.6) else 0.0668*Gz/(1 + 0.04*(Gz + 1e-3)^(2/3))))
    *Air.conductivity(T_film)/data.hydraulic_diameter;
  G = if Ntu > 0 then Ntu*abs(mMatrix_flow) else alpha*share*(1 - data.blocked_share)*V*data.specific_area/Air.heatCapacity(x_in);
  eps_heat = ControlVolumes.cellEffectiveness(G/n, mMatrix_flow);
  eps_moisture = if sorbs then ControlVolumes.cellEffectiveness(G/n/data.Le, mMatrix_flow) else 0;
  x_out = outlet.x;
  h_out = outlet.h;
  annotation (Icon(graphics = {
    Rectangle(extent = {{-100, 50}, {100, -50}}, lineColor = {0, 127, 255}, fillColor = {215, 235, 255}, fillPattern = FillPattern.Horizontal)}));
end Sector;
