"""Media.MoistAir against PsychroLib, which implements the ASHRAE handbook independently."""

import numpy as np
import psychrolib as ps
import pytest
from pytest import approx

pytestmark = pytest.mark.parametrize("p", [101325, 81500, 60000])


def test_properties_agree_with_psychrolib_from_minus_40_to_150_degc(bench, p):
    for row in bench("Properties", 190, 5, p=p).itertuples():
        t = row.T - 273.15
        assert row.p_saturated == approx(ps.GetSatVapPres(t), rel=1e-6)
        assert row.h == approx(ps.GetMoistAirEnthalpy(t, 0.01), abs=0.2)
        assert row.phi == approx(ps.GetRelHumFromHumRatio(t, 0.01, p), rel=1e-6)
        assert row.v == approx(ps.GetMoistAirVolume(t, 0.01, p), rel=1e-6)
        assert row.T_from_h == approx(row.T, abs=1e-9)
        if row.p_saturated < 0.9 * p:
            assert row.x_saturated == approx(ps.GetSatHumRatio(t, p), rel=1e-5)


@pytest.mark.parametrize("x", [0.004, 0.03, 0.1])
def test_wet_bulb_leads_back_to_the_humidity_ratio(bench, p, x):
    table = bench("Properties", 190, 5, p=p, x=x)
    unsaturated = table[(table.phi < 1) & (table.T_wet > 273.2)]
    assert len(unsaturated) > 15
    for row in unsaturated.itertuples():
        assert ps.GetHumRatioFromTWetBulb(row.T - 273.15, row.T_wet - 273.15, p) == approx(x, abs=5e-6)


def test_saturation_stays_finite_and_rising_where_water_boils(bench, p):
    table = bench("Properties", 190, 1, p=p)
    assert (table.p_saturated > p).sum() >= 50
    assert np.isfinite(table.to_numpy()).all()
    assert (np.diff(table.x_saturated) > 0).all()


def test_shedding_mist_leaves_the_air_no_more_than_saturated(bench, p):
    table = bench("Properties", 190, 1, p=p)
    assert (table.mist[table.phi <= 1] == 0).all()
    for row in table[(table.phi > 1) & (table["T"] > 263)].itertuples():
        x = 0.01 - row.mist
        t = ps.GetTDryBulbFromEnthalpyAndHumRatio(row.h - row.mist * 4186 * (row.T - 273.15), x)
        assert (0.98 if row.phi < 1.2 else 0.5) < ps.GetRelHumFromHumRatio(t, x, p) <= 1.0001


def test_transport_properties_match_the_table_for_air_at_300_k(bench, p):
    # Incropera and DeWitt, Fundamentals of Heat and Mass Transfer, table A.4, quoted from memory.
    end = bench("Properties", 300 - 233.15, p=p).iloc[-1]
    assert end["mu"] == approx(184.6e-7, rel=0.005)
    assert end["lambda"] == approx(26.3e-3, rel=0.005)
