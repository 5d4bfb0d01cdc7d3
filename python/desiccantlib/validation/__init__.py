"""The library against published results, measurements and analytic limits."""

from desiccantlib.validation.running import validate

__all__ = ["validate"]
