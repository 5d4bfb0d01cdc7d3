"""Shares the settings and outputs of a comparison among the plants that have them."""

import warnings
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from desiccantlib.errors import InputError
from desiccantlib.modelica import Instance
from desiccantlib.plants.case import Settings, checked_settings, listed, plant_spec
from desiccantlib.results.folder import PathLike
from desiccantlib.results.variables import select
from desiccantlib.settings import find_setting


def share_out(
    plants: Sequence[Any], settings: Settings | None, outputs: str | Iterable[str] | None, file: PathLike | None
) -> list[tuple[dict[str, Any], list[str]]]:
    """Each plant's settings and outputs. A name that none of them has is refused."""
    given, outputs = checked_settings(settings), listed(outputs)
    own: list[dict[str, Any]] = [{} for _ in plants]
    # Shallow names go first, as the choice of a class decides which deeper names there are.
    for name in sorted(given, key=lambda name: str(name).count(".")):
        models = [_quietly(plant, chosen, file) for plant, chosen in zip(plants, own, strict=True)]
        having = [chosen for chosen, model in zip(own, models, strict=True) if not _error(find_setting, model, name)]
        if not having:
            _refuse(plants, lambda plant, name=name: plant_spec(plant, {name: given[name]}, file))  # type: ignore[misc]
        for chosen in having or own:
            chosen[name] = given[name]
    models = [_quietly(plant, chosen, file) for plant, chosen in zip(plants, own, strict=True)]
    recorded = [[name for name in outputs if not _error(select, model, name)] for model in models]
    for name in outputs:
        if not any(name in names for names in recorded):
            _refuse(models, lambda model, name=name: select(model, name))  # type: ignore[misc]
    return list(zip(own, recorded, strict=True))


def _quietly(plant: Any, settings: Settings, file: PathLike | None) -> Instance:
    """The model with those of its settings that shape it. Others may be valid only once all are known."""
    bare = plant_spec(plant, None, file)[1]
    shaping = {
        name: value
        for name, value in settings.items()
        if not _error(find_setting, bare, name) and find_setting(bare, name).kind not in ("Real", "Integer")
    }
    with warnings.catch_warnings(action="ignore"):
        return plant_spec(plant, shaping, file)[1]


def _error(function: Callable[..., object], *arguments: object) -> InputError | None:
    try:
        function(*arguments)
    except InputError as error:
        return error
    return None


def _refuse(candidates: Iterable[Any], attempt: Callable[[Any], object]) -> None:
    """Raise the most helpful of the plants' errors."""
    errors = [error for candidate in candidates if (error := _error(attempt, candidate))]
    if errors:
        raise max(errors, key=lambda error: "Did you mean" in str(error))
