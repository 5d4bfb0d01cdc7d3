"""Works out simple parameter expressions, for defaults, bounds, sizes and icons. Simulations never rely on it."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from desiccantlib.modelica.syntax import Call, Expression, Literal, Operation, Reference

Names = Callable[[str], Any]
Functions = Callable[[str], Callable[[list[Any], dict[str, Any]], Any] | None]
_LARGEST_ARRAY = 100_000


class NotConstantError(Exception):
    """The value depends on time, on a function that is not simple, or on something missing."""


class Choice(NamedTuple):
    """An enumeration's literal."""

    position: int
    path: str

    def __str__(self) -> str:
        return self.path.rpartition(".")[2]


def fill(value: Any, *sizes: int) -> Any:
    if math.prod(sizes) > _LARGEST_ARRAY:
        raise NotConstantError
    return [fill(value, *sizes[1:]) for _ in range(sizes[0])] if sizes else value


def _size(array: Any, dimension: int) -> int:
    return len(array) if dimension == 1 else _size(array[0], dimension - 1)


_BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "<>": operator.ne,
    "and": operator.and_, "or": operator.or_,
}  # fmt: skip
_UNARY: dict[str, Callable[[Any], Any]] = {"+": operator.pos, "-": operator.neg, "not": operator.not_}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "tanh", "atan")},
    "asin": math.asin, "acos": math.acos, "abs": abs, "min": min, "max": max, "sum": sum, "mod": operator.mod,
    "floor": math.floor, "ceil": math.ceil, "integer": math.floor, "div": lambda a, b: math.trunc(a / b),
    "fill": fill, "zeros": lambda *sizes: fill(0, *sizes), "ones": lambda *sizes: fill(1, *sizes), "size": _size,
    "noEvent": lambda value: value, "smooth": lambda order, value: value,
}  # fmt: skip


def evaluate(expression: Expression, names: Names, functions: Functions = lambda name: None) -> Any:
    """The value of an expression, with arrays as lists. The callables look up values and functions by name."""
    try:
        return _evaluate(expression, names, functions)
    except (ArithmeticError, LookupError, TypeError, ValueError, RecursionError) as error:
        raise NotConstantError(expression.text) from error


def _evaluate(expression: Expression, names: Names, functions: Functions) -> Any:
    def inner(part: Expression) -> Any:
        return _evaluate(part, names, functions)

    match expression:
        case Literal(value=value):
            return value
        case Reference(name=name, subscripts=[*before, last]) if not any(before):
            value = names(name)
            for subscript in last:
                value = value[inner(subscript) - 1]
            return value
        case Call(name="DynamicSelect", arguments=[still, _]):
            return inner(still)
        case Call(name=name, arguments=arguments, named=named) if function := functions(name):
            return function(list(map(inner, arguments)), {key: inner(value) for key, value in named.items()})
        case Call(name=name, arguments=arguments) if name in _FUNCTIONS:
            return _FUNCTIONS[name](*(inner(argument) for argument in arguments))
        case Operation(operator="if", operands=[condition, then, otherwise]):
            return inner(then if inner(condition) else otherwise)
        case Operation(operator="{}", operands=[Operation(operator="for") as comprehension]):
            return inner(comprehension)
        case Operation(operator="for", operands=[item], loops=[loop]) if loop.range:
            indices = inner(loop.range)
            return [_evaluate(item, _with(names, loop.name, index), functions) for index in indices]
        case Operation(operator=symbol, operands=operands) if symbol != "for":
            return _operate(symbol, [inner(operand) for operand in operands])
    raise NotConstantError(expression.text)


def _with(names: Names, name: str, value: Any) -> Names:
    return lambda wanted: value if wanted == name else names(wanted)


def _operate(symbol: str, values: list[Any]) -> Any:
    arrays = [value for value in values if isinstance(value, list)]
    if symbol in ("{}", "[]") or (symbol == "," and not arrays):
        return values
    if symbol == ":":
        first, *step, last = values
        indices = range(first, last + (-1 if step and step[0] < 0 else 1), *step)
        if len(indices) > _LARGEST_ARRAY:
            raise NotConstantError
        return list(indices)
    if not arrays:
        return (_UNARY if len(values) == 1 else _BINARY)[symbol.lstrip(".")](*values)
    if symbol in (",", "^", "index") or (symbol == "*" and len(arrays) == 2):
        raise NotConstantError
    columns = [value if isinstance(value, list) else [value] * len(arrays[0]) for value in values]
    return [_operate(symbol, list(row)) for row in zip(*columns, strict=True)]
