"""Compares what rumoca made with an independent reading of the source, to catch the faults that nobody knows yet."""

import math
from collections.abc import Mapping

from desiccantlib.engines.embedded.frontend.expressions import Json
from desiccantlib.engines.embedded.frontend.pins import Pins
from desiccantlib.engines.embedded.frontend.repairs import refuse
from desiccantlib.modelica import Instance
from desiccantlib.modelica.instance import PRIMITIVES

_ADVICE = "Give it a literal value where it is declared"


def audit(pins: Pins, flat: Json, numbers: Mapping[str, float]) -> None:
    """Each variable must exist in the last member of each array and in none beyond; parameters must agree."""
    variables = flat["variables"]
    for component in pins.components:
        if component.kind not in PRIMITIVES:
            continue
        owners = component.lineage[:-1]
        name = _name(pins, component)
        beyond = (_name(pins, component, owner) for owner in owners if owner.shape)
        sizes = pins.sizes(component)
        if name not in variables or any(other in variables for other in beyond):
            culprit = next((owner for owner in reversed(owners) if owner.shape), component.parent or component)
            raise refuse(culprit.element, f"the class or size of {culprit.path or name}", "State it more plainly")
        if sizes != variables[name]["dims"][: len(sizes)]:
            raise refuse(component.element, f"the size of {component.path}", _ADVICE)
        expected = pins.estimator.parameter(component) if name in numbers else None
        if isinstance(expected, int | float) and not math.isclose(expected, numbers[name], rel_tol=1e-6, abs_tol=1e-12):
            assert component.binding
            problem = f"the value of {component.path} ({numbers[name]:g} instead of {expected:g})"
            raise refuse(component.binding[0], problem, _ADVICE)


def _name(pins: Pins, component: Instance, overshot: Instance | None = None) -> str:
    parts = []
    for owner in component.lineage[:-1]:
        last = [str((size or 0) + (owner is overshot and i == 0)) for i, size in enumerate(pins.sizes(owner))]
        parts.append(owner.name + (f"[{','.join(last)}]" if last else ""))
    return ".".join([*parts, component.name])
