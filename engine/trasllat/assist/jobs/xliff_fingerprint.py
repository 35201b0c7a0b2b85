"""How a target is known again when it comes back from another tool, which may have laid it out anew."""

import re
import unicodedata
from typing import NamedTuple
from zlib import crc32

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff_codes import by_letters
from trasllat.assist.jobs.xliff_file import Spacing
from trasllat.assist.memory.tmx import xml_text
from trasllat.formats.inline import MARKER, PLACEHOLDER, STYLE, Formatted, layers, spans

_WHITE = re.compile("[ \t\r\n]+")
_FINGERPRINT = re.compile(r"(draft|edited|confirmed)((?:-[0-9a-f]{8}){4})")
_STAMP = re.compile(r"trasllat:1:(\d{1,9}):(.*)")


class Fingerprint(NamedTuple):
    """A unit's state, with checksums of its target. Jobs and exported files hold it as a string."""

    state: str
    texts: tuple[str, ...]
    """A checksum of the text for each degree of `Spacing`."""
    formatting: str

    def __str__(self) -> str:
        return "-".join([self.state, *self.texts, self.formatting])


class Stamp(NamedTuple):
    """What an exported unit carries in its `extradata` attribute."""

    number: int
    fingerprint: Fingerprint

    def __str__(self) -> str:
        return f"trasllat:1:{self.number}:{self.fingerprint}"


def fingerprint_of(unit: Unit, target: Formatted | None = None) -> Fingerprint:
    """The fingerprint of the unit's own target, or of another for it."""
    target = target or unit.target
    text = unicodedata.normalize("NFC", xml_text(target.text, str).replace(PLACEHOLDER, "")).strip()
    texts = {
        Spacing.EXACT: text,
        Spacing.COLLAPSED: _WHITE.sub(" ", text),
        Spacing.UNSURE: _WHITE.sub("", text),
    }
    seen = [inline for inline in by_letters(target) if unit.codes[inline.code].kind != MARKER]
    styles = [inline for inline in seen if unit.codes[inline.code].kind == STYLE]
    objects = [inline for inline in seen if unit.codes[inline.code].kind != STYLE]
    inlines = sorted(map(tuple, [*spans(layers(len(text), styles) if styles else ()), *objects]))
    return Fingerprint(unit.state, tuple(_checksum(texts[own]) for own in Spacing), _checksum(str(inlines)))


def read_fingerprint(text: str) -> Fingerprint | None:
    if found := _FINGERPRINT.fullmatch(text):
        *texts, formatting = found[2][1:].split("-")
        return Fingerprint(found[1], tuple(texts), formatting)
    return None


def read_stamp(text: str) -> Stamp | None:
    found = _STAMP.fullmatch(text)
    return Stamp(int(found[1]), own) if found and (own := read_fingerprint(found[2])) else None


def _checksum(text: str) -> str:
    return f"{crc32(text.encode('utf-8', 'replace')):08x}"
