"""A specification's source, made safe for rumoca."""

from collections.abc import Mapping
from pathlib import Path

from desiccantlib.engines.base import ModelSpec, Name, Value
from desiccantlib.engines.embedded.frontend.sources import Bundle
from desiccantlib.engines.embedded.symbolic.dae import Dae
from desiccantlib.engines.wrapper import identifiers, literal, wrapper_source
from desiccantlib.errors import InputError, suggestion
from desiccantlib.modelica import ClassDef, Component, Instance, Library, parse_text


class Project:
    """Reads the files once; `is_current` tells whether they have changed since."""

    def __init__(self, spec: ModelSpec) -> None:
        self.spec = spec
        self.library = Library(spec.files)
        self._model = self._instance({})
        self._bundles: dict[frozenset[str], Bundle] = {}
        self._read: dict[Path, bytes] = {}

    def is_current(self) -> bool:
        try:
            return all(path.read_bytes() == content for path, content in self._read.items())
        except OSError:
            return False

    def _instance(self, modifiers: Mapping[str, Value]) -> Instance:
        model = self.library[self.spec.name]
        if "partial" in model.prefixes or model.kind not in ("model", "block", "class"):
            raise InputError(
                f"{self.spec.name} is a {'partial ' * ('partial' in model.prefixes)}{model.kind}, which cannot be simulated."
            )
        classes = parse_text(
            wrapper_source(ModelSpec(self.spec.name, (), {}, self.spec.redeclarations), modifiers, self.library)
        )
        return Instance(self.library, model, classes[-1].extends[0].modifier)

    def modifiers(self, parameters: Mapping[str, Value]) -> dict[str, Value]:
        """The values that go into the source. The others are Real, and may need no build of their own."""
        chosen = {}
        for name, value in parameters.items():
            identifiers(name), literal(value)
            found = self._parameter(name)
            if found.kind != "Real" or any(isinstance(step.element, ClassDef) for step in found.lineage):
                chosen[name] = value
        return chosen

    def _parameter(self, name: str) -> Instance:
        found = self._model
        for part in identifiers(name):
            child = found.child(part)
            if child is None:
                known = [f"{found.path}.{other.name}".lstrip(".") for other in found.components]
                raise InputError(f"{self.spec.name} has no parameter {name}.{suggestion(name, known)}")
            found = child
        if found.final or "constant" in found.prefixes:
            raise InputError(f"{name} is final and cannot be changed.")
        if "parameter" not in found.prefixes:
            raise InputError(f"{name} is not a parameter.")
        return found

    def _bundle(self, modifiers: Mapping[str, Value]) -> Bundle:
        named = (value.path for value in modifiers.values() if isinstance(value, Name))
        names = frozenset([self.spec.name, *self.spec.redeclarations.values(), *named])
        if names not in self._bundles:
            start = [e for name in names for e in self.library.trace(name, None) if isinstance(e, ClassDef)]
            classes = self.library.used_classes(start)
            self._bundles[names] = Bundle(classes, [])
            self._read |= {path: path.read_bytes() for path in {cls.source.path for cls in classes} if path}
        return self._bundles[names]

    def fingerprint(self, modifiers: Mapping[str, Value]) -> str:
        return self._bundle(modifiers).text + wrapper_source(self.spec, dict(sorted(modifiers.items())), self.library)

    def equations(self, modifiers: Mapping[str, Value]) -> Dae:
        from desiccantlib.engines.embedded.frontend.equations import lower
        from desiccantlib.engines.embedded.frontend.rumoca import flatten

        wrapper = wrapper_source(self.spec, modifiers, self.library)
        return lower(flatten(self._bundle(modifiers), wrapper, self.spec.name), ())
