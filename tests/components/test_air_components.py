"""Heater, cooler, evaporative cooler, water coil and fan, against PsychroLib and textbook relations."""

import math

import numpy as np
import psychrolib as ps
import pytest
from pytest import approx

P = 101325
M_FLOW = 2300 / 3600 * ps.GetDryAirDensity(20, P)


@pytest.fixture
def settled(bench):
    return lambda **settings: bench("Air", 3000, **settings).iloc[-1]


def enthalpy(end, name):
    return ps.GetMoistAirEnthalpy(end[f"{name}.T_out"] - 273.15, end[f"{name}.x_out"])


def test_heater_goes_its_share_of_the_way_to_its_limit(settled):
    end = settled(y=0.5)
    assert end["heater.T_out"] == approx(318.15)
    assert end["heater.Q_flow"] == approx(M_FLOW * (enthalpy(end, "heater") - ps.GetMoistAirEnthalpy(30, 0.015)), 1e-4)


def test_heater_keeps_to_its_capacity_and_never_cools(settled):
    assert settled(heater__Q_flow_max=5000)["heater.Q_flow"] == approx(5000)
    assert settled(heater__T_max=283.15)["heater.Q_flow"] == 0


@pytest.mark.parametrize("y", [0.2, 0.4, 0.42, 1])
def test_cooler_condenses_just_when_its_surface_is_below_the_dew_point(settled, y):
    end = settled(y=y)
    surface = end["cooler.T_surface"] - 273.15
    wet = surface < ps.GetTDewPointFromHumRatio(30, 0.015, P)
    assert wet == (y > 0.41)
    assert end["cooler.x_out"] == approx(0.1 * 0.015 + 0.9 * ps.GetSatHumRatio(surface, P) if wet else 0.015, 1e-4)
    condensate = M_FLOW * (0.015 - end["cooler.x_out"])
    heat = M_FLOW * (ps.GetMoistAirEnthalpy(30, 0.015) - enthalpy(end, "cooler")) - condensate * 4186 * surface
    assert end["cooler.Q_flow"] == approx(heat, rel=1e-3)


def test_cooler_keeps_to_its_capacity(settled):
    assert settled(cooler__Q_flow_max=8000)["cooler.Q_flow"] == approx(8000)


def test_saturated_air_leaves_no_component_supersaturated(settled):
    end = settled(x=ps.GetSatHumRatio(30, P), cooler__bypass_factor=0.5)
    for name in ("cooler", "coil", "humidifier"):
        assert ps.GetRelHumFromHumRatio(end[f"{name}.T_out"] - 273.15, end[f"{name}.x_out"], P) < 1.0001


@pytest.mark.parametrize("p", [P, 81500])
def test_evaporative_cooler_follows_the_wet_bulb_line(settled, p):
    end = settled(x=0.008, p=p)
    wet_bulb = ps.GetTWetBulbFromHumRatio(30, 0.008, p)
    t = end["humidifier.T_out"] - 273.15
    assert ps.GetTWetBulbFromHumRatio(t, end["humidifier.x_out"], p) == approx(wet_bulb, abs=0.01)
    assert (30 - t) / (30 - wet_bulb) == approx(0.9, abs=0.002)


@pytest.mark.parametrize("p", [P, 81500])
def test_fan_moves_the_site_density_and_its_power_heats_the_air(settled, p):
    end = settled(p=p, y=0.5)
    m_flow = 0.5 * 2300 / 3600 * ps.GetDryAirDensity(20, p)
    assert end["fan.m_flow"] == approx(m_flow)
    assert end["fan.P"] == approx(m_flow * ps.GetMoistAirVolume(30, 0.015, p) * 250 / 4 / 0.65, rel=1e-5)
    assert end["fan.T_out"] - 303.15 == approx(end["fan.P"] / m_flow / (1006 + 1860 * 0.015), rel=1e-5)


def test_nothing_happens_at_zero_flow(settled):
    end = settled(V_flow=0)
    assert np.isfinite(end).all()
    assert end[["heater.Q_flow", "cooler.Q_flow", "coil.Q_flow", "humidifier.mWater_flow"]].tolist() == [0] * 4


@pytest.mark.parametrize(("t_water", "m_water"), [(60, 0.6), (60, 0.1), (15, 0.6)])
def test_dry_coil_has_the_counterflow_effectiveness(settled, t_water, m_water):
    design = {"coil__UA_nominal": 1200, "coil__mWater_flow_nominal": m_water}
    end = settled(x=0.004, water__T=t_water + 273.15, water__m_flow=m_water, **design)
    low, high = sorted([M_FLOW * (1006 + 1860 * 0.004), m_water * 4184])
    decay = math.exp(-1200 / low * (1 - low / high))
    assert end["coil.Q_flow"] == approx((1 - decay) / (1 - low / high * decay) * low * (t_water - 30), rel=1e-4)
    assert end["coil.x_out"] == approx(0.004)


def test_an_endless_wet_coil_saturates_the_air_at_the_water_temperature(settled):
    end = settled(coil__UA_nominal=1e6, water__m_flow=5)
    assert end["coil.T_out"] == approx(280.15, abs=0.02)
    assert end["coil.x_out"] == approx(ps.GetSatHumRatio(7, P), rel=2e-3)


@pytest.mark.parametrize("m_water", [1, 0.1, 1e-3, 1e-6, 0])
@pytest.mark.parametrize("t_water", [7, 70])
def test_coil_balances_close_as_the_water_flow_goes_to_zero(settled, t_water, m_water):
    end = settled(water__T=t_water + 273.15, water__m_flow=m_water)
    condensate = M_FLOW * (0.015 - end["coil.x_out"])
    air = M_FLOW * (enthalpy(end, "coil") - ps.GetMoistAirEnthalpy(30, 0.015))
    water = m_water * 4184 * (end["coil.T_water_out"] - end["coil.T_water_in"])
    assert end["coil.mCondensate_flow"] == approx(condensate, abs=1e-7)
    assert air + water + condensate * 4184 * (end["coil.T_surface"] - 273.15) == approx(0, abs=1e-3 * abs(water) + 0.01)
    assert min(t_water, 30) - 1e-6 <= end["coil.T_water_out"] - 273.15 <= max(t_water, 30) + 1e-6
