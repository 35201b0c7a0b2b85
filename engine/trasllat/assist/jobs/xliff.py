"""A job as XLIFF 1.2, for a reviser or another tool, and back."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import PurePath
from typing import NamedTuple
from xml.sax.saxutils import quoteattr

from lxml import etree

from trasllat.assist.jobs.formatting import stripped
from trasllat.assist.jobs.job import Brief
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.memory.store import normal
from trasllat.assist.memory.tmx import names_language, xml_text
from trasllat.formats.inline import PLACEHOLDER, STYLE, Formatted, Inline, layers, spans
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, error
from trasllat.text.xml_tree import Element, parse_xml

_STATES = {"draft": "needs-review-translation", "edited": "translated", "confirmed": "final"}
_CTYPES = {"bold": "bold", "italic": "italic", "underline": "underlined", "link": "link"}
_NATIVE_CODE = ("bpt", "ept", "it")


class Returned(NamedTuple):
    changed: dict[int, Unit]
    strangers: int
    """Units of the file whose source is not in the job."""


def write_xliff(brief: Brief, units: Sequence[Unit], languages: tuple[str, str]) -> bytes:
    name, source, target = (quoteattr(text) for text in (PurePath(brief.name).name or "text", *languages))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
        f"<file original={name} source-language={source} target-language={target} "
        f'datatype="x-{brief.format}">',
        "<body>",
    ]
    for number, unit in enumerate(units, 1):
        if unit.source.text.strip():
            approved = "yes" if unit.state == "confirmed" else "no"
            lines += [
                f'<trans-unit id="{number}" approved="{approved}" xml:space="preserve">',
                f"<source>{_markup(unit, unit.source)}</source>",
                f'<target state="{_STATES[unit.state]}">{_markup(unit, unit.target)}</target>',
                "</trans-unit>",
            ]
    return "\n".join([*lines, "</body>", "</file>", "</xliff>", ""]).encode()


def read_xliff(data: bytes, file: str, units: Sequence[Unit], language: str) -> Returned:
    """What the file changes in `units`. A target that comes back as it went never replaces later work."""
    root = parse_xml(decode(data, file), file)
    if etree.QName(root).localname != "xliff" or not root.get("version", "1").startswith("1"):
        raise error(Location(file), "this is not an XLIFF 1.2 file")
    for part in root.iterfind("{*}file"):
        if not names_language(named := part.get("target-language") or language, language):
            raise error(
                Location(file), f"this is a translation into '{named}', and the job is into '{language}'"
            )
    by_source: dict[str, list[int]] = {}
    for index, unit in enumerate(units):
        by_source.setdefault(_key(unit.source.text), []).append(index)
    changed, strangers = {}, 0
    for element in root.iter("{*}trans-unit"):
        source, target = element.find("{*}source"), element.find("{*}target")
        if source is None or target is None:
            continue
        indexes = by_source.get(_key(_formatted(source, None).text), [])
        strangers += not indexes
        for index in [index for index in indexes if str(index + 1) == element.get("id")] or indexes:
            approved = element.get("approved") == "yes" or target.get("state") in ("final", "signed-off")
            if (new := _received(units[index], target, approved)) is not units[index]:
                changed[index] = new
    return Returned(changed, strangers)


def _received(unit: Unit, element: Element, approved: bool) -> Unit:
    target = stripped(_formatted(element, unit))
    is_old_draft = not approved and target.text == unit.raw
    if not target.text or is_old_draft:
        return unit
    if target.text != xml_text(unit.target.text.rstrip(), str) or (
        target.inlines and _markup(unit, target) != _markup(unit, stripped(unit.target))
    ):
        unit = unit.with_target(target, "xliff") if target.inlines else unit.with_text(target.text, "xliff")
    return replace(unit, state="confirmed") if approved and unit.state != "confirmed" else unit


def _key(text: str) -> str:
    return normal(xml_text(text, str).replace(PLACEHOLDER, ""))


def _markup(unit: Unit, formatted: Formatted) -> str:
    text, codes = formatted.text, unit.codes
    styles = [inline for inline in formatted.inlines if codes[inline.code].kind == STYLE]
    objects = [inline for inline in formatted.inlines if codes[inline.code].kind != STYLE]
    covering = [*layers(len(text), styles), ()]
    cuts = sorted({0, len(text), *(edge for inline in formatted.inlines for edge in inline[:2])})
    pieces: list[str] = []
    opened: tuple[int, ...] = ()
    for start, end in pairwise([*cuts, len(text)]):
        while opened != covering[start][: len(opened)]:
            opened = opened[:-1]
            pieces.append("</g>")
        for code in covering[start][len(opened) :]:
            kind = next((_CTYPES[look] for look in sorted(codes[code].look) if look in _CTYPES), "x-style")
            pieces.append(f'<g id="{code + 1}" ctype="{kind}">')
        opened = covering[start]
        pieces += [f'<x id="{inline.code + 1}"/>' for inline in objects if inline.start == start]
        pieces.append(xml_text(text[start:end].replace(PLACEHOLDER, "")))
    return "".join(pieces)


def _formatted(root: Element, unit: Unit | None) -> Formatted:
    """Codes that are not the unit's are dropped."""
    own = {str(inline.code + 1): inline for inline in unit.source.inlines} if unit else {}
    characters: list[str] = []
    covering: list[tuple[int, ...]] = []
    objects: list[Inline] = []

    def add(text: str | None, styles: tuple[int, ...]) -> None:
        characters.extend(text or "")
        covering.extend([styles] * len(text or ""))

    def walk(element: Element, styles: tuple[int, ...]) -> None:
        add(element.text, styles)
        for child in element:
            name = etree.QName(child).localname if isinstance(child.tag, str) else "it"
            inline = own.get(child.get("id") or "")
            is_style = unit is not None and inline is not None and unit.codes[inline.code].kind == STYLE
            if name in ("x", "ph"):
                if inline and not is_style and all(inline.code != placed.code for placed in objects):
                    size = inline.end - inline.start
                    objects.append(Inline(len(characters), len(characters) + size, inline.code))
                    add(PLACEHOLDER * size, styles)
            elif name not in _NATIVE_CODE:
                walk(child, (*styles, inline.code) if name == "g" and inline and is_style else styles)
            add(child.tail, styles)

    walk(root, ())
    return Formatted("".join(characters), tuple(sorted([*spans(covering), *objects])))
