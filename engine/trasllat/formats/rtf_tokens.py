"""RTF as a tree of groups and control words, over a string in which each character is one byte."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.formats.skeleton import DEEPEST, too_deep
from trasllat.text.diagnostics import error, locate

TEXT = ""
_TOKEN = re.compile(
    r"(?P<text>(?:[^\\{}]++|\\'[0-9a-fA-F]{2})++)"
    r"|\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?[0-9]{1,10})? ?|\\(?P<sign>.)|.",
    re.DOTALL,
)
_BYTE = re.compile(r"\\'(..)|[\r\n]")
_CHARACTER_SETS = {77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258}
_CHARACTER_SETS |= {177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 255: 850}
_WESTERN_SET = 0
_SYMBOL_SET = 2
_NAMED_PAGES = {"mac": 10000, "pc": 437, "pca": 850}


class Token(NamedTuple):
    name: str
    """A control word without its number, a control symbol, or `TEXT`."""
    number: int | None
    start: int
    end: int


@dataclass(slots=True, eq=False)
class Group:
    start: int
    end: int = 0
    items: list["Group | Token"] = field(default_factory=list)

    @property
    def name(self) -> str:
        """Its first control word, after a star if it has one."""
        names = [item.name for item in self.items[:3] if isinstance(item, Token) and item.name]
        if not names or isinstance(self.items[0], Group):
            return ""
        return "".join(names[:2]) if names[0] == "*" else names[0]

    def child(self, name: str) -> "Group | None":
        """The first group in it that has this name, with a star or without."""
        groups = (item for item in self.items if isinstance(item, Group))
        return next((group for group in groups if group.name.lstrip("*") == name), None)

    def tokens(self) -> Iterator[Token]:
        for item in self.items:
            yield from item.tokens() if isinstance(item, Group) else [item]


def parse(source: str, file: str) -> Group:
    """The document's outer group. Whatever follows it is not RTF, and is left alone."""
    opening = re.match(r"(?:\xef\xbb\xbf)?\s*(?=\{\\rtf)", source)
    if not opening:
        raise error(locate(file, source, 0), "this is not RTF: it does not begin with {\\rtf")
    position = opening.end()
    stack: list[Group] = []
    while match := _TOKEN.match(source, position):
        start, position = match.span()
        if match[0] == "{":
            stack.append(Group(start))
            if len(stack) > DEEPEST:
                raise too_deep(locate(file, source, start))
        elif match[0] == "}":
            group = stack.pop()
            group.end = position
            if not stack:
                return group
            stack[-1].items.append(group)
        else:
            number = int(match["number"]) if match["number"] else None
            if match["word"] == "bin":
                position += max(0, number or 0)
            stack[-1].items.append(Token(match["word"] or match["sign"] or TEXT, number, start, position))
    raise error(
        locate(file, source, stack[-1].start),
        "this document is damaged or cut short: no '}' closes this group",
    )


def bytes_of(raw: str) -> bytes:
    """What a `TEXT` token stands for. Line ends in it mean nothing."""
    return _BYTE.sub(lambda match: chr(int(match[1], 16)) if match[1] else "", raw).encode("latin-1")


class CodePages:
    """The encoding of the document, and of each font that has its own."""

    def __init__(self, document: Group, asked: str | None) -> None:
        self.default = self._western = asked or "cp1252"
        self.default_font = 0
        self._fonts: dict[int, str | None] = {}
        for item in document.items:
            if isinstance(item, Group):
                if item.name == "fonttbl":
                    self._read_fonts(item)
            elif item.name == "deff":
                self.default_font = item.number or 0
            elif not asked and (item.name == "ansicpg" or item.name in _NAMED_PAGES):
                self.default = _codec(_NAMED_PAGES.get(item.name, item.number)) or self.default

    def _read_fonts(self, table: Group) -> None:
        font = 0
        for name, number, _, _ in table.tokens():
            if name == "f":
                font = number or 0
            elif name == "fcharset" and number == _SYMBOL_SET:
                self._fonts[font] = None
            elif name == "fcharset" and number == _WESTERN_SET:
                self._fonts[font] = self._western
            elif name in ("fcharset", "cpg") and number:
                page = _codec(_CHARACTER_SETS.get(number) if name == "fcharset" else number)
                self._fonts |= {font: page} if page else {}

    def of(self, font: int | None) -> str | None:
        """None for a font of symbols, whose bytes are no characters."""
        return self._fonts.get(self.default_font if font is None else font, self.default)


def _codec(page: int | None) -> str | None:
    with suppress(LookupError):
        return codecs.lookup("mac-roman" if page == 10000 else f"cp{page}").name
    return None
