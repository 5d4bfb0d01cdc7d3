"""A compiled model: CasADi functions of one vector of values, and what the parts of that vector mean."""

import json
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import IO, Any

import casadi as ca

from desiccantlib.engines.base import Name, Value


@dataclass
class Description:
    """All of a compiled model that is not a function; plain data, stored as JSON."""

    layout: dict[str, list[int]]
    """Where each kind of value starts and ends in the vector."""
    states: list[str]
    """First the `coupled` ones, then those on which no rate depends, last the requested integrals."""
    coupled: int
    integrals: list[str]
    torn: list[str]
    loop_sizes: list[int]
    initial_torn: list[str]
    initial_loop_sizes: list[int]
    uses_homotopy: bool
    discretes: list[str]
    inputs: list[str]
    inputs_without_default: list[str]
    parameters: list[str]
    declared: dict[str, str]
    variables: list[str]
    frozen: list[float]
    limits: list[str]
    checks: list[tuple[str, list[Any]]]
    """Level and message. The message has text, and pairs of an index into `messages` and a format."""
    outputs: dict[str, int]
    """Index into the function `outputs`, by name."""
    constants: dict[str, int]
    """The same for `constant_outputs`."""
    modified: list[str]
    """The parameters whose bindings this build replaced."""


class CompiledModel:
    def __init__(self, description: Description, functions: Mapping[str, Any]) -> None:
        self.description = description
        self._functions = dict(functions)

    @cached_property
    def elements_of(self) -> dict[str, set[str]]:
        """The names of the scalars of each parameter."""
        found = defaultdict(set)
        for name in self.description.constants:
            found[name.partition("[")[0]].add(name)
        return dict(found)

    def function(self, name: str) -> ca.Function:
        if isinstance(self._functions[name], bytes):
            self._functions[name] = ca.Function.deserialize(self._functions[name].decode())
        return self._functions[name]

    def save(self, file: IO[bytes]) -> None:
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("description.json", json.dumps(asdict(self.description)))
            for name in self._functions:
                archive.writestr(name, self.function(name).serialize())

    @classmethod
    def load(cls, file: IO[bytes]) -> "CompiledModel":
        """Reading checks the archive's checksums, so damage shows here and not inside CasADi."""
        with zipfile.ZipFile(file) as archive:
            members = {name: archive.read(name) for name in archive.namelist()}
        return cls(Description(**json.loads(members.pop("description.json"))), members)


def elements(name: str, value: Value, at: tuple[int, ...] = ()) -> Iterator[tuple[str, float]]:
    """The numbers in a value, under the names that a model's scalars have."""
    if isinstance(value, tuple):
        for index, item in enumerate(value, start=1):
            yield from elements(name, item, (*at, index))
    elif not isinstance(value, Name):
        yield name + (f"[{','.join(map(str, at))}]" if at else ""), float(value)
