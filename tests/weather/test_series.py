import pickle
import subprocess
import sys
from dataclasses import replace
from datetime import datetime

import numpy as np
import pandas as pd
import pvlib
import pytest

from desiccantlib import DesiccantLibWarning, InputError
from desiccantlib.weather import read_weather
from weather.samples import DAY, HOUR, change, epw, epw_rows, moments, read, table

YEAR, PART = read_weather("hamburg"), read(epw())


def test_a_week_in_model_time():
    inputs = YEAR.inputs("07-25", 7)
    assert np.array_equal(inputs.time, 205 * DAY + HOUR * np.arange(169))
    assert np.array_equal(inputs.values["x_outdoor"], YEAR.x[205 * 24 - 1 : 212 * 24])


def test_a_year_wraps_round_in_both_directions():
    around = np.concatenate([YEAR.T[-25:], YEAR.T[:24]])
    assert np.array_equal(YEAR.inputs("12-31", 2).values["T_outdoor"], around)
    assert np.array_equal(YEAR.inputs("01-01", 1, warm_up_days=1).values["T_outdoor"], around)
    assert np.array_equal(YEAR.inputs("01-01", 3650).values["T_outdoor"][1:], np.tile(YEAR.T, 10))


def test_dates_do_not_drift_over_ten_years():
    stamps = YEAR.timestamps(YEAR.model_time("07-25") + 365 * DAY * np.arange(-1, 10))
    assert list(stamps) == [datetime(year, 7, 25) for year in range(2000, 2011)]


def test_part_of_a_year_refuses_days_that_it_lacks():
    assert (PART.first_day, PART.days, PART.period) == ("07-24", 3, None)
    assert len(PART.inputs(None, 3).time) == 73
    for start, days, lacking in (("07-25", 3, "27 July"), ("07-23", 2, "23 July"), ("01-05", 1, "5 January")):
        with pytest.raises(InputError, match=f"lacks {lacking}; it covers 24 July 01:00 to 27 July 00:00"):
            PART.inputs(start, days)


def test_warm_up_before_the_first_row_holds_it():
    assert PART.inputs("07-24", 1, warm_up_days=2).values["T_outdoor"][:50] == pytest.approx(PART.T[0])


def test_a_few_lacking_hours_at_an_end_are_held_with_a_warning():
    with pytest.warns(DesiccantLibWarning, match="held"):
        inputs = read(table(times=moments()[:-4])).inputs("07-24", 3)
    assert len(set(inputs.values["T_outdoor"][-5:])) == 1


@pytest.mark.parametrize(
    ("start", "days", "message"),
    [
        ("25-07", 1, "Did you mean 07-25"),
        ("July", 1, "MM-DD"),
        ("02-30", 1, "not a date"),
        ("01-01", 0, "above 0"),
        ("01-01", float("nan"), "above 0"),
        ("01-01", 1e9, "at most"),
    ],
)
def test_bad_periods(start, days, message):
    with pytest.raises(InputError, match=message):
        YEAR.inputs(start, days)


def test_pickle_and_digest():
    copy = pickle.loads(pickle.dumps(YEAR))
    assert copy.summary() == YEAR.summary()
    assert replace(YEAR, source="other").digest == YEAR.digest
    assert replace(YEAR, x=YEAR.x + 1e-6 * (YEAR.time == HOUR)).digest != YEAR.digest


def test_built_in_weather_loads_without_heavy_packages():
    code = "import sys, desiccantlib.weather as w; w.read_weather('miami').summary(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "numpy" in loaded
    assert not {"pvlib", "pandas", "scipy", "openpyxl"} & set(loaded)


@pytest.mark.parametrize("name", ["hamburg", "miami"])
def test_a_horizontal_plane_gets_the_global_irradiance(name):
    weather = read_weather(name)
    found = weather.plane_irradiance(weather.irradiance.time, tilt=0, azimuth=180)
    np.testing.assert_allclose(found, weather.irradiance.ghi, atol=0.01)


def test_tilted_plane_agrees_with_pvlib_on_the_file_s_own_beam():
    miami = read_weather("miami")
    solar, times = miami.irradiance, pd.date_range("2001-01-01 00:30", periods=8760, freq="h", tz="Etc/GMT+5")
    sun = pvlib.solarposition.get_solarposition(times, 25.8, -80.267)
    extra = pvlib.irradiance.get_extra_radiation(times)
    for tilt, azimuth, tolerance in ((30, 180, 0.01), (60, 90, 0.02), (60, 270, 0.02)):
        expected = pvlib.irradiance.get_total_irradiance(
            tilt,
            azimuth,
            sun.zenith,
            sun.azimuth,
            solar.dni,
            solar.ghi,
            solar.dhi,
            extra,
            albedo=0.2,
            model="haydavies",
        ).poa_global
        found = miami.plane_irradiance(solar.time + 365 * DAY, tilt, azimuth)
        assert found.sum() == pytest.approx(expected.sum(), rel=tolerance)


@pytest.mark.parametrize("months", [(1, 2), (10, 11)])
def test_hamburg_s_irradiance_is_centred_on_solar_noon(months):
    solar = YEAR.irradiance
    stamps = YEAR.timestamps(solar.time)
    chosen = stamps.month.isin(months)
    angle = pvlib.solarposition.hour_angle(
        stamps.tz_localize("Etc/GMT-1"), 10.0, pvlib.solarposition.equation_of_time_pvcdrom(stamps.day_of_year)
    )
    assert abs(np.average(np.asarray(angle)[chosen], weights=solar.ghi[chosen])) < 2.5  # 10 minutes


def test_irradiance_says_what_it_lacks():
    with pytest.raises(InputError, match="no global solar irradiance"):
        read(table()).plane_irradiance([0], 30, 180)
    with pytest.raises(InputError, match="--latitude and --longitude and --utc-offset"):
        read(table("time,T_degC,RH,p,GHI", "{t},20,60,1002,100")).plane_irradiance([0], 30, 180)
    gap = read(epw(change(epw_rows(), slice(30, 40), ghi=9999)))
    assert gap.plane_irradiance([204.5 * DAY], 0, 180) == pytest.approx(550)
    with pytest.raises(InputError, match="lacks solar irradiance on 25 July"):
        gap.plane_irradiance(gap.time, 30, 180)
