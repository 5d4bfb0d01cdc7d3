"""Desiccant air conditioning in Modelica, with a Python front end."""

from desiccantlib._version import __version__
from desiccantlib.errors import DesiccantLibWarning, InputError, SimulationError

__all__ = ["DesiccantLibWarning", "InputError", "SimulationError", "__version__"]
