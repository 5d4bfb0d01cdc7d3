"""What a validation case is, and what it finds."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from desiccantlib.validation.bench import Bench

Basis = Literal["measured", "computed by others", "computed here", "analytic"]


@dataclass(frozen=True)
class Check:
    """One figure against its reference. It passes between `low` and `high`, and never as NaN."""

    quantity: str
    reference: "Reference"
    obtained: float
    unit: str
    low: float
    high: float
    expected: float = math.nan
    """The middle of the range, where the reference is one value with a tolerance."""

    @property
    def passed(self) -> bool:
        return self.low <= self.obtained <= self.high

    @property
    def tolerance(self) -> float:
        return self.high - self.expected


@dataclass(frozen=True)
class Reference:
    """Where expected values come from, and how they were found. Its methods make the checks against it."""

    source: str
    basis: Basis

    def near(self, quantity: str, obtained: float, expected: float, tolerance: float, unit: str = "") -> Check:
        return Check(quantity, self, float(obtained), unit, expected - tolerance, expected + tolerance, expected)

    def between(self, quantity: str, obtained: float, low: float, high: float, unit: str = "") -> Check:
        return Check(quantity, self, float(obtained), unit, low, high)

    def at_least(self, quantity: str, obtained: float, low: float, unit: str = "") -> Check:
        return self.between(quantity, obtained, low, math.inf, unit)

    def at_most(self, quantity: str, obtained: float, high: float, unit: str = "") -> Check:
        return self.between(quantity, obtained, -math.inf, high, unit)


@dataclass(frozen=True)
class Case:
    """Simulations that belong together, and their checks."""

    name: str
    title: str
    run: Callable[["Bench"], Iterable[Check]]


def case(name: str, title: str) -> Callable[[Callable[["Bench"], Iterable[Check]]], Case]:
    """Makes a case of a function that takes a `Bench` and yields checks."""
    return lambda run: Case(name, title, run)
