"""TMX 1.4, as plain text: the formatting codes of other tools are left out."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from html import escape

from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error
from trasllat.text.xml_file import NOT_XML, XmlFile

_NATIVE_CODE = frozenset({"bpt", "ept", "it", "ph", "ut"})

_escaped = partial(escape, quote=False)  # not xml.sax's, whose import brings in all of urllib


def language_tags(pair: Pair) -> tuple[str, str]:
    source, target = (own.locale.tag or own.code for own in (pair.modules.source(), pair.modules.target()))
    return source, target


def names_language(tag: str, language: str) -> bool:
    """Regions and letter case do not count."""
    return len({re.split("[-_]", own.strip().lower())[0] for own in (tag, language)}) == 1


def xml_text(text: str, spell: Callable[[str], str] = _escaped) -> str:
    return spell(NOT_XML.sub(" ", text))


def read_tmx(data: bytes, name: str, languages: tuple[str, str]) -> list[tuple[str, str]]:
    """The sources and targets of the units that have both languages, whichever the file's direction."""
    reader = _Reader(XmlFile(data, name), languages)
    if reader.seen and not reader.units:
        found, wanted = ", ".join(sorted(reader.seen)[:10]), " and ".join(languages)
        raise error(Location(name), f"no unit of this memory has both {wanted}; its languages are {found}")
    return reader.units


def write_tmx(units: Iterable[tuple[str, str]], languages: tuple[str, str]) -> bytes:
    from importlib.metadata import version

    tags = [f'"{escape(language)}"' for language in languages]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<tmx version="1.4">',
        f'<header creationtool="Trasllat" creationtoolversion="{version("trasllat")}" segtype="sentence" '
        f'o-tmf="Trasllat" adminlang="en" srclang={tags[0]} datatype="plaintext"/>',
        "<body>",
    ]
    for unit in units:
        sides = zip(tags, unit, strict=True)
        lines += [
            "<tu>",
            *(f"<tuv xml:lang={tag}><seg>{xml_text(text)}</seg></tuv>" for tag, text in sides),
            "</tu>",
        ]
    return "\n".join([*lines, "</body>", "</tmx>", ""]).encode()


class _Reader:
    def __init__(self, file: XmlFile, languages: tuple[str, str]) -> None:
        self.units: list[tuple[str, str]] = []
        self.seen: dict[str, int | None] = {}
        """The file's language tags, each with the side that it is."""
        self._file, self._languages = file, languages
        self._sides: dict[int | None, str] = {}
        self._side: int | None = None
        self._pieces: list[str] = []
        self._codes = 0
        self._has_begun = False
        file.parse(self._start, self._end, self._text)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if not self._has_begun and name.lower() != "tmx":
            raise self._file.error(f"this is not a TMX file: it begins with <{name}>")
        self._has_begun = True
        if name == "tuv":
            tag = attributes.get("xml:lang") or attributes.get("lang", "")
            if tag not in self.seen:
                sides = (side for side, own in enumerate(self._languages) if names_language(tag, own))
                self.seen[tag] = next(sides, None)
            self._side = self.seen[tag]
        elif name == "seg":
            self._pieces = []
        self._codes += name in _NATIVE_CODE

    def _text(self, text: str) -> None:
        if not self._codes:
            self._pieces.append(text)

    def _end(self, name: str) -> None:
        self._codes -= name in _NATIVE_CODE
        if name == "seg":
            self._sides.setdefault(self._side, "".join(self._pieces).strip())
        elif name == "tu":
            if self._sides.get(0) and self._sides.get(1):
                self.units.append((self._sides[0], self._sides[1]))
            self._sides = {}
