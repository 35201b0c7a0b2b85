"""Keeps a segment's formatting on its words while a person types."""

from collections.abc import Sequence

from trasllat.assist.revisions import Change
from trasllat.formats.inline import PLACEHOLDER, STYLE, Formatted, Inline, layers, spans
from trasllat.formats.skeleton import Code
from trasllat.text.words import Span


def part(whole: Formatted, size: int) -> Formatted:
    """Its first `size` characters. Codes that lay beyond them move to the end."""
    inlines = (Inline(min(start, size), min(end, size), code) for start, end, code in whole.inlines)
    return Formatted(whole.text[:size], tuple(inlines))


def stripped(whole: Formatted) -> Formatted:
    return part(whole, len(whole.text.rstrip()))


def guarded(text: str, change: Change) -> Change:
    """`change`, made so that it neither removes a picture nor adds one."""
    pictures = text.count(PLACEHOLDER, change.start, change.end)
    return change._replace(text=change.text.replace(PLACEHOLDER, "") + PLACEHOLDER * pictures)


def typed(old: Formatted, codes: Sequence[Code], change: Change) -> Formatted:
    """No code is ever lost: a style whose text is deleted waits there for what is typed next."""
    first, last, new = guarded(old.text, change)
    shift, after = len(new) - (last - first), first + len(new)
    moved = []
    for start, end, code in old.inlines:
        if codes[code].kind != STYLE:
            if start < end and first <= start < last:
                at = after - old.text.count(PLACEHOLDER, start, last)
            else:
                at = start + shift if start >= last else start if start <= first else after
            moved.append(Inline(at, at + end - start, code))
            continue
        runs_on = new[:1].isalnum() or (new.isspace() and "link" not in codes[code].look)
        joins_end = first == last == end and (start == end or runs_on)
        joins_start = start == last and new[-1:].isalnum() and not old.text[first - 1 : first].isalnum()
        if first == last == start and (start == end or joins_start):
            moved.append(Inline(start, end + shift, code))
        elif start >= last:
            moved.append(Inline(start + shift, end + shift, code))
        elif end <= first:
            moved.append(Inline(start, after if joins_end else end, code))
        else:
            moved.append(Inline(start if start <= first else after, max(after, end + shift), code))
    return Formatted(old.text[:first] + new + old.text[last:], tuple(sorted(moved)))


def covers(text: Formatted, code: int, span: Span) -> bool:
    return any(own == code and start <= span[0] and span[1] <= end for start, end, own in text.inlines)


def toggled(old: Formatted, codes: Sequence[Code], code: int, span: Span) -> Formatted:
    """Put a style on `span`, or take it off. Any other code moves to the end of the span."""
    own = [inline for inline in old.inlines if inline.code == code]
    others = [inline for inline in old.inlines if inline.code != code]
    if codes[code].kind != STYLE:
        return Formatted(old.text, tuple(sorted([*others, Inline(span[1], span[1], code)])))
    covering = layers(len(old.text), own)
    covering[span[0] : span[1]] = [() if covers(old, code, span) else (code,)] * (span[1] - span[0])
    return Formatted(old.text, tuple(sorted([*others, *spans(covering)])))
