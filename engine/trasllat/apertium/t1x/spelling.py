"""How names, strings and comments are written in `.trf`."""

import re
import textwrap
from collections.abc import Iterable

from trasllat.apertium.t1x.tree import Element
from trasllat.transfer.morphtrans.keywords import KEYWORDS, PART_NAMES

WIDTH = 110
INDENT = "    "


class Names:
    """A name stays as it is unless the language cannot spell it, reserves it, or has given it out already."""

    def __init__(self) -> None:
        self._given: dict[tuple[str, str], str] = {}
        self._taken: set[tuple[str, str]] = set()

    def declare(self, kind: str, name: str) -> str:
        if (kind, name) not in self._given:
            space = "attribute" if kind == "category" else kind  # those two share their names
            spelt = re.sub(r"[^\w·-]", "_", name)
            spelt = spelt if re.match(r"[^\W\d]", spelt) else f"_{spelt}"
            if spelt in KEYWORDS or (space == "attribute" and spelt in PART_NAMES):
                spelt += "_"
            while (space, spelt) in self._taken:
                spelt += f"_{kind[:4]}"
            self._taken.add((space, spelt))
            self._given[kind, name] = spelt
        return self._given[kind, name]

    def find(self, kind: str, name: str) -> str | None:
        return self._given.get((kind, name))


def string(text: str) -> str:
    return '"' + re.sub(r'\\(?=[\\"nt\n]|$)|"', r"\\\g<0>", text).replace("\n", "\\n") + '"'


def tags(dotted: str) -> str:
    return "<" + dotted.replace(".", "><") + ">"


def literal_expression(text: str) -> str:
    return re.sub(r"[\\.^$*+?{}\[\]|()]", r"\\\g<0>", text)


def comment(text: str) -> list[str]:
    first, *rest = text.expandtabs(4).strip().splitlines() or [""]
    lines = [first, *textwrap.dedent("\n".join(rest)).splitlines()] if first else []
    return [f"# {line}".rstrip() for line in lines]


def comments(elements: Iterable[Element]) -> list[str]:
    """XML comments, and the attributes that hold comments."""
    return [line for element in elements for key in ("comment", "c") for line in comment(element.get(key))]


def indented(lines: Iterable[str]) -> list[str]:
    return [INDENT + line if line else line for line in lines]


def filled(pieces: Iterable[str], depth: int) -> list[str]:
    """The pieces with spaces between them, in lines that fit at this depth."""
    lines: list[str] = []
    for piece in pieces:
        if lines and len(lines[-1]) + len(piece) < WIDTH - len(INDENT) * (depth + 1):
            lines[-1] += " " + piece
        else:
            lines.append(INDENT + piece if lines else piece)
    return lines
