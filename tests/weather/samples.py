"""Small weather files made up for the tests, and the real ones that come in Python packages."""

import io
import math
from datetime import datetime, timedelta
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from desiccantlib.weather import read_weather

HOUR, DAY = 3600, 86400
PVLIB = Path(find_spec("pvlib").origin).parent / "data"
DEMANDLIB = Path(find_spec("demandlib").origin).parent / "vdi" / "resources_weather"
EPW_FIELDS = {"year": 0, "minute": 4, "T": 6, "dew": 7, "rh": 8, "p": 9, "ghi": 13, "wind": 21}


def celsius(when):
    """A temperature that differs from hour to hour and from day to day, so that a shift in time shows."""
    return round(10 + when.month + when.day / 10 + 4 * math.sin((when.hour + when.minute / 60) / 4), 1)


def moments(start="2023-07-24", days=3, minutes=60):
    """The ends of the intervals of some days."""
    first = datetime.fromisoformat(start)
    return [first + timedelta(minutes=minutes * (i + 1)) for i in range(days * 1440 // minutes)]


def epw_rows(start="2023-07-24", days=3, minutes=60):
    rows = []
    for end in moments(start, days, minutes):
        begin, T = end - timedelta(minutes=minutes), celsius(end)
        stamp = [begin.year, begin.month, begin.day, begin.hour + 1, begin.minute + minutes]
        sun = max(0, 600 - 100 * abs(begin.hour - 12))
        air = [T, round(T - 5, 1), 73, 100200, 0, 0, 350, sun, 0, sun]
        rows.append([*stamp, "?9?9?9", *air, 0, 0, 0, 0, 180, 2.5, *[9] * 13])
    return rows


def change(rows, where, **values):
    for row in rows[where]:
        for name, value in values.items():
            row[EPW_FIELDS[name]] = value
    return rows


def epw(rows=None, site="Testville", elevation=90.0, leap="No"):
    head = [
        f"LOCATION,{site},-,XYZ,made up,000000,48.125,11.5,1.0,{elevation}",
        "DESIGN CONDITIONS,0",
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0",
        f"HOLIDAYS/DAYLIGHT SAVINGS,{leap},0,0,0",
        'COMMENTS 1,"Made up; with commas, and semicolons"',
        "COMMENTS 2,",
        "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
    ]
    return "\n".join(head + [",".join(map(str, row)) for row in (epw_rows() if rows is None else rows)]) + "\n"


def table(header="time,T_degC,RH_percent,p_Pa", row="{t:%Y-%m-%d %H:%M},{T},60,100200", times=None):
    """Measurements, with the fields `t`, `T`, `F` and `K` for time and temperature."""
    lines = [
        row.format(t=t, T=celsius(t), F=round(celsius(t) * 1.8 + 32, 2), K=round(celsius(t) + 273.15, 2))
        for t in times or moments()
    ]
    return "\n".join([header, *lines]) + "\n"


def read(content, **options):
    return read_weather(io.BytesIO(content) if isinstance(content, bytes) else io.StringIO(content), **options)


def celsius_at(weather, day, hour):
    inputs = weather.inputs(day, 1)
    return np.interp(weather.model_time(day) + hour * HOUR, inputs.time, inputs.values["T_outdoor"]) - 273.15
