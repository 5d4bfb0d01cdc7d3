within DesiccantLib.Plants.BaseClasses;
partial model PartialWheelPlant "The settings that plants with a sorption wheel share"
  extends PartialPlant;
  replaceable model Sorbent = Sorbents.LithiumChloride constrainedby Sorbents.PartialSorbent "Sorbent of the wheel"
    annotation (choicesAllMatching = true, Dialog(group = "Wheel"));
  replaceable model WheelModel = Wheels.Continuous constrainedby Wheels.PartialRotor "How the wheel is modelled"
    annotation (choicesAllMatching = true, Dialog(group = "Wheel"));
  parameter Units.RotationalSpeed speed(min = 0, max = 2) = 20/3600 "Speed of the wheel while it dries" annotation (Dialog(group = "Wheel"));
  parameter Units.Temperature T_regeneration_max(min = 293.15, max = 423.15) = 343.15 "Hottest regeneration air" annotation (Dialog(group = "Wheel"));
  parameter Units.Temperature T_frost(min = 223.15, max = 293.15) = 270.15 "Colder outdoor air is preheated to this, against frost" annotation (Dialog(group = "Wheel"));
end PartialWheelPlant;
