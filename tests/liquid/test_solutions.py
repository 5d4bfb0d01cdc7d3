"""The solutions against values of Conde's correlations that were computed apart from this library, with IAPWS water."""

import math

import pytest
from pytest import approx

# salt, w, degC, p, density, cp, mPa s, mN/m, conductivity, D in 1e-9 m2/s, heat of dilution in kJ per kg of water
CONDE = [
    ("LiCl", 0.2, 20, 1609.6, 1115.77, 3224.3, 2.203, 83.01, 0.5530, 0.949, 18.3),
    ("LiCl", 0.3, 25, 1336.2, 1180.43, 2934.1, 3.576, 89.34, 0.5450, 0.632, 111.5),
    ("LiCl", 0.4, 25, 594.0, 1251.73, 2693.0, 8.333, 95.82, 0.5335, 0.381, 259.3),
    ("LiCl", 0.35, 65, 8400.9, 1195.20, 2950.9, 2.260, 87.75, 0.5887, 1.096, 199.9),
    ("LiCl", 0.45, 80, 8133.0, 1257.90, 2786.1, 4.407, 92.50, 0.5923, 0.861, 349.8),
    ("CaCl2", 0.2, 20, 1930.2, 1181.21, 3103.3, 1.893, 80.69, 0.5738, 1.109, 4.4),
    ("CaCl2", 0.3, 25, 2045.6, 1282.62, 2740.0, 3.017, 86.33, 0.5681, 0.750, 35.7),
    ("CaCl2", 0.4, 30, 1777.5, 1388.60, 2444.4, 6.714, 92.54, 0.5604, 0.497, 130.7),
    ("CaCl2", 0.45, 40, 2398.3, 1438.46, 2352.4, 9.612, 94.79, 0.5664, 0.483, 216.8),
    ("CaCl2", 0.4, 60, 9287.3, 1371.25, 2577.3, 3.539, 89.23, 0.5977, 0.910, 170.8),
]


@pytest.fixture
def state(final):
    return lambda w, celsius: final("LiquidBenches.Properties", 1, w_set=w, T_set=celsius + 273.15)


@pytest.mark.parametrize("row", CONDE, ids=lambda row: "-".join(map(str, row[:3])))
def test_properties_are_condes(state, row):
    salt, w, celsius, p, rho, cp, mu, sigma, conductivity, diffusivity, dilution = row
    at = state(w, celsius)
    assert at[f"{salt}.p"] == approx(p, rel=1e-3)
    assert at[f"{salt}.rho"] == approx(rho, rel=2e-4)
    assert at[f"{salt}_cp"] == approx(cp, rel=2e-4)
    assert at[f"{salt}.cp_zero"] + celsius * at[f"{salt}.cp_slope"] == approx(cp, rel=0.01)
    assert at[f"{salt}.mu"] == approx(mu / 1e3, rel=0.012)
    assert at[f"{salt}.sigma"] == approx(sigma / 1e3, rel=2e-4)
    assert at[f"{salt}_lambda"] == approx(conductivity, rel=0.005)
    assert at[f"{salt}.D"] == approx(diffusivity / 1e9, rel=2e-3)
    # Away from 25 degC the heat of dilution follows from the heat capacity, which Conde's does not quite match.
    water_in_solution = (at[f"{salt}_wetter.h"] * (1 / w + 1e-5) - at[f"{salt}.h"] / w) / 1e-5
    assert 4.184 * celsius - water_in_solution / 1e3 == approx(dilution, abs=4 if celsius == 25 else 35)


@pytest.mark.parametrize(("salt", "w", "heat"), [("LiCl", 0.3, 32.23), ("LiCl", 0.4, 102.51), ("CaCl2", 0.4, 35.48)])
def test_enthalpy_holds_the_integral_heat_of_dilution(state, salt, w, heat):
    assert state(w, 25)[f"{salt}.h"] / 1e3 - (1 - w) * 4.184 * 25 == approx(heat, abs=0.3)


@pytest.mark.parametrize(
    ("celsius", "lithium", "calcium"), [(10, 42.46, 39.19), (25, 45.81, 44.83), (60, 49.78, 56.73)]
)
def test_crystallisation_brackets_the_solubilities_of_the_crc_handbook(state, celsius, lithium, calcium):
    for salt, percent, band in (("LiCl", lithium, 0.35), ("CaCl2", calcium, 1.3)):
        below, above = (state((percent + d) / 100, celsius)[f"{salt}.T_crystallisation"] for d in (-band, band))
        assert below < celsius + 273.15 < above


def test_crystallisation_is_the_inverse_of_the_wheels_solubility(state):
    for celsius in (5, 50, 100):
        saturated = state(0.3, celsius)["LiCl_saturated"]
        assert state(saturated, celsius)["LiCl.T_crystallisation"] == approx(celsius + 273.15, abs=0.01)


def test_a_very_weak_solution_freezes_like_water(state):
    at = state(1e-3, 20)
    assert [at["LiCl.T_crystallisation"], at["CaCl2.T_crystallisation"]] == approx([273.15, 273.15], abs=0.15)


def test_fumos_fits_give_kilopascals(state):
    assert state(0.35, 30)["p_absorber"] == approx(1399, abs=1)
    assert state(0.34, 65)["p_regenerator"] == approx(9436, abs=1)


@pytest.mark.parametrize(("w", "celsius"), [(1e-6, 1), (0.02, 140), (0.7, 5), (0.999, 100)])
def test_properties_stay_finite_far_outside_their_range(state, w, celsius):
    at = state(w, celsius)
    for salt in ("LiCl", "CaCl2"):
        assert all(math.isfinite(at[f"{salt}.{name}"]) for name in ("h", "T_crystallisation"))
        assert all(at[f"{salt}.{name}"] > 0 for name in ("rho", "mu", "sigma", "D", "cp_zero"))
        assert at[f"{salt}.p"] >= 0
