"""Seeded property tests: how a file is saved never changes the weather, and no damage ever crashes a reader."""

import csv
import io
import warnings
from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from desiccantlib import DesiccantLibWarning, InputError
from desiccantlib.tables import read_table
from weather.samples import DEMANDLIB, PVLIB, celsius, epw, epw_rows, moments, read, table

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)
separators, marks = st.sampled_from(",;\t|"), st.sampled_from(".,")


def saved(rows, separator, newline="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=newline, quoting=quoting).writerows(rows)
    return text.getvalue()


@seeded
@given(
    start=st.dates(date(1990, 1, 1), date(2040, 1, 1)),
    minutes=st.sampled_from([20, 60, 180]),
    form=st.sampled_from(
        ["%Y-%m-%dT%H:%M:%S", "%d.%m.%Y %H:%M", "%m/%d/%Y %I:%M %p", "%d/%m/%Y %H:%M", "%d %b %Y %H:%M"]
    ),
    order=st.permutations(range(4)),
    case=st.sampled_from([str, str.upper, str.lower]),
    dialect=st.tuples(separators, st.sampled_from(["\n", "\r\n"]), st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
    mark=marks,
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    title=st.booleans(),
)
def test_any_dialect_gives_the_same_weather(start, minutes, form, order, case, dialect, mark, encoding, title):
    times = moments(start.isoformat(), 2, minutes)
    rows = [[case(name) for name in ("Time", "Temperature (°C)", "RH [%]", "Pressure hPa")]]
    rows += [[f"{t:{form}}", str(celsius(t)).replace(".", mark), "60", f"1002{mark}0"] for t in times]
    rows = [["Roof; north, 2nd floor"], []] * title + [[row[i] for i in order] for row in rows]
    assert read(saved(rows, *dialect).encode(encoding)).digest == read(table(times=times)).digest


@seeded
@given(st.lists(st.floats(-1e9, 1e9), min_size=1, max_size=5), separators, marks)
def test_numbers_read_back_exactly(numbers, separator, mark):
    rows = [("a", "b"), *((f"0{mark}5", repr(number).replace(".", mark)) for number in numbers)]
    found = read_table(io.StringIO(saved(rows, separator)))
    assert [found.value(row, found.find("b")) for row in found.rows] == numbers


def head(path, lines):
    return b"".join(path.read_bytes().splitlines(keepends=True)[:lines])


SAMPLES = {
    "epw": epw(epw_rows(days=1)[:8]).encode(),
    "table": table(times=moments()[20:28]).encode(),
    "parts": table("year;month;day;hour;T °C;x;p", "{t:%Y;%m;%d;%H};{T};8,5;1002", moments()[20:28]).encode(),
    "tmy2": head(PVLIB / "12839.tm2", 6),
    "tmy3": head(PVLIB / "703165TY.csv", 6),
    "try": head(DEMANDLIB / "TRY2010_03_Jahr.dat", 46),
    "mos": b"#1\ndouble tab1(3,5)\n#LOCATION,a,,,,,1,2,3,4\n0 9 5 70 99000\n3600 9 5 70 99000\n7200 9 5 70 99000",
}
JUNK = [b"", b"\n", b",", b";", b'"', b" ", b"-", b"0", b"9", b"99999", b"1e308", b"nan", b"\xff", b"\0", b":", b"T"]


@pytest.mark.parametrize("kind", SAMPLES)
def test_damage_gives_possible_weather_or_one_line(kind):
    random = np.random.default_rng(5)
    assert len(read(SAMPLES[kind]).time) >= 3
    for _ in range(150):
        content = bytearray(SAMPLES[kind])
        for _ in range(random.integers(1, 4)):
            at = max(0, len(content) - random.integers(1, min(len(content), 1000) + 1))
            content[at : at + random.choice([0, 1, 2, 8])] = JUNK[random.integers(len(JUNK))]
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", DesiccantLibWarning)
                weather = read(bytes(content))
        except InputError as error:
            assert "\n" not in str(error)
        else:
            assert np.all((weather.T > 180) & (weather.T < 345) & (weather.x >= 0) & (weather.x < 1))
            assert np.all(np.diff(weather.time) == weather.step)
            assert weather.summary()["rows"] >= 2
