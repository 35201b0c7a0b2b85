"""Translation memories as TMX 1.4, with the places of their formatting codes."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from html import escape

from trasllat.assist.memory.entry import Entry
from trasllat.assist.memory.tmx_segment import CODE_ELEMENTS, Segment, sides_of
from trasllat.formats.inline import Formatted
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error
from trasllat.text.language_tags import same_language, standard_tag
from trasllat.text.xml_file import NOT_XML, XmlFile

_escaped = partial(escape, quote=False)  # not xml.sax's, whose import brings in all of urllib


def language_tags(pair: Pair) -> tuple[str, str]:
    source, target = (
        own.locale.tag or standard_tag(own.code) or own.code
        for own in (pair.modules.source(), pair.modules.target())
    )
    return source, target


def xml_text(text: str, spell: Callable[[str], str] = _escaped) -> str:
    return spell(NOT_XML.sub(" ", text))


def read_tmx(data: bytes, name: str, languages: tuple[str, str], literally: bool = False) -> list[Entry]:
    """The units that have both languages, whichever the file's direction.

    With `literally`, a unit that has OmegaT's tags in its text is also given with those tags as text.
    """
    reader = _Reader(XmlFile(data, name, forgiving=True), languages, literally)
    if reader.seen and not reader.entries:
        found, wanted = ", ".join(sorted(reader.seen)[:10]), " and ".join(languages)
        raise error(Location(name), f"no unit of this memory has both {wanted}; its languages are {found}")
    return reader.entries


def write_tmx(entries: Iterable[Entry], languages: tuple[str, str]) -> bytes:
    from importlib.metadata import version

    tags = [f'"{escape(language)}"' for language in languages]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<tmx version="1.4">',
        f'<header creationtool="Trasllat" creationtoolversion="{version("trasllat")}" segtype="sentence" '
        f'o-tmf="Trasllat" adminlang="en" srclang={tags[0]} datatype="plaintext"/>',
        "<body>",
    ]
    for entry in entries:
        sides = zip(tags, (entry.source, entry.target), strict=True)
        lines += [
            f'<tu changedate="{entry.changed}">' if entry.changed else "<tu>",
            *(f"<tuv xml:lang={tag}><seg>{_markup(side)}</seg></tuv>" for tag, side in sides),
            "</tu>",
        ]
    return "\n".join([*lines, "</body>", "</tmx>", ""]).encode()


def _markup(side: Formatted) -> str:
    """The codes are empty, since the memory keeps their places and not the document's markup."""
    tags = []
    for pair, (start, end, code) in enumerate(side.inlines, 1):
        if start == end:
            tags.append((start, 1, f'<ph x="{code + 1}"/>'))
        else:
            tags += [(start, 2, f'<bpt i="{pair}" x="{code + 1}"/>'), (end, -pair, f'<ept i="{pair}"/>')]
    pieces, position = [], 0
    for offset, _, tag in sorted(tags):
        pieces += [xml_text(side.text[position:offset]), tag]
        position = offset
    return "".join(pieces) + xml_text(side.text[position:])


def _date(attributes: dict[str, str]) -> str:
    """When the element was last changed, in TMX's own notation, which not all tools keep to."""
    digits = re.sub(r"[^0-9]", "", attributes.get("changedate") or attributes.get("creationdate", ""))
    return f"{digits[:8]}T{digits[8:14]:0<6}Z" if len(digits) >= 8 else ""


@dataclass
class _Variant:
    """A `<tuv>`: a unit's text in one language."""

    tag: str = ""
    changed: str = ""
    segment: Segment = field(default_factory=Segment)


class _Reader:
    def __init__(self, file: XmlFile, languages: tuple[str, str], literally: bool) -> None:
        self.entries: list[Entry] = []
        self.seen: dict[str, list[bool]] = {}
        """The file's language tags, each with whether it can be the source and the target."""
        self._file, self._languages, self._literally = file, languages, literally
        self._variants: list[_Variant] = []
        self._changed = ""
        self._segment: Segment | None = None
        self._codes: list[dict[str, str]] = []
        """The attributes of the code elements that are open."""
        self._native = ""
        self._has_begun = False
        file.parse(self._start, self._end, self._text)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2].lower()
        if not self._has_begun and name != "tmx":
            raise self._file.error(f"this is not a TMX file: it begins with <{name}>")
        self._has_begun = True
        if name == "tu":
            self._variants, self._changed = [], _date(attributes)
        elif name == "tuv":
            tag = attributes.get("xml:lang") or attributes.get("lang", "")
            if tag not in self.seen:
                self.seen[tag] = [same_language(tag, own) for own in self._languages]
            self._variants.append(_Variant(tag, _date(attributes)))
        elif name == "seg" and self._variants:
            self._segment = self._variants[-1].segment
        elif name in CODE_ELEMENTS:
            self._codes.append(attributes)
        elif name in ("hi", "g") and self._segment and not self._codes:
            self._segment.begin(
                "hi", attributes.get("x") or attributes.get("id") or attributes.get("type", "")
            )

    def _text(self, text: str) -> None:
        if self._codes:
            self._native += text
        elif self._segment:
            self._segment.text += text

    def _end(self, name: str) -> None:
        name = name.rpartition(":")[2].lower()
        if name in CODE_ELEMENTS:
            attributes = self._codes.pop()
            if not self._codes:
                native, self._native = self._native, ""
                if self._segment:
                    self._segment.add_code(name, attributes, native)
        elif name in ("hi", "g") and self._segment and not self._codes:
            self._segment.end("hi")
        elif name == "seg":
            self._segment = None
        elif name == "tu" and (source := self._side(0, None)) and (target := self._side(1, source)):
            self._add(source.segment, target.segment, max(self._changed, target.changed))

    def _side(self, side: int, taken: _Variant | None) -> _Variant | None:
        """Of several varieties of the language, the one with the pair's own tag, or else the most general."""
        own = self._languages[side].lower()
        found = (
            v for v in self._variants if self.seen[v.tag][side] and v is not taken and v.segment.text.strip()
        )
        return min(found, key=lambda v: (v.tag.lower() != own, len(re.findall("[-_@]", v.tag))), default=None)

    def _add(self, source: Segment, target: Segment, changed: str) -> None:
        if source.has_written_tags:
            if self._literally:
                self.entries.append(Entry(*sides_of(source, target), changed, is_derived=True))
            source, target = source.with_written_tags_read(), target.with_written_tags_read()
        self.entries.append(Entry(*sides_of(source, target), changed))
