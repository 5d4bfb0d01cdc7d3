import numpy as np
import psychrolib as ps
from pytest import approx

DAY = 86400


def test_tank_warms_exponentially_towards_stagnation(bench):
    linear = {"solar__a_2": 0, "solar__UA": 0, "solar__dT_approach": 0}
    tank = bench("Sun", DAY, 3600, irradiance=300, **linear)["solar.T_tank"]
    stagnation = 293.15 + 0.78 * 300 / 3.6
    expected = stagnation + (313.15 - stagnation) * np.exp(-tank.index * 50 * 3.6 / (2500 * 4184))
    assert tank.to_numpy() == approx(expected, abs=1e-3)


def test_tank_does_not_overheat(bench):
    assert 366 < bench("Sun", 3 * DAY, 3600)["solar.T_tank"].max() <= 368.15


def test_back_up_takes_over_as_the_tank_empties(bench):
    table = bench("Sun", 4 * DAY, 3600, irradiance=0, Q_demand=1e4, solar__T_start=363.15)
    assert table["solar.Q_backup"].iloc[[0, -1]].tolist() == approx([0, 1e4])


def test_zone_settles_where_the_supply_carries_off_its_gains(bench):
    room = bench("Zone", 30 * DAY, 3600)
    m_flow = 2300 / 3600 * ps.GetDryAirDensity(20, 101325)
    air, envelope = m_flow * (1006 + 1860 * 0.008), 0.6 * 250
    t = (air * 19 + envelope * 30 + 22 * 250) / (air + envelope)
    x = 0.008 + 25 * 0.07 / 3600 / m_flow
    assert room["room.T"].iloc[-1] == approx(t + 273.15, abs=1e-3)
    assert room["room.x"].iloc[-1] == approx(x, rel=1e-4)
    # Without storage the air would be there within two hours.
    assert room["room.T"][7200] < t + 273.15 - 2
