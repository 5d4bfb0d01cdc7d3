"""Schultz's two marching schemes beside the library's wheel, for the second row of his Table 2.1.

The schemes themselves are in desiccantlib/validation/marching.py, where `validate` uses them too. That module is
meant to be read and copied; it is no part of the public interface.
"""

from functools import partial

import pandas as pd

import desiccantlib as dl
from desiccantlib.validation.marching import Matrix, barlow, maclaine_cross, periodic_outlet

gel = Matrix(partial(dl.simulate, progress=False), "silica-gel", c_dry=1500)
inlets = ((30, 0.014), (80, 0.0125))

rows = []
for scheme in (maclaine_cross, barlow):
    for cells in (5, 10, 20):
        t, w = periodic_outlet(
            scheme, gel, inlets, ntu=10, by_mass_fraction=[False, True], cells=cells, steps=11 * cells
        )
        for i, potential in enumerate(("humidity ratio", "mass fraction")):
            rows.append((scheme.__name__, potential, cells, t[i], 1000 * w[i]))

wheel = dl.rate("ntu-wheel", pd.DataFrame({"ntu": [10]})).iloc[0]
rows.append(("the library's wheel", "humidity ratio", "", wheel["T_process_out_degC"], wheel["x_process_out_g_kg"]))
rows.append(("Schultz", "humidity ratio", "", 60.927, 5.603))
print(pd.DataFrame(rows, columns=["scheme", "potential", "cells", "T_degC", "x_g_kg"]).round(3).to_string(index=False))
