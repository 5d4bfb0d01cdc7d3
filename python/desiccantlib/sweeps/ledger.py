"""The outcome of each case of a sweep. Finished cases go to disk at once."""

import warnings
from concurrent.futures import BrokenExecutor, CancelledError, Future
from contextlib import suppress
from pathlib import Path
from typing import Any

from desiccantlib.errors import DesiccantLibWarning, InputError, SimulationError
from desiccantlib.paths import cache_path
from desiccantlib.plants import tabulation
from desiccantlib.plants.case import Case, sentence
from desiccantlib.plants.checkpoints import fingerprint
from desiccantlib.plants.spans import Span
from desiccantlib.results.folder import read_json, stamp, to_json, write_files


class Ledger:
    """Without a result folder, cases are kept in the cache until their sweep is done."""

    def __init__(self, folder: Path | None, sources: object) -> None:
        self.rows: dict[int, dict[str, Any]] = {}
        self.recalled = 0
        self._folder = folder / "cases" if folder else cache_path() / "unfinished"
        self._lasting = folder is not None
        self._sources = sources
        self._kept: list[Path] = []

    def _path(self, case: Case) -> Path:
        return self._folder / f"{fingerprint(case.problem, self._sources)}.json"

    def recall(self, row: int, case: Case) -> bool:
        """Whether the case was solved before."""
        path = self._path(case)
        with suppress(InputError):
            kind, outcome = read_json(path)
            if kind == "case" and {"status", "totals", "warnings"} <= outcome.keys():
                self.rows[row] = outcome
                self.recalled += 1
                self._kept.append(path)
        return row in self.rows

    def refuse(self, row: int, error: InputError) -> None:
        """A case that cannot be built."""
        self.rows[row] = {"status": "invalid", "reason": str(error)}

    def enter(self, row: int, case: Case, future: Future[Span]) -> None:
        """A case that a worker has finished with, for better or worse."""
        try:
            span = future.result()
        except (BrokenExecutor, CancelledError):
            raise
        except InputError as error:
            self.refuse(row, error)
            return
        except Exception as error:  # whatever a foreign executor raises is the case's reason
            kind = "" if isinstance(error, SimulationError) else f"{type(error).__name__}: "
            self.rows[row] = {"status": "failed", "reason": sentence(f"{kind}{error}")}
            return
        if span.failure:
            self.rows[row] = {"status": "failed", "reason": case.failure(span.failure)}
            return
        totals = tabulation.totals(span, case.columns)
        self.rows[row] = {**stamp("case"), "status": "ok", "totals": totals, "warnings": case.warnings(span, totals)}
        path = self._path(case)
        try:
            write_files(self._folder, {path.name: to_json(self.rows[row])})
            self._kept.append(path)
        except InputError as error:
            warnings.warn(f"{error} The sweep could not be resumed.", DesiccantLibWarning, stacklevel=2)

    def advice(self, count: int) -> str:
        """What to tell a user whose sweep has stopped."""
        return f"{len(self._kept)} of {count} cases are kept. Run the same again to resume." if self._kept else ""

    def close(self) -> None:
        """The sweep is done."""
        for path in () if self._lasting else self._kept:
            with suppress(OSError):
                path.unlink()
