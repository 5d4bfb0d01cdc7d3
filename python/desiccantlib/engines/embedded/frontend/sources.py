"""Puts the classes that a model needs, and nothing else, into one text for rumoca."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from desiccantlib.modelica import ClassDef
from desiccantlib.modelica.syntax import Source
from desiccantlib.modelica.tokens import Tokens

_TEXT = r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'"""
_NOISE = re.compile(rf"{_TEXT}|(//[^\n]*|/\*.*?\*/)|\b(annotation)\s*(?=\()", re.DOTALL)


@dataclass(frozen=True)
class Edit:
    """Replaces a stretch of a source."""

    source: Source
    start: int
    end: int
    text: str


class Bundle:
    """Without annotations and comments, which slow rumoca down and should not outdate a build."""

    def __init__(self, classes: Iterable[ClassDef], edits: Iterable[Edit]) -> None:
        self._edits: dict[Source, list[Edit]] = defaultdict(list)
        for edit in edits:
            self._edits[edit.source].append(edit)
        self._members: dict[ClassDef | None, list[ClassDef]] = defaultdict(list)
        self._used = set(classes)
        for cls in sorted(self._used, key=lambda cls: cls.full_name):
            if cls.owner is None or cls.owner.source is not cls.source:
                self._members[cls.owner].append(cls)
        self._pieces = [piece for cls in self._members[None] for piece in self._file(cls)]
        self.text = "".join(text for text, _, _ in self._pieces)

    def where(self, line: int) -> str | None:
        """The file and line from which a line of the text came."""
        for text, source, offset in self._pieces:
            if line <= text.count("\n"):
                lines = source.text[offset:].split("\n")[: line - 1]
                return source.where(offset + sum(len(passed) + 1 for passed in lines))
            line -= text.count("\n")
        return None

    def _file(self, cls: ClassDef) -> Iterator[tuple[str, Source, int]]:
        """The pieces of a class, each on lines of its own, with the members that have their own files put inside."""
        start = cls.start
        for package in sorted((p for p in self._members if p and p.source is cls.source), key=lambda p: p.end):
            if cls.start <= package.start and package.end <= cls.end:
                closing = cls.source.text.rindex("end", 0, package.end - len(package.name))
                if package.unread_annotations:
                    closing = cls.source.text.rindex("annotation", 0, package.annotation.start)
                yield self._cleaned(cls.source, start, closing) + "public\n", cls.source, start
                for member in self._members[package]:
                    yield from self._file(member)
                start = closing
        yield self._cleaned(cls.source, start, cls.end) + ";\n", cls.source, start

    def _cleaned(self, source: Source, start: int, end: int) -> str:
        edits = [edit for edit in self._edits[source] if start <= edit.start < end]
        pieces = []
        for edit in sorted([*edits, *_noise(source, start, end)], key=lambda edit: (edit.start, -edit.end)):
            if edit.start >= start:
                lines = source.text.count("\n", edit.start, edit.end)
                pieces += [source.text[start : edit.start], edit.text.replace("\n", " "), "\n" * lines]
                start = edit.end
        return "".join(pieces) + source.text[start:end]


def _noise(source: Source, start: int, end: int) -> Iterator[Edit]:
    while match := _NOISE.search(source.text, start, end):
        start = match.end()
        if match[1]:
            yield Edit(source, match.start(), start, " ")
        elif match[2]:
            tokens = Tokens(source, start)
            tokens.skip_parentheses()
            start = tokens.end
            yield Edit(source, match.start(), start, "annotation()")
