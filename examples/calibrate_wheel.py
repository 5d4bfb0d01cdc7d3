"""From a table of test points to a data record. The "tests" are simulated here, with noise, so the answer is known."""

from itertools import product

import numpy as np
import pandas as pd

import desiccantlib as dl

wheel = {"sorbent": "silica-gel", "T_process": "30 degC", "x_process": "14 g/kg", "x_regeneration": "12 g/kg"}
wheel |= {"wheel.n": "7", "wheel.elements": "4"}  # one grid for the tests and the fit
plan = pd.DataFrame(
    product([4, 12, 40], [2300, 3200], [60, 80]), columns=["speed_rev_h", "V_flow_m3_h", "T_regeneration_degC"]
)
truth = dl.rate("wheel", plan, settings={**wheel, "wheel.data.Nu": 1.6, "wheel.data.chi": 0.6})

noise = np.random.default_rng(0)
tests = plan.assign(
    T_process_out_degC=noise.normal(truth["T_process_out_degC"], 0.5),
    x_process_out_g_kg=noise.normal(truth["x_process_out_g_kg"], 0.2),
)

# Only the outlets are noisy here, unlike on the test stand whose uncertainties are the default.
inputs = [
    "T_process",
    "x_process",
    "T_regeneration",
    "x_regeneration",
    "V_flow_process",
    "V_flow_regeneration",
    "speed",
]
uncertainty = dict.fromkeys(inputs, "0") | {"T_process_out": "0.5 K", "x_process_out": "0.2 g/kg"}
result = dl.calibrate(tests, ["Nu", "chi"], settings=wheel, uncertainty=uncertainty, name="MyWheel")
print(result, result.record, sep="\n\n")
