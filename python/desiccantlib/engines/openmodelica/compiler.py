"""Finds omc, sends it commands, and reads its messages."""

import json
import os
import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from desiccantlib.engines.openmodelica import process
from desiccantlib.errors import InputError, SimulationError

HOW_TO_GET = (
    "Install OpenModelica from https://openmodelica.org/download/, "
    "then put omc on the PATH or set OPENMODELICAHOME to its folder."
)
_END = "end of answer 7f3a"
_MESSAGE = re.compile(
    r"^(?:\[(?P<file>[^\n]*?):(?P<line>\d+):\d+-\d+:\d+:\w+\] )?(?P<level>Error|Warning|Notification|Internal error): ",
    re.MULTILINE,
)
# omc reads its package manager's index whenever it looks for a library. Offline, or with a damaged index, it reports
# errors and goes on with the libraries that are installed.
_ABOUT_THE_INDEX = re.compile(r"/index\.json|^Couldn't find ca-bundle|^Additional syntax errors were suppressed")


@dataclass(frozen=True)
class Message:
    level: str
    text: str
    file: str = ""
    line: int = 0

    @property
    def is_error(self) -> bool:
        if self.level in ("Warning", "Notification"):
            return False
        return self.file.endswith(".mo") or not _ABOUT_THE_INDEX.search(str(self))

    def __str__(self) -> str:
        return (f"{self.file}, line {self.line}: " if self.file else "") + " ".join(self.text.split())


@dataclass(frozen=True)
class Answer:
    """A command's value as omc prints it, and the messages that it caused."""

    value: str
    messages: tuple[Message, ...]


def find_omc() -> Path:
    """The compiler in `OPENMODELICAHOME`, or else on the PATH."""
    home = os.environ.get("OPENMODELICAHOME")
    found = (home and shutil.which("omc", path=Path(home) / "bin")) or shutil.which("omc")
    if not found:
        raise InputError(f"OpenModelica's compiler omc was not found. {HOW_TO_GET}")
    return Path(found).absolute()


def environment() -> dict[str, str]:
    """What omc and its simulations need: on Windows they find their libraries through the PATH."""
    return {"PATH": f"{find_omc().parent}{os.pathsep}{os.environ.get('PATH', os.defpath)}"}


def omc_version() -> str:
    omc = find_omc()
    return _version(omc, omc.stat().st_mtime_ns)


@cache
def _version(omc: Path, _modified: int) -> str:
    with process.work_folder() as folder:
        outcome = process.run([str(omc), "--version"], folder, environment())
    if outcome.status is None:
        raise SimulationError(f"omc did not answer in time. {process.timeout_advice()}")
    if outcome.status or not (found := re.search(r"\d+\.\d+\S*", outcome.output)):
        raise InputError(f"{omc} does not run: {_last_line(outcome.output)} {HOW_TO_GET}")
    return found[0]


def why_no_ompython() -> str | None:
    """Why commands go to omc as a script, if they do."""
    if hasattr(os, "geteuid") and 0 in (os.getuid(), os.geteuid()):
        return "omc refuses to be a server for root"
    if not find_spec("OMPython"):
        return "OMPython is not installed"
    if find_omc().parent.name != "bin":
        return "OMPython needs omc to be in a folder called bin"
    return None


def send(commands: Sequence[str], folder: Path) -> list[Answer]:
    """Give commands to one omc, working in `folder`."""
    # Asking in the same breath keeps the messages from OMPython, which would log and drop them.
    lines = [f'{command}; "{_END}"; getErrorString(); "{_END}"' for command in commands]
    omc = find_omc()
    if why_no_ompython():
        (folder / "commands.mos").write_text("".join(f"{line};\n" for line in lines), encoding="utf-8")
        program = [str(omc), "--locale=C", "commands.mos"]
    else:
        (folder / "commands.json").write_text(json.dumps(lines), encoding="utf-8")
        program = [
            sys.executable,
            "-P",
            str(Path(__file__).with_name("client.py")),
            str(omc.parents[1]),
            "commands.json",
        ]
    outcome = process.run(program, folder, environment())
    if outcome.status is None:
        raise SimulationError(f"omc did not finish in time. {process.timeout_advice()}")
    parts = outcome.output.split(f'"{_END}"\n')[:-1]
    if len(parts) != 2 * len(commands):
        raise SimulationError(f"omc stopped with status {outcome.status}: {_last_line(outcome.output)}")
    pairs = zip(parts[::2], parts[1::2], strict=True)
    return [Answer(value.strip(), _messages(log.strip())) for value, log in pairs]


def _messages(printed: str) -> tuple[Message, ...]:
    """The messages in the quoted result of `getErrorString()`."""
    text = re.sub(r'\\(["\\])', r"\1", printed[1:-1])
    heads = list(_MESSAGE.finditer(text))
    ends = [head.start() for head in heads[1:]] + [len(text)]
    return tuple(
        Message(head["level"], text[head.end() : end].strip(), head["file"] or "", int(head["line"] or 0))
        for head, end in zip(heads, ends, strict=False)
    )


def errors(answers: Iterable[Answer]) -> list[Message]:
    return [message for answer in answers for message in answer.messages if message.is_error]


def _last_line(output: str) -> str:
    lines = [line for line in output.splitlines() if line.strip() and _END not in line]
    return lines[-1][:300].rstrip(".") + "." if lines else "it printed nothing."
