"""Scalar expressions in which equal subexpressions are one object and constants are plain numbers.

Equations are sorted in this form and then handed to CasADi in bulk, because each call into CasADi from Python
costs ten times as much as making a node here.
"""

import math
import operator
import threading
from collections.abc import Callable, Container, Iterable, Iterator
from contextlib import contextmanager
from functools import reduce
from itertools import count
from typing import Any, TypeAlias

_serial = count()
_interned: dict[tuple[Any, ...], "Node"] = {}
_lock = threading.RLock()


class Node:
    """An operation on its `args`, or a symbol if it has none."""

    __slots__ = ("args", "op", "serial")

    def __init__(self, op: str, args: tuple["Scalar", ...] = ()) -> None:
        self.op = op
        self.args = args
        self.serial = next(_serial)

    def __repr__(self) -> str:
        return self.op if not self.args else f"<{self.op} {self.serial}>"


Scalar: TypeAlias = Node | float


def symbol(name: str) -> Node:
    """A new unknown, whose `op` is its name."""
    return Node(name)


def is_symbol(value: object) -> bool:
    return type(value) is Node and not value.args


@contextmanager
def scope() -> Iterator[None]:
    """Surrounds the work on one model, and frees its nodes afterwards."""
    with _lock:
        try:
            yield
        finally:
            _interned.clear()


def _node(op: str, *args: Scalar) -> Node:
    key = (op, args)
    found = _interned.get(key)
    if found is None:
        found = _interned[key] = Node(op, args)
    return found


def _folded(function: Callable[..., float], *args: float) -> float:
    try:
        return function(*args)
    except OverflowError:
        return math.inf
    except (ValueError, ZeroDivisionError):
        return math.nan


def add(a: Scalar, b: Scalar) -> Scalar:
    if not isinstance(a, Node):
        if not isinstance(b, Node):
            return a + b
        a, b = b, a
    if not isinstance(b, Node):
        return a if b == 0 else _node("add", a, b)
    return _node("add", a, b) if a.serial < b.serial else _node("add", b, a)


def sub(a: Scalar, b: Scalar) -> Scalar:
    if not isinstance(b, Node):
        return add(a, -b)
    if a is b:
        return 0
    return neg(b) if a == 0 else _node("sub", a, b)


def neg(a: Scalar) -> Scalar:
    if not isinstance(a, Node):
        return -a
    return a.args[0] if a.op == "neg" and a.args else _node("neg", a)


def mul(a: Scalar, b: Scalar) -> Scalar:
    if not isinstance(a, Node):
        if not isinstance(b, Node):
            return a * b
        a, b = b, a
    if not isinstance(b, Node):
        return 0 if b == 0 else a if b == 1 else neg(a) if b == -1 else _node("mul", a, b)
    return _node("mul", a, b) if a.serial < b.serial else _node("mul", b, a)


def div(a: Scalar, b: Scalar) -> Scalar:
    if not isinstance(b, Node):
        if not isinstance(a, Node):
            return a / b if b else a * math.inf
        if b in (1, -1):
            return mul(a, b)
    return _node("div", a, b)


def power(a: Scalar, b: Scalar) -> Scalar:
    """`a^b`, by multiplication and square roots where that will do, since `pow` costs some twenty multiplications."""
    if not isinstance(b, Node):
        if not isinstance(a, Node):
            return _folded(math.pow, a, b)
        if b in range(-8, 9):
            whole = int(b)
            if whole <= 1:
                return 1.0 if whole == 0 else a if whole == 1 else div(1, power(a, -whole))
            half = power(a, whole // 2)
            return mul(mul(half, half), a if whole % 2 else 1)
        if b == 0.5:
            return apply("sqrt", a)
    elif not isinstance(a, Node) and a > 0:
        return apply("exp", mul(math.log(a), b))
    return _node("pow", a, b)


def choose(condition: Scalar, a: Scalar, b: Scalar) -> Scalar:
    """`a` if the condition holds, else `b`. The branch not taken may be undefined."""
    if not isinstance(condition, Node):
        return a if condition else b
    return a if a is b or a == b else _node("if", condition, a, b)


def both(a: Scalar, b: Scalar) -> Scalar:
    if not isinstance(a, Node):
        return b if a else False
    return _node("and", a, b) if isinstance(b, Node) else a if b else False


def either(a: Scalar, b: Scalar) -> Scalar:
    if not isinstance(a, Node):
        return True if a else b
    return _node("or", a, b) if isinstance(b, Node) else True if b else a


_PLAIN: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in "sqrt exp log sin cos tan asin acos atan atan2 sinh cosh tanh".split()},  # noqa: SIM905
    **{name: getattr(operator, name) for name in ("lt", "le", "eq", "ne")},
    "not": operator.not_,
    "floor": math.floor,
    "fabs": abs,
    "fmin": min,
    "fmax": max,
    "sign": lambda a: (a > 0) - (a < 0),
}
_SIMPLIFYING: dict[str, Callable[..., Scalar]] = {
    "add": add,
    "sub": sub,
    "neg": neg,
    "mul": mul,
    "div": div,
    "pow": power,
    "if": choose,
    "and": both,
    "or": either,
}


def apply(op: str, *args: Any) -> Scalar:
    """Any operation, by its name."""
    if op in _SIMPLIFYING:
        return _SIMPLIFYING[op](*args)
    if isinstance(args[0], Node) or isinstance(args[-1], Node):
        return _node(op, *args)
    return _folded(_PLAIN[op], *args)


def total(terms: Iterable[Scalar]) -> Scalar:
    """A sum, in pairs so that the graph stays shallow."""
    level = list(terms) or [0]
    while len(level) > 1:
        level = [reduce(add, level[i : i + 2]) for i in range(0, len(level), 2)]
    return level[0]


def walk(roots: Iterable[Any], known: Container[Node] = ()) -> list[Node]:
    """The nodes of the roots, each after its arguments, without those that are `known` or lie behind one."""
    seen: set[Node] = set()
    stack = list(roots)
    while stack:
        node = stack.pop()
        if type(node) is Node and node not in seen and node not in known:
            seen.add(node)
            stack += node.args
    return sorted(seen, key=operator.attrgetter("serial"))


def symbols(*roots: Scalar) -> list[Node]:
    return [node for node in walk(roots) if not node.args]


def substitute(roots: Iterable[Scalar], values: dict[Any, Any]) -> list[Any]:
    """The roots with `values` put in. `values` grows, so that a later call finds shared work done."""
    roots = list(roots)
    get = values.get
    for node in walk(roots, values):
        args = tuple([get(arg, arg) for arg in node.args])
        values[node] = node if args == node.args else apply(node.op, *args)
    return [get(root, root) for root in roots]


def dependants(roots: Iterable[Scalar], causes: Iterable[Node]) -> set[Any]:
    """The `causes`, and the nodes of the roots that depend on any of them."""
    found = set(causes)
    for node in walk(roots):
        if not found.isdisjoint(node.args):
            found.add(node)
    return found


def split(expression: Scalar, unknown: Node) -> tuple[Scalar, Scalar] | None:
    """Slope and offset such that `expression = slope*unknown + offset`, or None if it is not of that form."""
    parts: dict[Any, tuple[Scalar, Scalar]] = {unknown: (1, 0)}
    for node in walk([expression]):
        if not any(arg in parts for arg in node.args):
            continue
        slopes, offsets = zip(*(parts.get(arg, (0, arg)) for arg in node.args), strict=True)
        if node.op in ("add", "sub", "neg"):
            slope = apply(node.op, *slopes)
        elif node.op in ("mul", "div") and node.args[1] not in parts:
            slope = apply(node.op, slopes[0], offsets[1]) if slopes[0] != 0 else 0
        elif node.op == "mul" and node.args[0] not in parts:
            slope = mul(offsets[0], slopes[1])
        elif node.op == "if" and node.args[0] not in parts:
            slope = choose(offsets[0], *slopes[1:])
        else:
            return None
        parts[node] = slope, 0 if node.op == "div" and offsets[0] == 0 else apply(node.op, *offsets)
    return parts.get(expression, (0, expression))
