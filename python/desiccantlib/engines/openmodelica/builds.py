"""Finds or makes the executable that suits a specification. Any fault of the cache only costs a new build."""

import hashlib
import os
import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path

from desiccantlib import catalogue
from desiccantlib.engines.base import ModelSpec
from desiccantlib.engines.openmodelica import compiler, process, sources
from desiccantlib.engines.openmodelica.executable import PREFIX, PROGRAM, SUBSCRIPTS, Executable
from desiccantlib.engines.wrapper import WRAPPER, identifiers, literal, wrapper_source
from desiccantlib.modelica import open_library
from desiccantlib.paths import cache_path

FORMAT = 1
# Optimising more than doubles the time to build a plant, and makes it run only a tenth faster.
C_FLAGS = "-O0"
_IN_MEMORY = 8
_DAMAGE = (OSError, EOFError, ValueError, KeyError, TypeError, RuntimeError, zipfile.BadZipFile, zlib.error)


def integral_name(index: int) -> str:
    return f"{WRAPPER}_integral_{index + 1}"


class Builds:
    """The builds of a family share all source text, and differ in the values of parameters that omc evaluated."""

    def __init__(self) -> None:
        self._recent: list[tuple[str, Executable]] = []

    def find(self, spec: ModelSpec, integrals: Sequence[str] = ()) -> tuple[Executable, dict[str, float]]:
        """An executable, and the overrides that give it the spec's parameters."""
        texts = sources.source_texts(spec)
        body = _integrators(spec, integrals)
        omc = [compiler.find_omc(), compiler.omc_version(), os.environ.get("OPENMODELICALIBRARY"), C_FLAGS]
        family = _digest(FORMAT, omc, spec.name, sorted(spec.redeclarations.items()), body, texts)
        folder = cache_path() / "openmodelica" / family
        recent = [executable for key, executable in self._recent if key == family]
        for executable in chain(recent, _stored(folder, spec)):
            if (overrides := executable.overrides(spec.parameters)) is not None and executable.is_current():
                break
        else:
            wrapper = wrapper_source(spec, library=open_library(spec.files), body=body)
            executable, overrides = _compile(spec, texts, wrapper), {}
            with suppress(OSError):
                _store(executable, folder / f"{_digest(sorted(executable.modifiers.items()))}.zip")
        if not any(executable is known for known in recent):
            self._recent = [(family, executable), *self._recent][:_IN_MEMORY]
        return executable, overrides


def _digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


def _integrators(spec: ModelSpec, integrals: Sequence[str]) -> str:
    model = catalogue.instance_of(spec)
    declarations, equations = [], []
    for index, name in enumerate(integrals):
        identifiers(SUBSCRIPTS.sub("", name))
        variable = catalogue.variable(model, name)
        nominal = variable.attribute("nominal", 1)
        scale = literal(abs(nominal)) if isinstance(nominal, int | float) and nominal else "1"
        declarations.append(f"  Real {integral_name(index)}(start = 0, fixed = true, nominal = {scale});\n")
        integrand = f"if {name} then 1 else 0" if variable.kind == "Boolean" else name
        equations.append(f"  der({integral_name(index)}) = {integrand};\n")
    return "".join([*declarations, "equation\n", *equations])


def _compile(spec: ModelSpec, texts: Mapping[Path, str], wrapper: str) -> Executable:
    commands = [
        f'buildModel({WRAPPER}, fileNamePrefix = "{PREFIX}", cflags = "{C_FLAGS}")',
        "getLoadedLibraries()",
    ]
    with process.work_folder() as folder:
        answers = sources.translate(texts, wrapper, commands, folder)
        if not (folder / PROGRAM).is_file() or compiler.errors(answers[: -len(commands)]):
            raise sources.failure(spec.name, answers)
        loaded = {Path(path) for path in re.findall(r'\{"[^"]*", ?"([^"]*)"\}', answers[-1].value)} - {folder}
        own = {path.parent for path in texts}
        outside = [path / "Resources" if path in own else path for path in loaded if path.is_absolute()]
        return Executable.pack(folder, spec.parameters, outside)


def _stored(folder: Path, spec: ModelSpec) -> Iterator[Executable]:
    for file in sorted(folder.glob("*.zip")) if os.path.isdir(folder) else ():
        try:
            executable = Executable.load(file.read_bytes())
            usable = executable.overrides(spec.parameters) is not None and executable.is_intact()
        except _DAMAGE:
            continue
        if usable:
            yield executable


def _store(executable: Executable, path: Path) -> None:
    """Other processes see the whole file or none."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        (Path(folder) / path.name).write_bytes(executable.archive)
        os.replace(Path(folder) / path.name, path)
