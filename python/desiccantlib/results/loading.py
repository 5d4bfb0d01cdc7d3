"""Reads a result folder back."""

from pathlib import Path
from typing import Any

from desiccantlib.errors import InputError
from desiccantlib.results.folder import PARTIAL, PathLike, read_json
from desiccantlib.results.plant import read_comparison, read_run
from desiccantlib.results.simulation import read_simulation
from desiccantlib.results.sweep import read_sweep

_READERS: dict[str, Any] = {
    "run": read_run,
    "comparison": read_comparison,
    "simulation": read_simulation,
    "sweep": read_sweep,
}


def load_result(folder: PathLike) -> Any:
    """What `run`, `compare`, `sweep` or `simulate` wrote into a folder, as that function returned it."""
    folder = Path(folder).expanduser()
    if folder.name == "summary.json":
        folder = folder.parent
    if not (folder / "summary.json").is_file():
        unfinished = (folder / PARTIAL / "summary.json").is_file()
        hint = f" An unfinished run's are in {folder / PARTIAL}." if unfinished else ""
        raise InputError(f"there are no results in {folder}: it has no summary.json.{hint}")
    kind, summary = read_json(folder / "summary.json")
    if kind not in _READERS:
        raise InputError(f"{folder} holds results of the kind {kind!r}; update DesiccantLib to read them.")
    try:
        return _READERS[kind](folder, summary)
    except InputError:
        raise
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(f"the results in {folder} are damaged: cannot make sense of {error}.") from None
