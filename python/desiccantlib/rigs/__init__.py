"""Steady operating points of one component, from a table of cases."""

from desiccantlib.rigs.rating import rate

__all__ = ["rate"]
