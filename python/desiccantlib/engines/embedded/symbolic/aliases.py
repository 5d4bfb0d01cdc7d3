"""Merges variables that equations of the form a = b or a = -b make one; most equations of a diagram are such."""

from typing import Any

from desiccantlib.engines.embedded.symbolic import graph as g
from desiccantlib.engines.embedded.symbolic.dae import Dae, Equation, Unknown
from desiccantlib.engines.embedded.symbolic.graph import Node, Scalar


def merge_aliases(dae: Dae) -> dict[Any, Any]:
    """Remove the aliases from the model's unknowns and equations, and return what to put in their place elsewhere."""
    parent: dict[Node, tuple[Node, int]] = {}

    def find(variable: Node) -> tuple[Node, int]:
        root, sign = variable, 1
        while root in parent:
            root, step = parent[root]
            sign *= step
        if root is not variable:
            parent[variable] = root, sign
        return root, sign

    def rank(variable: Node) -> tuple[bool, int, int]:
        return variable not in dae.derivatives, variable.op.count("."), variable.serial

    kept = []
    for equation in dae.equations:
        terms = _two_terms(equation.residual)
        if terms and all(variable in dae.continuous for variable, _ in terms):
            (a, sign_a), (b, sign_b) = find(terms[0][0]), find(terms[1][0])
            if a is not b:
                root, alias = sorted((a, b), key=rank)
                parent[alias] = root, -sign_a * sign_b * terms[0][1] * terms[1][1]
                continue
        kept.append(equation)

    values: dict[Any, Any] = {}
    for alias in list(parent):
        root, sign = find(alias)
        values[alias] = g.mul(sign, root)
        if alias in dae.derivatives:
            values[dae.derivatives.pop(alias)] = g.mul(sign, dae.derivatives[root])
        _merge(dae.continuous[root], dae.continuous.pop(alias), sign)
    residuals = g.substitute([equation.residual for equation in kept], values)
    dae.equations = [Equation(r, equation.origin) for r, equation in zip(residuals, kept, strict=True)]
    return values


def _merge(kept: Unknown, alias: Unknown, sign: int) -> None:
    if kept.start is None and alias.start is not None:
        kept.start = g.mul(sign, alias.start)
    if kept.nominal is None:
        kept.nominal = alias.nominal


def _two_terms(residual: Scalar) -> list[tuple[Node, int]] | None:
    terms = []
    stack = [(residual, 1)]
    while stack:
        node, sign = stack.pop()
        if not isinstance(node, Node) or len(stack) > 1:
            return None
        if not node.args:
            terms.append((node, sign))
        elif node.op in ("add", "sub", "neg"):
            stack += [(arg, sign) for arg in node.args[:-1]]
            stack.append((node.args[-1], sign if node.op == "add" else -sign))
        else:
            return None
    return terms if len(terms) == 2 else None
