"""A case as it travels to a worker, which need not share a disk with the caller."""

import os
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from desiccantlib._version import __version__
from desiccantlib.errors import InputError
from desiccantlib.paths import cache_path, library_path
from desiccantlib.plants.sources import Contents, digest, read_source
from desiccantlib.plants.spans import Problem, Span


@dataclass(frozen=True)
class Parcel:
    """The Modelica source of a sweep: the user's files themselves, and a digest of the library."""

    library: str
    files: Mapping[str, Contents]
    """By their paths on the caller's machine."""
    version: str = __version__

    @classmethod
    def pack(cls, files: tuple[Path, ...]) -> "Parcel":
        """Read the files once, so that an edit during a long sweep changes none of its cases."""
        own = {str(path): read_source(path) for path in files if path != library_path()}
        return cls(digest(read_source(library_path())), own)

    def unpack(self) -> tuple[Path, ...]:
        """Where this machine has the library and the files."""
        if (self.version, self.library) != (__version__, digest(read_source(library_path()))):
            raise InputError("a worker's DesiccantLib differs from this one. Install the same version on every worker.")
        return (library_path(), *(_place(Path(path), contents) for path, contents in self.files.items()))


def _place(original: Path, contents: Contents) -> Path:
    with suppress(OSError):
        if read_source(original) == contents:
            return original
    folder = cache_path() / "sources" / digest(contents)
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as stage:
            for name, content in contents.items():
                Path(stage, "new", name).parent.mkdir(parents=True, exist_ok=True)
                Path(stage, "new", name).write_bytes(content)
            with suppress(OSError):  # another worker of this machine was quicker
                os.rename(Path(stage, "new"), folder)
    return folder / next(iter(contents)).partition("/")[0]


@dataclass(frozen=True)
class Task:
    """Call it to solve its case. The problem's spec names no files, as paths mean nothing elsewhere."""

    problem: Problem
    parcel: Parcel

    def __call__(self) -> Span:
        return replace(self.problem, spec=replace(self.problem.spec, files=self.parcel.unpack())).solve()
