"""Reads the units of an XLIFF 1.2 file, as any tool may have written them. It knows nothing of jobs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, error
from trasllat.text.xml_file import without_controls
from trasllat.text.xml_tree import Element, parse_xml, place_of

_XML = "{http://www.w3.org/XML/1998/namespace}"
_PAIRED = {"bpt": "open", "bx": "open", "ept": "close", "ex": "close"}
_LINE_BREAK = re.compile(r"\s*<(\w+:)?br\s*/?>\s*", re.IGNORECASE)

# While a text is being put together, characters that XML forbids stand for its tags and its layout.
_OPEN, _CLOSE, _POINT, _WRAP, _SPACE = "\x01\x02\x03\x04\x05"
_TAG = re.compile("[\x01-\x03]")
_WHITE = re.compile("[ \t\r\n]+")
_GAP = re.compile("[\x01\x02\x04\x05]+")
_ENDS = "\x01\x02\x04\x05 \t\r\n"
_WRAP_AT_TAG = re.compile("[\x01-\x03][ \t\x05]*[\n\x04]|[\n\x04][ \t\x05]*[\x01-\x03]")
_NO_SPACE_BEFORE, _NO_SPACE_AFTER = frozenset(".,;:!?)]}…"), frozenset("([{'’¿¡")


class Spacing(IntEnum):
    """How far the white space of a text can be believed."""

    EXACT = 0
    COLLAPSED = 1
    """Only whether two words are apart."""
    UNSURE = 2
    """Lines are broken beside tags, which may have parted what belongs together."""


@dataclass(eq=False)
class FileCode:
    """A pair of tags around the characters `start` to `end`, or a single tag."""

    start: int
    end: int
    is_pair: bool
    id: str
    rid: str
    ctype: str
    native: str
    """The document's own markup, such as `<b>`, if the file gives it."""
    within: tuple["FileCode", ...] = ()
    """The pairs around a single tag, which offsets do not show at a pair's very edge."""


class Content(NamedTuple):
    text: str
    codes: list[FileCode]
    """In the order in which they open."""
    spacing: Spacing


class FileUnit(NamedTuple):
    place: Location
    id: str
    extradata: str
    source: Content
    target: Content | None
    language: str
    """The tag of the target's language. It is empty if the file gives none."""
    state: str
    is_approved: bool
    is_locked: bool
    notes: list[str]
    segments: list["FileUnit"]
    """Its sentences, if `seg-source` marks them."""


def read_units(data: bytes, file: str) -> list[FileUnit]:
    """Raises `TrasllatError` if this is not XLIFF 1.2, or has no unit."""
    root = parse_xml(without_controls(decode(data, file)), file)
    if _name(root) != "xliff":
        raise error(Location(file), f"this is not an XLIFF 1.2 file: it begins with <{_name(root)}>")
    if not (version := root.get("version", "1.2")).startswith("1"):
        raise error(
            Location(file), f"this is not an XLIFF 1.2 file: its version is {version}; save it as 1.2"
        )
    units = [_unit(element, file) for element in root.iter("{*}trans-unit")]
    if not units:
        raise error(Location(file), "this XLIFF file has no <trans-unit>")
    return units


def _unit(element: Element, file: str) -> FileUnit:
    source, target = element.find("{*}source"), element.find("{*}target")
    if source is None:
        raise error(place_of(element, file), "this <trans-unit> has no <source>")
    attributes = {} if target is None else dict(target.items())
    state = attributes.get("state", "")
    sources, targets = _segments(element.find("{*}seg-source")), _segments(target)
    parts = {mid: _content(segment) for mid, segment in targets.items()}
    # A target in which one sentence is still empty is no translation of the whole source.
    is_partial = any(not (part.text or part.codes) for part in parts.values()) or 0 < len(parts) < len(
        sources
    )
    whole = FileUnit(
        place_of(element, file),
        element.get("id", ""),
        element.get("extradata", ""),
        _content(source),
        None if target is None or is_partial else _content(target),
        attributes.get(f"{_XML}lang") or _inherited(element, "target-language"),
        state,
        element.get("approved") == "yes" or state in ("final", "signed-off"),
        _inherited(element, "translate") == "no",
        [note for own in element.iterfind("{*}note") if (note := " ".join((own.text or "").split()))],
        [],
    )
    segments = [
        whole._replace(
            id=f"{whole.id}/{mid}",
            extradata="",
            source=_content(segment),
            target=parts.get(mid) if parts or len(sources) > 1 else whole.target,
            notes=[] if number else whole.notes,
        )
        for number, (mid, segment) in enumerate(sources.items())
    ]
    return whole._replace(segments=segments)


def _segments(element: Element | None) -> dict[str, Element]:
    marks = () if element is None else element.iter("{*}mrk")
    return {mark.get("mid", ""): mark for mark in marks if mark.get("mtype") == "seg"}


def _name(element: Element) -> str:
    """It is empty for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _inherited(element: Element, attribute: str) -> str:
    holder: Element | None = element
    while holder is not None:
        if value := holder.get(attribute):
            return value
        holder = holder.getparent()
    return ""


def _content(root: Element) -> Content:
    is_preserved = _inherited(root, f"{_XML}space") == "preserve"
    tags: list[Element] = []
    written = "".join(_pieces(root, is_preserved, tags))
    spacing = Spacing.EXACT if is_preserved and "\n" not in written else Spacing.COLLAPSED
    head, tail = len(written) - len(written.lstrip(_ENDS)), len(written.rstrip(_ENDS))
    body = written[head:tail]
    if _WRAP_AT_TAG.search(body):
        spacing = Spacing.UNSURE
    before, after = ("".join(_TAG.findall(end)) for end in (written[:head], written[max(head, tail) :]))
    marked = before + _GAP.sub(_gap, body) + after
    return Content(_TAG.sub("", marked), _codes(marked, tags), spacing)


def _pieces(element: Element, is_preserved: bool, tags: list[Element]) -> Iterator[str]:
    """The text inside `element`, with a character for each tag. The tags' elements are added to `tags`."""

    def laid_out(text: str | None) -> str:
        if is_preserved or not text:
            return text or ""
        return _WHITE.sub(lambda gap: _WRAP if "\n" in gap[0] else _SPACE, text)

    yield laid_out(element.text)
    for child in element:
        name = _name(child)
        if name == "g":
            tags.append(child)
            yield _OPEN
            yield from _pieces(child, is_preserved, tags)
            tags.append(child)
            yield _CLOSE
        elif name in ("x", "ph") and (child.get("ctype") == "lb" or _LINE_BREAK.fullmatch(child.text or "")):
            yield "\n"
        elif name in (*_PAIRED, "it", "x", "ph"):
            tags.append(child)
            yield {"open": _OPEN, "close": _CLOSE}.get(_PAIRED.get(name) or child.get("pos", ""), _POINT)
        elif name and not _is_deleted(child):
            yield from _pieces(child, is_preserved, tags)
        yield laid_out(child.tail)


def _is_deleted(mark: Element) -> bool:
    """Whether it holds what a reviser deleted with tracked changes, as Trados and memoQ write them."""
    return mark.get("mtype") == "x-sdl-deleted" or any(
        key.endswith("tctype") and value == "del" for key, value in mark.items()
    )


def _gap(gap: re.Match[str]) -> str:
    """Layout between two words becomes one space, which lies outside the tags that meet there."""
    tags = "".join(_TAG.findall(gap[0]))
    before, after = gap.string[gap.start() - 1], gap.string[gap.end()]
    is_indentation = _WRAP in gap[0] and (bool(tags) or _POINT in (before, after))
    is_joined = is_indentation and (after in _NO_SPACE_BEFORE or before in _NO_SPACE_AFTER)
    if tags == gap[0] or is_joined or "\n" in (before, after):
        return tags
    cut = tags.rfind(_CLOSE) + 1
    return f"{tags[:cut]} {tags[cut:]}"


def _codes(marked: str, tags: list[Element]) -> list[FileCode]:
    """A pair whose other half is in another unit runs to that end of the text."""
    size = len(marked) - len(tags)
    codes: list[FileCode] = []
    unclosed: list[tuple[Element, FileCode]] = []
    for count, (found, tag) in enumerate(zip(_TAG.finditer(marked), tags, strict=True)):
        offset = found.start() - count
        names = tag.get("id", ""), tag.get("rid", ""), tag.get("ctype", "")
        native = "" if _name(tag) == "g" else (tag.text or "").strip()
        if found[0] == _POINT:
            codes.append(FileCode(offset, offset, False, *names, native, tuple(pair for _, pair in unclosed)))
        elif found[0] == _OPEN:
            codes.append(FileCode(offset, size, True, *names, native))
            unclosed.append((tag, codes[-1]))
        elif (position := _opener(tag, [opening for opening, _ in unclosed])) is not None:
            unclosed.pop(position)[1].end = offset
        else:
            codes.insert(0, FileCode(0, offset, True, *names, native))
    return codes


def _opener(closing: Element, unclosed: list[Element]) -> int | None:
    """Which of the open tags `closing` ends: by `rid`, else by `id`, else the innermost of its kind."""
    name, rid, own_id = _name(closing), closing.get("rid"), closing.get("id")
    kind = {"ept": "bpt", "ex": "bx"}.get(name, name)
    candidates = [(position, tag) for position, tag in enumerate(unclosed) if _name(tag) == kind]
    for key, value in (("rid", rid), ("id", rid), ("id", own_id)):
        if same := [position for position, tag in candidates if value and tag.get(key) == value]:
            return same[-1]
    return candidates[-1][0] if candidates and not rid and name != "it" else None
