within DesiccantLib.Wheels.BaseClasses;
function products "Each value of one list times each of another, in the order of a wheel's cells"
  input Real slow[:] "The list that runs slowest";
  input Real fast[:] "The list that runs within each of its values";
  input Integer copies "How often each product is repeated";
  output Real y[size(slow, 1)*size(fast, 1)*copies] "Products";
algorithm
  for j in 1:size(slow, 1) loop
    for r in 1:size(fast, 1) loop
      for i in 1:copies loop
        y[((j - 1)*size(fast, 1) + r - 1)*copies + i] := slow[j]*fast[r];
      end for;
    end for;
  end for;
end products;
