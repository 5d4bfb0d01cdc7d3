"""`rate`: one steady operating point of a rig for each row of a table."""

import math
import warnings
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from desiccantlib import catalogue, units
from desiccantlib.engines import get_engine
from desiccantlib.errors import DesiccantLibWarning, InputError
from desiccantlib.modelica import Instance
from desiccantlib.modelica.library import Files
from desiccantlib.plants.progress import progress_bar
from desiccantlib.rigs.cases import CaseReader
from desiccantlib.rigs.solving import Outcome, grid_sizes, output_variables, solve
from desiccantlib.settings import make_spec
from desiccantlib.tables import Table, read_table
from desiccantlib.tables.source import PathOrBuffer

MAX_CASES = 100_000
_MAX_MESSAGES = 50
_LINES_NAMED = 8


@dataclass(frozen=True)
class Rating:
    """A table with what became of each of its rows."""

    table: Table
    outputs: Mapping[str, Instance]
    outcomes: list[Outcome]
    grid_error: bool

    def frame(self, numbers: bool) -> pd.DataFrame:
        """The table and its results. Without `numbers` the table's own cells stay as they were written."""
        added: dict[str, list[Any]] = {}
        for name, output in self.outputs.items():
            values = [outcome.values.get(name, math.nan) for outcome in self.outcomes]
            added |= _column(name, output, values, output.is_difference)
        for name, output in self.outputs.items() if self.grid_error else ():
            errors = [outcome.grid_errors.get(name, math.nan) for outcome in self.outcomes]
            added |= _column(f"{name}_grid_error", output, errors, True)
        texts = {"warning": [" ".join(o.notices) for o in self.outcomes], "error": [o.error for o in self.outcomes]}
        added |= {name: column for name, column in texts.items() if any(column)}
        given = self.table.to_frame(numbers)
        headers = list(given.columns)
        for position, header in enumerate(headers):
            while headers[position] in added or (headers[position] != header and headers.count(headers[position]) > 1):
                headers[position] = f"given_{headers[position]}"
        return pd.concat([given.set_axis(headers, axis="columns"), pd.DataFrame(added)], axis="columns")

    def errors(self) -> list[str]:
        """Why rows have no results, by line."""
        return self._by_line([outcome.error] if outcome.error else [] for outcome in self.outcomes)

    def notices(self) -> list[str]:
        """The rig's warnings, by line."""
        return self._by_line(outcome.notices for outcome in self.outcomes)

    def _by_line(self, messages: Iterable[Iterable[str]]) -> list[str]:
        lines = defaultdict(list)
        for row, own in zip(self.table.rows, messages, strict=True):
            for message in own:
                lines[message].append(row.line)
        said = []
        for message, found in lines.items():
            named = ", ".join(f"{self.table.grid.place} {line}" for line in found[:_LINES_NAMED])
            more = f" and {len(found) - _LINES_NAMED} more" if len(found) > _LINES_NAMED else ""
            said.append(f"{self.table.name}, {named}{more}: {message}")
        if len(said) > _MAX_MESSAGES:
            said[_MAX_MESSAGES:] = [f"{len(said) - _MAX_MESSAGES} more messages stand in the table's last columns."]
        return said


def _column(name: str, output: Instance, values: list[float], difference: bool) -> dict[str, list[float]]:
    unit = output.display_unit if units.is_unit(output.display_unit) else output.unit
    unit = output.unit if difference and output.unit == "K" else unit
    if unit != output.unit:
        values = list(units.convert(pd.Series(values, dtype=float), output.unit, unit, difference=difference))
    return {units.column_name(name, unit): values}


def rate(
    rig: str,
    cases: PathOrBuffer | pd.DataFrame,
    *,
    settings: Mapping[str, Any] | None = None,
    file: Files = None,
    engine: str = "embedded",
    grid_error: bool = False,
    progress: bool = True,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> pd.DataFrame:
    """Solve a rig's steady state for each row of `cases`, and return that table with the results added.

    A column named after a setting of the rig, such as `T_process_degC` or `sorbent`, sets it for its row; other
    columns pass through. `settings` hold for all rows. `file` has Modelica classes of your own, which may be the rig.
    `grid_error` adds an estimate of each result's error from the grid, to be subtracted from it.

    A row that is bad or cannot be solved does not stop the others: it gives a warning, its results are NaN, and a
    column `error` says why. A table that cannot be read at all raises `InputError`.
    """
    reading = {"decimal": decimal, "encoding": encoding, "sheet": sheet}
    rating = rate_table(rig, cases, settings or {}, file, engine, grid_error, progress, reading)
    for message in rating.notices() + rating.errors():
        warnings.warn(message, DesiccantLibWarning, stacklevel=2)
    frame = rating.frame(numbers=True)
    if isinstance(cases, pd.DataFrame) and len(cases) == len(frame):
        frame.index = cases.index
    return frame


def rate_table(
    rig: str,
    cases: PathOrBuffer | pd.DataFrame,
    settings: Mapping[str, Any],
    file: Files,
    engine: str,
    grid_error: bool,
    progress: bool,
    reading: Mapping[str, Any],
) -> Rating:
    """The work of `rate`, for callers that report the rows' fates themselves."""
    model = catalogue.instance_of(make_spec(rig, settings, file, kind="rig"))
    outputs = output_variables(model)
    if not outputs:
        raise InputError(f"{rig} has no results to give. Declare them at its top level as output.")
    if grid_error and not grid_sizes(model):
        raise InputError(f"{rig} has no grid whose error could be estimated.")
    solver = get_engine(engine)
    table = read_table(cases, catalogue.setting_names(model), **reading)
    if len(table.rows) > MAX_CASES:
        raise InputError(f"{table.name} has {len(table.rows)} rows, and the limit is {MAX_CASES}. Split the table.")
    batches, faults = CaseReader(table, model, rig, settings, file).read()
    outcomes = {position: Outcome(error=fault, refused=True) for position, fault in faults.items()}
    with progress_bar(rig, len(table.rows), "rows", progress) as show:
        for batch in batches:
            for position, outcome in solve(solver, batch, grid_error):
                outcomes[position] = outcome
                show(len(outcomes))
    return Rating(table, outputs, [outcomes[position] for position in range(len(table.rows))], grid_error)
