"""How much does a wheel dry, and at what cost in heat? A small selection table."""

from itertools import product

import pandas as pd

import desiccantlib as dl

cases = pd.DataFrame(product([10, 14], [50, 60, 70]), columns=["x_process_g_kg", "T_regeneration_degC"])
rated = dl.rate("wheel", cases, settings={"T_process": "30 degC", "V_flow": "2300 m3/h"})

results = ["T_process_out_degC", "x_process_out_g_kg", "moisture_removal_kg_h", "specific_regeneration_heat_kJ_kg"]
print(rated[[*cases.columns, *results]].round(1).to_string(index=False))
