"""The syntax of Apertium's stream format: `^field/field$` units, with blanks between them.

An empty superblank, `[]`, separates segments. `trasllat.text.views` gives the fields their meaning.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from trasllat.text.diagnostics import error, locate

SEPARATOR = "[]"

_PIECE = re.compile(
    r"""\^(?P<unit>(?:[^\\^$]|\\.)*+)\$
      | (?P<separator>\[\])
      | (?P<superblank>\[\[(?:[^\\\]]|\\.)*+\]\]|\[(?:[^\\\]]|\\.)*+\])
      | (?P<text>(?:[^\\^\[$]|\\.)++)
      | (?P<stray>.)""",
    re.DOTALL | re.VERBOSE,
)
_FIELD = re.compile(r"(?:[^\\/<]|\\.|<[^<>]*>|<)*+", re.DOTALL)
_STRAY = {
    "^": "this '^' opens a unit that no '$' closes",
    "$": "this '$' closes no unit",
    "[": "this '[' opens a superblank that no ']' closes",
    "\\": "the stream ends in a backslash",
}


class Piece(NamedTuple):
    kind: str
    """`unit`, `superblank` or `text`."""
    text: str
    start: int
    end: int


class Unit(NamedTuple):
    blank: str
    fields: list[str]
    start: int
    end: int


def split_segments(stream: str, file: str) -> Iterator[list[Piece]]:
    pieces: list[Piece] = []
    for match in _PIECE.finditer(stream):
        kind = match.lastgroup or ""
        if kind == "stray":
            message = f"{_STRAY[match[0]]}; as plain text, write it \\{match[0]}"
            raise error(locate(file, stream, match.start()), message)
        if kind == "separator":
            yield pieces
            pieces = []
        else:
            pieces.append(Piece(kind, match[kind], *match.span()))
    if stream:
        yield pieces


def units_of(pieces: Iterable[Piece]) -> tuple[list[Unit], str]:
    """The units of a segment, and its trailing blank."""
    units = []
    blank = ""
    for piece in pieces:
        if piece.kind == "unit":
            units.append(Unit(blank, _fields(piece.text), piece.start, piece.end))
            blank = ""
        else:
            blank += piece.text
    return units, blank


def _fields(unit: str) -> list[str]:
    fields = []
    position = 0
    while position <= len(unit):
        match = _FIELD.match(unit, position)
        assert match is not None
        fields.append(match[0])
        position = match.end() + 1
    return fields


def unit(blank: str, *fields: str) -> str:
    return f"{blank}^{'/'.join(fields)}$"
