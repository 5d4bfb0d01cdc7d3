"""Two ways to a sorbent of your own: a few lines of Modelica, or measured points."""

from pathlib import Path

import pandas as pd

import desiccantlib as dl

cases = pd.DataFrame({"T_regeneration_degC": [60, 80], "ntu": 5})

formula = dl.rate("ntu-wheel", cases, settings={"sorbent": "linear-gel"}, file=Path(__file__).with_name("LinearGel.mo"))

points = pd.DataFrame({"phi": [0.1, 0.2, 0.35, 0.6, 0.9], "load": [0.045, 0.09, 0.158, 0.27, 0.405]})
settings = {"sorbent": "tabulated", "Sorbent.phi": points["phi"], "Sorbent.load": points["load"]}
table = dl.rate("ntu-wheel", cases, settings=settings)

column = "x_process_out_g_kg"
print(cases.assign(formula_g_kg=formula[column], table_g_kg=table[column]).round(2).to_string(index=False))
