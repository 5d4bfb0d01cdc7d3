"""Desiccant air conditioning in Modelica, with a Python front end.

The names listed here are the public interface. Each is imported on first use, so that the command starts quickly.
"""

from importlib import import_module
from typing import Any

from desiccantlib._version import __version__
from desiccantlib.errors import DesiccantLibWarning, InputError, SimulationError
from desiccantlib.paths import library_path

_MODULES = {
    "Calibration": "calibration.result",
    "Comparison": "results.plant",
    "Plant": "builder",
    "Reduction": "calibration.reduction",
    "Result": "results.plant",
    "Simulation": "results.simulation",
    "Sweep": "results.sweep",
    "Weather": "weather",
    "calibrate": "calibration.calibrating",
    "compare": "plants.running",
    "describe": "descriptions",
    "doctor": "diagnosis",
    "export_fmu": "fmu",
    "list_models": "descriptions",
    "load_result": "results.loading",
    "rate": "rigs",
    "read_weather": "weather",
    "reduce_tests": "calibration.reduction",
    "replay": "calibration.replaying",
    "run": "plants.running",
    "simulate": "simulation",
    "sweep": "sweeps.sweeping",
    "validate": "validation",
}

__all__ = ["DesiccantLibWarning", "InputError", "SimulationError", "__version__", "library_path", *_MODULES]


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
