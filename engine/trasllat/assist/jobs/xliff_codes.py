"""A unit's formatting as XLIFF's inline codes, and a file's codes as the unit's formatting.

Other tools renumber codes and change their kind, so a number is not trusted. The codes of the file's source
are known by the words that they lie on, and those of its target by the source's.
"""

from itertools import accumulate, pairwise
from typing import NamedTuple
from unicodedata import combining

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff_file import Content, FileCode, Spacing
from trasllat.assist.memory.tmx import xml_text
from trasllat.formats.inline import PLACEHOLDER, STYLE, Formatted, Inline, layers, spans

_CTYPES = {"bold": "bold", "italic": "italic", "underline": "underlined", "link": "link"}


class Placed(NamedTuple):
    target: Formatted
    unknown: int
    """How many of the target's codes match none of the source's, and were left out."""


def markup(unit: Unit, formatted: Formatted) -> str:
    """The unit's source or target, with `<g>` for each style and `<x/>` for each object."""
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
            pieces.append(f'<g id="{code + 1}" ctype="{_ctype(unit, code)}">')
        opened = covering[start]
        pieces += [f'<x id="{inline.code + 1}"/>' for inline in objects if inline.start == start]
        pieces.append(xml_text(text[start:end].replace(PLACEHOLDER, "")))
    return "".join(pieces)


def by_letters(formatted: Formatted) -> list[Inline]:
    """Its inlines, with offsets that count no white space, picture or combining accent."""
    offsets = _letter_offsets(formatted.text) if formatted.inlines else []
    return [Inline(offsets[start], offsets[end], code) for start, end, code in formatted.inlines]


def placed(unit: Unit, source: Content, target: Content) -> Placed:
    """The file's `target` with the unit's own codes. `source` is the file's, and has the unit's words."""
    if not target.codes:
        return Placed(Formatted(target.text), 0)
    meanings = _source_codes(unit, source)
    counterparts = {own: _counterpart(own, source.codes, target.codes) for own in target.codes}
    codes = {own: meanings[other] for own, other in counterparts.items() if other and other in meanings}
    return Placed(_assembled(unit, target, codes), len(target.codes) - len(codes))


def _assembled(unit: Unit, target: Content, codes: dict[FileCode, int]) -> Formatted:
    sizes = {inline.code: inline.end - inline.start for inline in unit.source.inlines}
    styles: list[Inline] = []
    objects: dict[int, list[FileCode]] = {}
    halves: dict[int, int] = {}
    for own, code in codes.items():
        if unit.codes[code].kind != STYLE:
            objects.setdefault(own.start, []).append(own)
        elif own.is_pair:
            styles.append(Inline(own.start, own.end, code))
        elif code in halves:
            styles.append(Inline(halves.pop(code), own.start, code))
        else:
            halves[code] = own.start
    covering = layers(len(target.text), styles)
    characters: list[tuple[str, tuple[int, ...]]] = []
    inlines: dict[int, Inline] = {}
    for offset, character in enumerate([*target.text, ""]):
        for own in objects.get(offset, ()):
            if (code := codes[own]) not in inlines:
                inlines[code] = Inline(len(characters), len(characters) + sizes[code], code)
                around = tuple(sorted({codes[pair] for pair in own.within if pair in codes}))
                characters += [(PLACEHOLDER, around)] * sizes[code]
        is_layout = character == " " and target.spacing != Spacing.EXACT
        if character and not (is_layout and (not characters or characters[-1][0] == " ")):
            characters.append((character, covering[offset]))
    found = [*inlines.values(), *spans([around for _, around in characters])]
    return Formatted("".join(character for character, _ in characters), tuple(sorted(found)))


def _ctype(unit: Unit, code: int) -> str:
    return next((_CTYPES[look] for look in sorted(unit.codes[code].look) if look in _CTYPES), "x-style")


def _letter_offsets(text: str) -> list[int]:
    text = xml_text(text, str)
    return [0, *accumulate(not (own.isspace() or own == PLACEHOLDER or combining(own)) for own in text)]


def _source_codes(unit: Unit, source: Content) -> dict[FileCode, int]:
    """The unit's code for each code of the file's source that has one."""
    offsets, inlines = _letter_offsets(source.text), by_letters(unit.source)
    found: dict[FileCode, int] = {}
    taken: list[Inline] = []
    singles: dict[int, list[FileCode]] = {}
    for own in source.codes:
        start, end = offsets[own.start], offsets[own.end]
        busy = {code for first, last, code in taken if first <= start and end <= last}
        candidates = [
            (
                own.ctype in _CTYPES.values() and own.ctype != _ctype(unit, code),
                (first, last) != (start, end) and own.id != str(code + 1),
                code,
            )
            for first, last, code in inlines
            if first <= start and end <= last and code not in busy
            if (unit.codes[code].kind == STYLE) == own.is_pair
        ]
        if candidates:
            found[own] = min(candidates)[2]
            taken.append(Inline(start, end, found[own]))
        elif not own.is_pair:
            singles.setdefault(start, []).append(own)
    # Some tools write the two ends of a style as two single codes.
    paired = set(found.values())
    for start, end, code in sorted(inlines, key=lambda inline: (inline.end, -inline.code)):
        if code not in paired and start < end and singles.get(start) and singles.get(end):
            found[singles[start].pop()] = found[singles[end].pop(0)] = code
    return found


def _counterpart(own: FileCode, source: list[FileCode], target: list[FileCode]) -> FileCode | None:
    """The source's code that a code of the target repeats."""

    def fits(other: FileCode) -> bool:
        hints = (own.ctype, other.ctype), (own.native, other.native)
        return not any(mine and theirs and mine != theirs for mine, theirs in hints)

    def shared_numbers(other: FileCode) -> tuple[bool, bool]:
        return bool(own.id) and own.id == other.id, bool(own.rid) and own.rid == (other.rid or other.id)

    alike = [other for other in source if other.is_pair == own.is_pair]
    best = max(alike, key=lambda other: (fits(other), shared_numbers(other)), default=None)
    if best is None or any(shared_numbers(best)):
        return best
    # No number agrees. It is known only if one code of its kind fits, and the target has none to spare.
    siblings = [other for other in target if other.is_pair == own.is_pair]
    fitting = list(filter(fits, alike))
    if len(fitting) > 1:
        fitting = [other for other in fitting if all(other.id != sibling.id for sibling in siblings)]
    return fitting[0] if len(fitting) == 1 and len(siblings) <= len(alike) else None
