import numpy as np
import pytest
from pytest import approx

DAY = 86400


@pytest.mark.parametrize(
    ("on", "off", "hours"),
    [(7, 19, range(7, 19)), (22, 6, [*range(6), 22, 23]), (0, 24, range(24)), (0, 5, range(5)), (9, 9, [])],
)
def test_schedule_runs_in_its_hours_every_day(bench, on, off, hours):
    table = bench("Control", 2 * DAY, 1800, schedule__hour_on=on, schedule__hour_off=off)
    assert table["schedule.y"].iloc[1::2].tolist() == [float(hour in hours) for hour in range(24)] * 2


def test_pi_follows_its_law_and_does_not_wind_up(bench):
    y = bench("Control", 36100, 10)["pi.y"]
    assert y[50] == approx(0.1 * 5 * (1 + 50 / 100), rel=1e-5)
    assert y[35990] == 1
    # Ten hours at the limit leave no trace: the answer to the new error starts from the limit.
    assert y[36100] == approx(1 - 0.1 * (1 + 100 / 100), rel=1e-4)


@pytest.mark.parametrize(
    ("entering", "extract", "speed", "cooler", "heater"),
    [
        (15, 24, "part", False, False),
        (-10, 20, "full", False, True),
        (25, 15, "part", False, False),
        (40, 24, "full", True, False),
        (22, 24, "none", True, False),
        (15, 12, "none", False, True),
    ],
)
def test_sequence_uses_the_exchanger_first_and_only_where_it_helps(bench, entering, extract, speed, cooler, heater):
    end = bench("Control", 60, T_entering=entering + 273.15, T_extract=extract + 273.15).iloc[-1]
    share = end["sequence.speed"] * 6
    assert ("none" if share == 0 else "full" if share == approx(1) else "part") == speed
    assert (end["sequence.cooler"] > 1e-9, end["sequence.heater"] > 1e-9) == (cooler, heater)


def test_mode_does_not_follow_wavering_weather(bench):
    table = bench("Control", 2 * DAY, 300)
    assert np.count_nonzero(np.diff(table["mode.drying"])) == 2
    assert (table["mode.bypass"] == 1 - table["mode.drying"]).all()
