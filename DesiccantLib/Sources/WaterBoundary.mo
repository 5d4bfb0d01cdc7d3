within DesiccantLib.Sources;
model WaterBoundary "Water of a given pressure and temperature, such as a return main"
  parameter Units.PressureSetting p = 2e5 "Pressure";
  parameter Units.Temperature T(min = 273.15, max = 423.15) = 293.15 "Temperature of water that leaves it";
  Interfaces.WaterPort port "Water" annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  port.p = p;
  port.h_outflow = Media.Water.liquidEnthalpy(T);
  annotation (
    defaultComponentName = "returnMain",
    Icon(graphics = {
      Ellipse(extent = {{-100, 100}, {100, -100}}, lineColor = {0, 40, 130}, fillColor = {190, 205, 240}, fillPattern = FillPattern.Solid),
      Text(extent = {{-150, 145}, {150, 105}}, textColor = {0, 0, 255}, textString = "%name")}),
    Documentation(info = "<html><p>Takes or gives any flow.</p></html>"));
end WaterBoundary;
