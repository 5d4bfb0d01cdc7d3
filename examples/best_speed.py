"""At which speed does a silica-gel wheel dry best? Too slow and it is spent; too fast and it carries heat over."""

import pandas as pd

import desiccantlib as dl

speeds = pd.DataFrame({"speed_rev_h": [15, 20, 25, 30, 40, 60, 90]})
for celsius in (60, 80, 100):
    settings = {"sorbent": "silica-gel", "T_regeneration": f"{celsius} degC", "depth": "150 mm"}
    rated = dl.rate("wheel", speeds, settings=settings)
    best = rated.loc[rated["x_process_out_g_kg"].idxmin()]
    print(f"regenerated at {celsius} °C: {best['x_process_out_g_kg']:.2f} g/kg at {best['speed_rev_h']:.0f} rev/h")
