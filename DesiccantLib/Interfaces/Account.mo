within DesiccantLib.Interfaces;
record Account "What a component uses, exchanges and stores, apart from the flows through its ports"
  Units.Power heating "Heat supplied";
  Units.Power cooling "Heat taken away";
  Units.Power electricity "Electric power";
  Units.Power H_flow "Other energy gained: free heat and the enthalpy of water added, less what is drained or lost";
  Units.MassFlowRate mWater_flow "Water added, less water drained";
  Units.Energy E "Energy stored";
  Units.Mass mWater "Water stored";
end Account;
