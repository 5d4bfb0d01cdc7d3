"""Runs the simple Modelica functions that parameter expressions call: assignments, `if` and `for`."""

from __future__ import annotations

from copy import deepcopy
from typing import TYPE_CHECKING, Any

from desiccantlib.modelica.evaluation import NotConstantError, evaluate, fill
from desiccantlib.modelica.syntax import Equation, Expression, Reference

if TYPE_CHECKING:
    from desiccantlib.modelica.instance import Instance, Scope

_MOST_STATEMENTS = 20_000


def call(function: Instance, arguments: list[Any], named: dict[str, Any]) -> Any:
    """The first output of a function."""
    members = function.components
    inputs = [member.name for member in members if "input" in member.prefixes]
    outputs = [member.name for member in members if "output" in member.prefixes]
    frame = _Frame(dict(zip(inputs, arguments, strict=False)) | named, {member.name for member in members})
    for member in members:
        if member.name in frame.variables:
            continue
        if member.binding:
            frame.variables[member.name] = frame.value(*member.binding)
        elif member.element.dimensions:
            sizes = (frame.value(size, member.scope) for size in member.element.dimensions)
            frame.variables[member.name] = fill(None, *sizes)
    for scope in function.scopes:
        frame.run(scope.cls.statements if scope.cls else [], scope)
    if not outputs or _has_gaps(result := frame.variables.get(outputs[0])):
        raise NotConstantError(function.name)
    return result


def _has_gaps(value: Any) -> bool:
    return any(map(_has_gaps, value)) if isinstance(value, list) else value is None


class _Frame:
    def __init__(self, variables: dict[str, Any], declared: set[str]) -> None:
        self.variables, self.declared, self.statements = variables, declared, 0

    def value(self, expression: Expression, scope: Scope) -> Any:
        def names(name: str) -> Any:
            return self.variables[name] if name in self.variables or name in self.declared else scope.value(name)

        return evaluate(expression, names, scope.function)

    def run(self, statements: list[Equation], scope: Scope) -> None:
        for statement in statements:
            self.statements += 1
            if self.statements > _MOST_STATEMENTS:
                raise NotConstantError(statement.text)
            match statement:
                case Equation(kind=":=", expressions=[Reference(name=name, subscripts=[subscripts]), value]):
                    holder: Any = self.variables
                    key: Any = name
                    for subscript in subscripts:
                        holder, key = holder[key], self.value(subscript, scope) - 1
                    holder[key] = deepcopy(self.value(value, scope))
                case Equation(kind="if", expressions=tests, blocks=blocks):
                    taken = next((i for i, test in enumerate(tests) if self.value(test, scope)), len(tests))
                    self.run(blocks[taken] if taken < len(blocks) else [], scope)
                case Equation(kind="for", loops=[loop], blocks=[block]) if loop.range:
                    # The index hides a variable of the same name only inside the loop.
                    hidden = {loop.name: self.variables[loop.name]} if loop.name in self.variables else {}
                    for index in self.value(loop.range, scope):
                        self.variables[loop.name] = index
                        self.run(block, scope)
                    self.variables.pop(loop.name, None)
                    self.variables |= hidden
                case _ if statement.kind != "call":
                    raise NotConstantError(statement.text)
