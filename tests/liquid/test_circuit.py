"""Tank, pump, heat exchanger, heater and cooler."""

import math

import pytest
from pytest import approx

import desiccantlib as dl

DENSITY, HEAT_CAPACITY = 1251.73, 2693.0  # LiCl of 40 % at 25 degC, by Conde


@pytest.fixture
def circuit(final):
    return lambda stop_time=100, **settings: final("LiquidBenches.Circuit", stop_time, **settings)


def test_pump_draws_its_flow_and_pays_for_the_pressure_drops(circuit):
    end = circuit()
    assert end["tank.mSalt"] == approx(0.4 * (DENSITY - 10), rel=1e-4)
    assert end["pump.P"] == approx(0.1 / DENSITY * 3 * 2e4 / 0.5, rel=1e-3)
    assert end["pump.T_out"] - 298.15 == approx(end["pump.P"] / (0.1 * HEAT_CAPACITY), rel=0.01)


def test_mixing_in_the_tank_releases_the_heat_of_dilution(circuit):
    """Equal masses at 40 % and 20 % make 30 %; the integral heats of dilution are 102.51, 4.56 and 32.23 kJ/kg."""
    end = circuit(feed__m_flow=DENSITY / 100, pump__m_flow_nominal=1e-6, tank__V_max=3)
    assert end["tank.w"] == approx(0.3, abs=1e-4)
    assert end["tank.T"] - 298.15 == approx(((102.51 + 4.56) / 2 - 32.23) / 2.945, rel=0.015)


def test_tank_cools_towards_its_surroundings(circuit):
    end = circuit(1e4, pump__m_flow_nominal=1e-6, tank__UA=300)
    assert end["tank.T"] - 293.15 == approx(5 * math.exp(-300 * 1e4 / (DENSITY * HEAT_CAPACITY)), rel=0.01)


@pytest.mark.parametrize("hot_flow", [0.1, 0.05, 0.3])
def test_exchanger_has_the_effectiveness_of_counterflow(circuit, hot_flow):
    end = circuit(hot__m_flow=hot_flow)
    cp = end["pump.inlet.cp_zero"] + 42.5 * end["pump.inlet.cp_slope"]
    least, ratio = cp * min(hot_flow, 0.1), min(hot_flow, 0.1) / max(hot_flow, 0.1)
    decay = math.exp(-500 / least * (1 - ratio))
    effectiveness = 500 / (500 + least) if ratio == 1 else (1 - decay) / (1 - ratio * decay)
    hot = end["pump.h_in"] + 35 * cp
    heat = effectiveness * least * (333.15 - end["pump.T_out"])
    assert 0.1 * (end["exchanger.weak.h_out"] - end["exchanger.weak.h_in"]) == approx(heat, rel=1e-3)
    assert hot_flow * (hot - end["exchanger.strong.h_out"]) == approx(heat, rel=1e-3)


def test_exchanger_passes_no_heat_without_the_other_stream(circuit):
    end = circuit(hot__m_flow=0)
    assert end["exchanger.weak.T_out"] == approx(end["pump.T_out"])
    assert end["exchanger.strong.T_out"] == approx(end["pump.T_out"], abs=0.01)


def test_heater_and_cooler_keep_to_their_temperatures_directions_and_capacities(circuit):
    end = circuit()
    assert [end["heater.T_out"], end["cooler.T_out"]] == approx([338.15, 288.15])
    end = circuit(heater__T_max=280, cooler__Q_flow_max=1000)
    assert [end["heater.account.heating"], end["cooler.account.cooling"]] == approx([0, 1000])


def test_crystallisation_and_overflow_are_warned_of(circuit):
    with pytest.warns(dl.DesiccantLibWarning, match="cooler.*crystallise"):
        assert circuit(tank__w_start=0.45)["cooler.crystallisation_margin"] == approx(15 - 18.4, abs=0.5)
    with pytest.warns(dl.DesiccantLibWarning, match="overflow"):
        circuit(feed__m_flow=20)


def test_a_tank_that_runs_dry_stops_the_simulation(circuit):
    with pytest.raises(dl.SimulationError, match="run dry"):
        circuit(2e4)
