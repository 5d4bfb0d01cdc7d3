"""Where the Modelica library and the cache of compiled models are."""

import os
from pathlib import Path

from platformdirs import user_cache_path


def library_path() -> Path:
    """The folder of the Modelica library. Open its `package.mo` in OMEdit."""
    package = Path(__file__).resolve().parent
    checkout = package.parents[1] / "DesiccantLib"
    installed = package / "library" / "DesiccantLib"
    return installed if installed.is_dir() else checkout


def cache_path() -> Path:
    """The folder for compiled models; `DESICCANTLIB_CACHE` overrides the user's cache folder."""
    chosen = os.environ.get("DESICCANTLIB_CACHE")
    return Path(chosen) if chosen else user_cache_path("desiccantlib")
