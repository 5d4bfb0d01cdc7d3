"""Options that several commands share."""

import argparse
import math
from typing import TypeAlias

from desiccantlib.errors import InputError

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_engine(parser: argparse.ArgumentParser) -> None:
    """`--engine`, read as `arguments.engine`."""
    parser.add_argument("--engine", default="embedded", metavar="NAME", help="embedded (the default) or openmodelica")


def add_set(parser: argparse.ArgumentParser) -> None:
    """`--set`, read as `arguments.settings`: a dictionary of texts by name."""
    parser.add_argument(
        "--set",
        dest="settings",
        action=Assignments,
        default={},
        metavar="NAME=VALUE",
        help="change a setting, as in T_supply=19degC; a bare number is SI; may be repeated",
    )


def add_file(parser: argparse.ArgumentParser) -> None:
    """`--file`, read as `arguments.file`."""
    parser.add_argument("--file", metavar="MY.mo", help="a Modelica file or package folder of your own")


def add_tolerance(parser: argparse.ArgumentParser) -> None:
    """`--tolerance`, read as `arguments.tolerance`: None unless given."""
    parser.add_argument("--tolerance", type=number, metavar="REL", help="relative tolerance of the solver")


def number(text: str) -> float:
    """A finite number, for an option's `type`."""
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number")
    return value


class Assignments(argparse.Action):
    """Collects repeated NAME=VALUE options in a dictionary; the last value of a name holds."""

    def __call__(
        self, parser: argparse.ArgumentParser, namespace: argparse.Namespace, text: object, option: str | None = None
    ) -> None:
        name, equals, value = (part.strip() for part in str(text).partition("="))
        if not (name and equals and value):
            raise InputError(f"{option} takes {self.metavar}, not {text!r}.")
        setattr(namespace, self.dest, {**getattr(namespace, self.dest), name: value})
