"""Finds out what a source is, and reads it."""

import os
import warnings
from dataclasses import replace
from typing import TYPE_CHECKING

from desiccantlib.errors import DesiccantLibWarning, InputError, suggestion
from desiccantlib.tables.grid import read_grid
from desiccantlib.tables.source import PathOrBuffer, load
from desiccantlib.weather import formats
from desiccantlib.weather.builtin import builtin_names, load_builtin
from desiccantlib.weather.repair import to_weather
from desiccantlib.weather.series import Weather


def read_weather(source: PathOrBuffer | Weather) -> Weather:
    """Read a built-in year or a weather file."""
    if isinstance(source, Weather):
        return source
    if isinstance(source, str) and source.lower() in builtin_names():
        return load_builtin(source.lower())
    if isinstance(source, str) and not os.path.exists(source):
        raise InputError(
            f"there is no weather file or built-in weather {source!r}.{suggestion(source, builtin_names())}"
        )
    file = load(source)
    records = (
        formats.read_try(file) or formats.read_tmy2(file) or formats.read_mos(file) or formats.read_epw(read_grid(file))
    )
    if records is None:
        raise InputError(f"{file.name} is in no known weather format.")
    weather = to_weather(records)
    for note in records.notes:
        warnings.warn(f"{records.name}: {note}", DesiccantLibWarning, stacklevel=2)
    return weather
