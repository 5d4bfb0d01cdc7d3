from pathlib import Path

import pytest

import desiccantlib as dl


@pytest.fixture(scope="session")
def final():
    """The variables of a model that vary, or `outputs`, at the end of a simulation; `tower__n` stands for `tower.n`."""

    def simulate(model, stop_time, outputs=None, **settings):
        return dl.simulate(
            model,
            file=Path(__file__).with_name("LiquidBenches.mo") if model.startswith("LiquidBenches") else None,
            stop_time=stop_time,
            interval=stop_time,
            settings={name.replace("__", "."): value for name, value in settings.items()},
            outputs=outputs,
            tolerance=1e-8,
        ).timeseries.iloc[-1]

    return simulate
