"""Hands graphs to CasADi, a whole layer of like operations at a time."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import casadi as ca

from desiccantlib.engines.embedded.symbolic import graph as g
from desiccantlib.engines.embedded.symbolic.graph import Node, Scalar


def to_casadi(vector: ca.SX, symbols: Sequence[Node], outputs: dict[str, list[Scalar]]) -> dict[str, ca.SX]:
    """Each list of expressions as a CasADi column, with the elements of `vector` for the `symbols`."""
    roots = [root for expressions in outputs.values() for root in expressions]
    nodes = [node for node in g.walk(roots) if node.args]
    depth: dict[Any, int] = {}
    layers = defaultdict(list)
    for node in nodes:
        depth[node] = 1 + max([depth.get(arg, 0) for arg in node.args])
        layers[depth[node], node.op].append(node)
    operands = (*roots, *(arg for node in nodes for arg in node.args))
    numbers: list[Any] = list(dict.fromkeys(operand for operand in operands if type(operand) is not Node))
    place: dict[Any, int] = {item: i for i, item in enumerate([*symbols, *numbers])}
    pool = ca.vertcat(vector, ca.DM([float(number) for number in numbers]), ca.SX.zeros(len(nodes)))
    end = len(symbols) + len(numbers)
    for (_, op), layer in sorted(layers.items()):
        args = [pool[[place[arg] for arg in column]] for column in zip(*(node.args for node in layer), strict=True)]
        start, end = end, end + len(layer)
        pool[start:end] = _operate(op, args)
        place.update(zip(layer, range(start, end), strict=True))
    return {name: pool[[place[root] for root in items]] if items else ca.SX(0, 1) for name, items in outputs.items()}


def _operate(op: str, args: list[ca.SX]) -> ca.SX:
    if op == "if":
        return ca.if_else(*args)
    code = getattr(ca, "OP_" + op.upper())
    return ca.SX.unary(code, *args) if len(args) == 1 else ca.SX.binary(code, *args)


def jacobian(rows: ca.SX, columns: ca.SX) -> ca.SX:
    """In forward mode, because reverse mode lets an undefined branch that is not taken spoil the result."""
    if not (rows.numel() and columns.numel()):
        return ca.SX(rows.numel(), columns.numel())
    return ca.jacobian(rows, columns, {"allow_reverse": False})
