within DesiccantLib.Wheels.BaseClasses;
model DrivenRig "The wheel rig with inlets, flows and speed that follow time series"
  extends Rigs.Wheel(
    processAir(use_T_in = true, use_x_in = true, use_V_flow_in = true),
    regenerationAir(use_T_in = true, use_x_in = true, use_V_flow_in = true),
    wheel(use_speed_in = true));
  input Units.Temperature T_process_in "Temperature of the process air";
  input Units.HumidityRatio x_process_in "Humidity ratio of the process air";
  input Units.VolumeFlowRate V_flow_process_in "Flow of the process air";
  input Units.Temperature T_regeneration_in "Temperature of the regeneration air";
  input Units.HumidityRatio x_regeneration_in "Humidity ratio of the regeneration air";
  input Units.VolumeFlowRate V_flow_regeneration_in "Flow of the regeneration air";
  input Units.RotationalSpeed speed_in "Speed";
equation
  processAir.T_in = T_process_in;
  processAir.x_in = x_process_in;
  processAir.V_flow_in = V_flow_process_in;
  regenerationAir.T_in = T_regeneration_in;
  regenerationAir.x_in = x_regeneration_in;
  regenerationAir.V_flow_in = V_flow_regeneration_in;
  wheel.speed_in = speed_in;
end DrivenRig;
