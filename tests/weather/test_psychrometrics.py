import numpy as np
import psychrolib
import pytest

from desiccantlib.weather import psychrometrics as air


@pytest.mark.parametrize("t", [-40.0, -10.0, -0.5, 0.5, 20.0, 50.0])
@pytest.mark.parametrize("p", [81500.0, 101325.0])
def test_agrees_with_psychrolib(t, p):
    T = np.array(t + 273.15)
    assert air.saturation_over_ice(T) == pytest.approx(psychrolib.GetSatVapPres(t), rel=1e-9)
    x = air.humidity_ratio(0.6 * air.saturation_over_ice(T), p)
    assert x == pytest.approx(psychrolib.GetHumRatioFromRelHum(t, 0.6, p), rel=1e-9)
    assert air.vapour_pressure(x, p) == pytest.approx(psychrolib.GetVapPresFromHumRatio(x, p), rel=1e-9)
    expected = psychrolib.GetHumRatioFromTWetBulb(t + 0.1, t, p)
    assert air.humidity_ratio_from_wet_bulb(T + 0.1, T, p) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("t", [-30.0, -20.0, -10.0])
def test_supercooled_water_agrees_with_the_magnus_formula(t):
    magnus = 611.2 * np.exp(17.62 * t / (243.12 + t))
    assert air.saturation_over_water(np.array(t + 273.15)) == pytest.approx(magnus, rel=0.005)


def test_standard_pressure_agrees_with_psychrolib():
    assert air.standard_pressure(1800) == pytest.approx(psychrolib.GetStandardAtmPressure(1800))
