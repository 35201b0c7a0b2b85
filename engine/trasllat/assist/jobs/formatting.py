"""Keeps a segment's formatting on its words while a person types."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from trasllat.assist.jobs.placing import Placed, Placer, cuts_word, trimmed, whole_words, with_picture
from trasllat.assist.jobs.word_alignment import WORD
from trasllat.assist.revisions import Change, word_changes
from trasllat.formats.inline import OBJECT, PLACEHOLDER, STYLE, Formatted, Inline, layers, spans
from trasllat.formats.skeleton import Code
from trasllat.text.words import Span


class Retyping(NamedTuple):
    """Edits in a row at one place, taken as one change, so that typing key by key ends as pasting does."""

    base: Placed
    """The translation before the first of them."""
    change: Change

    def extended(self, change: Change) -> "Retyping | None":
        """With one more change, whose offsets count in the text as it now is. None if it is elsewhere."""
        start, end, new = self.change
        after = start + len(new)
        if change.end < start or change.start > after:
            return None
        new = new[: max(0, change.start - start)] + change.text + new[change.end - start :]
        return Retyping(self.base, Change(min(start, change.start), end + max(0, change.end - after), new))


def part(whole: Formatted, size: int) -> Formatted:
    """Its first `size` characters. Codes that lay beyond them move to the end."""
    inlines = (Inline(min(start, size), min(end, size), code) for start, end, code in whole.inlines)
    return Formatted(whole.text[:size], tuple(inlines))


def stripped(whole: Formatted) -> Formatted:
    return part(whole, len(whole.text.rstrip()))


def guarded(text: str, change: Change) -> Change:
    """`change`, made so that it neither removes a picture nor adds one. A picture keeps its tab."""
    pictures = "".join(re.findall(f"\t?{PLACEHOLDER}", text[change.start : change.end]))
    new = change.text.replace(PLACEHOLDER, "")
    return change._replace(text=new + (pictures.removeprefix("\t") if new.endswith("\t") else pictures))


def typed(old: Formatted, codes: Sequence[Code], change: Change) -> Formatted:
    """`old` after a change that keeps its number of pictures. No code is ever lost.

    Text that is typed over words within a style takes that style. A style that is deleted has no width, and
    one that is partly deleted keeps the rest.
    """
    first, last, new = change
    text = old.text[:first] + new + old.text[last:]
    moved = (Inline(*_followed(old.text, own, codes[own.code], change), own.code) for own in old.inlines)
    return Formatted(text, tuple(sorted(moved)))


def retyped(base: Placed, placer: Placer, change: Change) -> Placed:
    """A translation after a change. The codes that the change has torn from their words are placed anew."""
    old, (first, last, new) = base.target, change
    text = old.text[:first] + new + old.text[last:]
    inlines, unsure = [], set(base.unsure)
    for inline in old.inlines:
        code = placer.codes[inline.code]
        start, end = _followed(old.text, inline, code, change)
        if code.kind == STYLE:
            start, end = _checked(placer, old, inline, change, text, (start, end))
        elif _is_swept_away(old.text, inline, change):
            point = placer.point(placer.pieces(inline.code)[0], text) if start == end else None
            if point is not None:
                start = end = point
            elif code.kind == OBJECT and (start == end or not WORD.search(text, end, first + len(new))):
                unsure.add(inline.code)
        inlines.append(Inline(start, end, inline.code))
    return Placed(placer.settled(Formatted(text, tuple(inlines))), tuple(sorted(unsure)))


def revised(base: Placed, placer: Placer, text: str) -> Placed:
    """A translation after the pair has changed some of its words, so that it reads `text`."""
    for change in reversed(word_changes(base.target.text, text)):
        base = retyped(base, placer, guarded(base.target.text, change))
    return base


def _followed(old: str, inline: Inline, code: Code, change: Change) -> Span:
    (start, end, _), (first, last, new) = inline, change
    shift, after = len(new) - (last - first), first + len(new)
    if code.kind != STYLE and start < end and first <= start < last:
        holders = [offset for offset, letter in enumerate(new, first) if letter == PLACEHOLDER]
        at = holders[old.count(PLACEHOLDER, first, start)]
        return at, at + 1
    runs_on = first == last == end and "link" not in code.look and (new[:1].isalnum() or new[:1].isspace())
    if code.kind == STYLE and start < end and (runs_on or (start <= first < end and start < last <= end)):
        return start, end + shift
    if start >= last:
        return start + shift, end + shift
    if end <= first:
        return start, end
    if start == end:
        return (start, start) if start == first else (after, after)
    return (start, first) if start < first else (after, max(after, end + shift))


def _checked(placer: Placer, old: Formatted, inline: Inline, change: Change, text: str, span: Span) -> Span:
    """Where a style is after a change, on whole words. It has no width if it has lost its words."""
    (start, end, code), (first, last, new) = inline, change
    if start == end:
        return span
    lost = (span[0], span[0])
    if first < end and start < last and not start <= first <= last <= end:
        beyond = old.text[first:start] + old.text[end:last]
        if WORD.search(beyond) or len(WORD.findall(new)) > len(WORD.findall(old.text[first:last])):
            return lost
        # Only spaces and signs went with the style's words, so the new words take their place.
        words = [word.span() for word in WORD.finditer(new)]
        if words:
            span = (
                start if start < first else first + words[0][0],
                span[1] if end > last else first + words[-1][1],
            )
    if first <= end and start <= last and text[slice(*span)] != old.text[start:end]:
        span = trimmed(text, span)
        if WORD.search(old.text, start, end) and not WORD.search(text, *span):
            return lost
    if span[0] < span[1] and not cuts_word(old.text, (start, end)):
        span = whole_words(text, span)
    own = [piece[:2] for piece in placer.pieces(code)]
    has_strayed = placer.alignment(text).has_others(span, own)
    return lost if has_strayed and not placer.alignment(old.text).has_others((start, end), own) else span


def _is_swept_away(old: str, inline: Inline, change: Change) -> bool:
    """Whether a change removes words on both sides of an object, or puts words before one that had none."""
    if not change.start <= inline.start <= inline.end <= change.end or not WORD.search(change.text):
        return False
    had_words_before = WORD.search(old, change.start, inline.start) or inline.start < inline.end
    return bool(had_words_before and WORD.search(old, inline.end, change.end))


def covers(text: Formatted, code: int, span: Span) -> bool:
    return any(own == code and start <= span[0] and span[1] <= end for start, end, own in text.inlines)


def toggled(old: Formatted, codes: Sequence[Code], code: int, span: Span) -> Formatted:
    """Put a style on `span`, or take it off. Any other code moves to the end of the span."""
    own = [inline for inline in old.inlines if inline.code == code]
    others = [inline for inline in old.inlines if inline.code != code]
    if codes[code].kind != STYLE and own and own[0].start < own[0].end:
        start, end, _ = own[0]
        end += old.text[start - 1 : end + 1] == f" {PLACEHOLDER} "
        start -= end == len(old.text) and old.text[start - 1 : start] == " "
        rest = typed(Formatted(old.text, tuple(others)), codes, Change(start, end, ""))
        offset = span[1] if span[1] <= start else max(start, span[1] - (end - start))
        return with_picture(rest, offset, code, " " * rest.text[offset - 1 : offset].isalnum())
    if codes[code].kind != STYLE:
        return Formatted(old.text, tuple(sorted([*others, Inline(span[1], span[1], code)])))
    covering = layers(len(old.text), own)
    covering[span[0] : span[1]] = [() if covers(old, code, span) else (code,)] * (span[1] - span[0])
    return Formatted(old.text, tuple(sorted([*others, *spans(covering)])))
