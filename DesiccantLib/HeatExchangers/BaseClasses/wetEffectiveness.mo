within DesiccantLib.HeatExchangers.BaseClasses;
function wetEffectiveness "Air-side enthalpy effectiveness of a wet counterflow coil"
  input Units.Temperature T_water "Inlet temperature of the water";
  input Units.TemperatureDifference dT "Interval above it over which the saturation line is taken as straight";
  input Units.Pressure p "Total pressure";
  input Units.MassFlowRate G_air "Air-side conductance over the air's heat capacity";
  input Units.ThermalConductance UA_water "Water-side conductance";
  input Units.MassFlowRate m_flow "Dry air";
  input Units.ThermalConductance C_water "Capacity rate of the water";
  output Units.Fraction share "Fall in the air's enthalpy over its excess above air saturated at T_water";
protected
  Units.SpecificHeatCapacity slope "Slope of the saturated enthalpy";
algorithm
  slope := (saturatedEnthalpy(T_water + dT, p) - saturatedEnthalpy(T_water, p))/dT;
  share := counterflow(1/(1/G_air + slope/UA_water), m_flow, C_water/slope);
end wetEffectiveness;
