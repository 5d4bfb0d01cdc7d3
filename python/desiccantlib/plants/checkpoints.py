"""Finished weeks on disk, so that an interrupted run need not solve them again."""

import hashlib
import json
import math
import os
import re
import tempfile
import time
import warnings
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from desiccantlib._version import __version__
from desiccantlib.engines.base import Notice
from desiccantlib.errors import DesiccantLibWarning
from desiccantlib.paths import cache_path
from desiccantlib.plants.spans import Problem, Span

FORMAT_VERSION = 1
_KEPT_SECONDS = 30 * 86400


def fingerprint(problem: Problem, *context: object) -> str:
    """A name for the solution of a problem. `context` is whatever else it depends on, such as the source's digest."""
    spec = problem.spec
    changes = (spec.name, sorted(spec.parameters.items()), sorted(spec.redeclarations.items()))
    rest = replace(problem, spec=None, inputs=None)  # type: ignore[arg-type]
    digest = hashlib.sha256(ascii((FORMAT_VERSION, __version__, changes, rest, context)).encode())
    for values in (problem.inputs.time, *problem.inputs.values.values()):
        digest.update(values.tobytes())
    return digest.hexdigest()[:32]


class Checkpoints:
    """Spans by fingerprint. One that cannot be read is solved again, and one that cannot be written is done without."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder or cache_path() / "unfinished"
        self._shared = folder is None
        self._used: set[Path] = set()
        self._writable = True

    def load(self, key: str) -> Span | None:
        """The span saved under this key, if there is one."""
        path = self._folder / f"{key}.npz"
        try:
            with path.open("rb") as file, np.load(file) as stored:
                notes = json.loads(str(stored["notes"]))
                span = Span(
                    time=stored["time"],
                    totals=dict(zip(notes["totals"], stored["totals"], strict=True)),
                    snapshot=notes["snapshot"],
                    notices=tuple(Notice(*notice) for notice in notes["notices"]),
                    state=stored.get("state"),
                    statistics=notes["statistics"],
                )
        except (OSError, EOFError, KeyError, ValueError, TypeError, zipfile.BadZipFile):
            return None
        self._used.add(path)
        return span

    def save(self, key: str, span: Span) -> None:
        """Keep a span, unless it failed."""
        if span.failure or not self._writable:
            return
        notes = {
            "format_version": FORMAT_VERSION,
            "totals": list(span.totals),
            "snapshot": span.snapshot,
            "notices": [(notice.time, notice.message) for notice in span.notices],
            "statistics": span.statistics,
        }
        arrays = {"notes": json.dumps(notes), "time": span.time, "totals": list(span.totals.values())}
        if span.state is not None:
            arrays["state"] = span.state
        path = self._folder / f"{key}.npz"
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self._folder) as stage:
                np.savez(Path(stage, path.name), **arrays)  # type: ignore[arg-type]
                os.replace(Path(stage, path.name), path)
        except OSError as error:
            self._writable = False
            message = f"cannot write to {self._folder} ({error.strerror}), so this run could not be resumed."
            warnings.warn(message, DesiccantLibWarning, stacklevel=2)
        else:
            self._used.add(path)

    @property
    def count(self) -> int:
        """How many spans of this job are on disk."""
        return len(self._used)

    def discard(self) -> None:
        """Remove the spans of this job, and those that no job is likely to come back for."""
        # The cache is shared with other jobs; a result folder has just been given whole results.
        oldest = time.time() - _KEPT_SECONDS if self._shared else math.inf
        with suppress(OSError):
            for path in self._folder.iterdir():
                ours = re.fullmatch(r"[0-9a-f]{32}\.npz", path.name)
                if path in self._used or (ours and path.stat().st_mtime < oldest):
                    path.unlink(missing_ok=True)
            if not self._shared:
                self._folder.rmdir()
                self._folder.parent.rmdir()
