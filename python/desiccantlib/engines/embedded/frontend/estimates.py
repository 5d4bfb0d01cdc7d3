"""Works out parameter values from the source before rumoca runs, functions included. The build checks each one."""

from dataclasses import replace
from typing import Any

from desiccantlib.engines.embedded.frontend.arrays import shape
from desiccantlib.modelica import Equation, Expression, Instance
from desiccantlib.modelica.evaluation import NotConstantError, evaluate
from desiccantlib.modelica.instance import Scope
from desiccantlib.modelica.syntax import Call, Operation, Reference


class Estimator:
    def __init__(self) -> None:
        self._values: dict[Instance, Any] = {}

    def of(self, expression: Expression, scope: Scope) -> Any:
        """None if it cannot be worked out."""
        try:
            return self._value(expression, scope, {})
        except (NotConstantError, RecursionError):
            return None

    def parameter(self, instance: Instance) -> Any:
        """None if it cannot be worked out, or differs between the members of an array of components."""
        if instance not in self._values:
            self._values[instance] = None
            binding = instance.binding if instance.prefixes & {"parameter", "constant"} else None
            value = self.of(*binding) if binding else None
            if len(shape(value)) == len(instance.shape):
                self._values[instance] = value
        return self._values[instance]

    def _value(self, expression: Expression, scope: Scope, local: dict[str, Any]) -> Any:
        calls: dict[str, Call] = {}

        def without_calls(node: Expression) -> Expression:
            if isinstance(node, Operation) and node.operator != "for":
                return replace(node, operands=list(map(without_calls, node.operands)))
            if not isinstance(node, Call):
                return node
            if not scope.find(node.name):
                return replace(node, arguments=list(map(without_calls, node.arguments)))
            calls[f"<{len(calls)}>"] = node
            return Reference(node.source, node.start, node.end, f"<{len(calls) - 1}>", [[]])

        def names(name: str) -> Any:
            if name in calls:
                return self._call(calls[name], scope, local)
            found = None if name in local else scope.find(name)
            value = local[name] if name in local else self.parameter(found) if found else scope.value(name)
            if value is None or (found and any(step.shape for step in found.lineage[-1 - name.count(".") : -1])):
                raise NotConstantError(name)
            return value

        return evaluate(without_calls(expression), names)

    def _call(self, call: Call, scope: Scope, outer: dict[str, Any]) -> Any:
        function = scope.find(call.name)
        if not function or function.kind != "function":
            raise NotConstantError(call.name)
        inputs = (c.name for c in function.components if "input" in c.prefixes)
        arguments = dict(zip(inputs, call.arguments, strict=False)) | call.named
        local = {name: self._value(argument, scope, outer) for name, argument in arguments.items()}
        for component in function.components:
            if component.name not in local:
                local[component.name] = self._value(*component.binding, local) if component.binding else None
        for part in function.scopes:
            self._execute(part.cls.statements if part.cls else [], part, local)
        result = next((local[c.name] for c in function.components if "output" in c.prefixes), None)
        if result is None:
            raise NotConstantError(call.name)
        return result

    def _execute(self, statements: list[Equation], scope: Scope, local: dict[str, Any]) -> None:
        for statement in statements:
            match statement:
                case Equation(kind=":=", expressions=[Reference(name=name, subscripts=[[]]), value]):
                    local[name] = self._value(value, scope, local)
                case Equation(kind="if", expressions=tests, blocks=blocks):
                    taken = next((i for i, test in enumerate(tests) if self._value(test, scope, local)), len(tests))
                    self._execute(blocks[taken] if taken < len(blocks) else [], scope, local)
                case Equation(kind="for", loops=[loop], blocks=[block]) if loop.range:
                    for index in self._value(loop.range, scope, local):
                        local[loop.name] = index
                        self._execute(block, scope, local)
                case _ if statement.kind != "call":
                    raise NotConstantError(statement.text)
