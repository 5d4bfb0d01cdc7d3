within DesiccantLib.Wheels.Data;
record Generic "A wheel with sinusoidal channels; extend it to describe your own"
  extends Icons.Record;
  parameter Units.Length diameter(min = 0.01, max = 10) = 0.895 "Diameter of the matrix" annotation (Dialog(group = "Wheel"));
  parameter Units.Length depth(min = 0.005, max = 2) = 0.25 "Depth in the direction of flow" annotation (Dialog(group = "Wheel"));
  parameter Units.Fraction process_share(min = 0.05, max = 0.95) = 0.5 "Share of the face in the process air" annotation (Dialog(group = "Wheel"));
  parameter Units.VolumeFlowRate V_flow_nominal(min = 1e-7) = 2300/3600*(diameter/0.895)^2 "Design flow of each stream, from which the grid is chosen"
    annotation (Dialog(group = "Wheel"));
  parameter Units.Length channel_height(min = 1e-4, max = 0.02) = 2e-3 "Height of the corrugation" annotation (Dialog(group = "Channel"));
  parameter Units.Length channel_width(min = 1e-4, max = 0.05) = 3.4e-3 "Wavelength of the corrugation" annotation (Dialog(group = "Channel"));
  parameter Units.Length wall_thickness(min = 0, max = 0.005) = 0.125e-3 "Thickness of the sheet" annotation (Dialog(group = "Channel"));
  parameter Units.Fraction aspect(min = 0.1, max = 2) = channel_height/channel_width "Height over width" annotation (Dialog(tab = "Derived"));
  parameter Units.Length hydraulic_diameter(min = 1e-5) = channel_height*(1.0542 + aspect*(-0.466 + aspect*(-0.118 + aspect*(0.1794 - 0.0436*aspect))))
    "Hydraulic diameter" annotation (Dialog(tab = "Derived"));
  parameter Units.Fraction open_area(min = 0.1, max = 1) = 1/(1 + 2*wall_thickness/hydraulic_diameter) "Share of the face that is open to the air"
    annotation (Dialog(tab = "Derived"));
  parameter Units.AreaPerVolume specific_area(min = 1) = 4*open_area/hydraulic_diameter "Transfer area per volume of matrix" annotation (Dialog(tab = "Derived"));
  parameter Real Nu(min = 0.01) = 1.1791*(1 + aspect*(2.7701 + aspect*(-3.1901 + aspect*(1.9975 - 0.4966*aspect))))
    "Nusselt number of fully developed flow at a uniform wall temperature" annotation (Dialog(tab = "Derived"));
  parameter Real fRe(min = 0) = 9.5687*(1 + aspect*(0.0772 + aspect*(0.8619 + aspect*(-0.8314 + aspect*(0.2907 - 0.0338*aspect)))))
    "Fanning friction factor times Reynolds number" annotation (Dialog(tab = "Derived"));
  parameter Units.Density density(min = 0.01) = 129.5 "Carrier per volume of matrix" annotation (Dialog(group = "Matrix"));
  parameter Units.SpecificHeatCapacity c_carrier(min = 0) = 1300 "Heat capacity of the carrier" annotation (Dialog(group = "Matrix"));
  parameter Units.Fraction chi(min = 0) = 0 "Sorbent per kg of carrier; 0 takes what is typical of the sorbent" annotation (Dialog(group = "Matrix"));
  parameter Real Le(min = 0.1) = 1 "Overall Lewis number; above 1 where diffusion in the sorbent matters" annotation (Dialog(group = "Matrix"));
  parameter Units.Fraction solution_capacity(min = 0) = 1 "Salt solution that a kg of carrier holds before it drips" annotation (Dialog(group = "Matrix"));
  annotation (
    defaultComponentName = "data",
    defaultComponentPrefixes = "parameter",
    Documentation(info = "<html>
<p>The values on the tab <i>Derived</i> follow from the channel by the usual polynomial fits for sine ducts. For aspect ratios of 0.4 to 1.5 they are within
2.6 % of finite-element solutions. Set them yourself for another shape of channel.</p>
</html>"));
end Generic;
