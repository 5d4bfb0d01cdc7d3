"""Writes the files from which an executable takes its experiment, parameters and inputs."""

import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np

from desiccantlib.engines.base import Array, Experiment, Inputs
from desiccantlib.engines.openmodelica.executable import SETUP

_MOST_VALUES = 20_000_000
_MOST_INTERVALS = 100_000


def intervals(experiment: Experiment, variables: int) -> int:
    """The output intervals to ask of omc: a multiple of the experiment's, as far as the result file stays small.

    omc's CVODE stops at each output time. That keeps it from stepping over a short pulse in an input, and it gives up
    after 1000 steps without one.
    """
    wanted, span = max(len(experiment.times) - 1, 1), float(experiment.times[-1] - experiment.times[0])
    gaps = np.diff(experiment.inputs.time) if experiment.inputs else np.empty(0)
    needed = max(4 * wanted, 50, span / gaps[gaps > 0].min(initial=math.inf))
    affordable = min(_MOST_INTERVALS, _MOST_VALUES // max(variables, 1))
    return wanted * max(min(math.ceil(needed / wanted), affordable // wanted), 1)


def write_experiment(folder: Path, experiment: Experiment, intervals: int, stored: Sequence[str] | None) -> None:
    """The experiment goes into the setup file, because the flags for it differ between versions of omc."""
    start, stop = float(experiment.times[0]), float(experiment.times[-1])
    settings = {
        "startTime": repr(start),
        "stopTime": repr(stop),
        "stepSize": repr((stop - start) / intervals or 1.0),
        "tolerance": repr(float(experiment.tolerance)),
        "solver": "dassl",
        "outputFormat": "mat",
        "variableFilter": ".*" if stored is None else "|".join(re.sub(r"\W", ".", name) for name in ["time", *stored]),
    }
    element = f"<DefaultExperiment {' '.join(f'{key}={quoteattr(value)}' for key, value in settings.items())}/>"
    setup = folder / SETUP
    setup.write_bytes(re.sub(rb"<DefaultExperiment[^>]*>", element.encode(), setup.read_bytes(), count=1))


def write_overrides(folder: Path, overrides: Mapping[str, float]) -> list[str]:
    """Returns the flags that name the file."""
    (folder / "overrides.txt").write_text("".join(f"{name}={value!r}\n" for name, value in overrides.items()), "utf-8")
    return ["-overrideFile=overrides.txt"] if overrides else []


def write_inputs(folder: Path, given: Inputs, constants: Mapping[str, float], times: Array) -> list[str]:
    """Returns the flags that name the file. omc needs a column for each input: `constants` fill the others."""
    # omc extrapolates beyond the ends of a table, so a further row at each end holds the values.
    first, last = min(given.time[0], times[0]), max(given.time[-1], times[-1])
    margin = last - first + 1
    time = np.concatenate([[first - margin], given.time, [last + margin]])
    columns = {name: np.full(len(time), float(value)) for name, value in constants.items()}
    columns |= {name: np.pad(np.asarray(series, float), 1, mode="edge") for name, series in given.values.items()}
    header = ",".join(f'"{name}"' for name in ["time", *columns])
    table = np.column_stack([time, *columns.values()])
    np.savetxt(folder / "inputs.csv", table, fmt="%.17g", delimiter=",", header=header, comments="", encoding="utf-8")
    return ["-csvInput=inputs.csv"] if columns else []
