from pathlib import Path

import pytest

import desiccantlib as dl


@pytest.fixture(scope="session")
def final():
    """All variables of a model at the end of a simulation; `tower__n` stands for `tower.n`."""

    def simulate(model, stop_time, **settings):
        return dl.simulate(
            model,
            file=Path(__file__).with_name("LiquidBenches.mo") if model.startswith("LiquidBenches") else None,
            stop_time=stop_time,
            interval=stop_time,
            settings={name.replace("__", "."): value for name, value in settings.items()},
            tolerance=1e-8,
        ).timeseries.iloc[-1]

    return simulate
