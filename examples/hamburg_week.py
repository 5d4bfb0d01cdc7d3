"""The desiccant plant in Hamburg's most humid week, with its report in the folder hamburg-week."""

import desiccantlib as dl

week = dl.run("desiccant-assisted", "hamburg", start="07-25", days=7, out="hamburg-week")
print(week)

running = week.timeseries[week.timeseries["operating"] > 0.5]
print(f"\nRegeneration air reaches {running['T_regeneration_degC'].max():.1f} degC.\n")
print(running[["heating_kW", "cooling_kW"]].resample("D").max().round(1))
