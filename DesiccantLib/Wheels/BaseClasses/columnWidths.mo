within DesiccantLib.Wheels.BaseClasses;
function columnWidths "Shares of the circumference that the columns of the continuous wheel stand for"
  input Integer elements "Elements in a sector";
  input Real stretch "Exponent that shortens the first elements";
  input Units.Fraction process_share "Share of the process sector";
  input Units.Fraction first_span "Share of the process sector that its first element spans, or 0";
  output Units.Fraction width[4*elements] "Shares, from the start of the process sector";
protected
  Units.Fraction span "Share of its sector that an element spans";
algorithm
  for e in 1:elements loop
    span := (e/elements)^stretch - ((e - 1)/elements)^stretch;
    // 3/4 and 1/4 are the weights of the two Radau nodes.
    width[2*(elements + e) - 1] := 0.75*span*(1 - process_share);
    width[2*(elements + e)] := 0.25*span*(1 - process_share);
    span := if first_span <= 0 or elements == 1 then span elseif e == 1 then first_span
      else (1 - first_span)*(((e - 1)/max(elements - 1, 1))^stretch - (max(e - 2, 0)/max(elements - 1, 1))^stretch);
    width[2*e - 1] := 0.75*span*process_share;
    width[2*e] := 0.25*span*process_share;
  end for;
end columnWidths;
