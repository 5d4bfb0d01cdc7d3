within DesiccantLib.Liquid.Packings;
record Hiflow "Polypropylene Hiflow rings of 25 mm, as in Fumo and Goswami's tower"
  extends Generic(size = 0.0254, specific_area = 210, voidage = 0.92, critical_tension = 0.033, wetting_factor = 1.1, resistance = 0.75);
  annotation (
    defaultComponentName = "packing",
    defaultComponentPrefixes = "parameter",
    Documentation(info = "<html>
<p>Size and surface are the paper's. <b>The wetting factor is fitted</b>, by least squares on the relative change in humidity in 19 of the paper's runs, with its own vapour
pressures. It stands for the paper's unpublished correction, scales the area but not the film coefficients, and also takes up any error in the critical surface tension, which the paper does not give.
The other values are typical of such rings and are not from a data sheet.</p>
</html>"));
end Hiflow;
