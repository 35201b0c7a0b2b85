"""Carries the work in a unit to another unit of the same sentence, whose codes may have other numbers."""

import re
from collections import defaultdict
from dataclasses import replace

from trasllat.assist.jobs.formatting import stripped
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.revisions import followed_choices, word_changes
from trasllat.formats.inline import PLACEHOLDER, STYLE, Formatted, Inline
from trasllat.formats.skeleton import Paragraph
from trasllat.text.choices import Choice
from trasllat.text.words import Span


def is_rewritten(unit: Unit) -> bool:
    """Whether the user has edited the source."""
    return unit.source.text.split() != unit.original.text.split()


def has_work(unit: Unit) -> bool:
    return not unit.is_untouched or is_rewritten(unit)


def carried(old: Unit, new: Unit) -> Unit:
    """The state, translation, choices and rewritten source of `old`, in the place of `new`."""
    if old.original == new.original:
        kept = new.kept if old.source == new.source else old.kept
        return replace(old, paragraph=new.paragraph, kept=kept, rendering=None)
    before, after = stripped(old.original), stripped(new.original)
    codes = _same_codes(before.edited(after.text), after)
    target = _renumbered(old.target, codes)
    if old.state != "draft":
        target = _with_whole_styles(target, new)
    if before.text[:1].isspace() and not after.text[:1].isspace():
        target = target.edited(target.text.lstrip())
    unsure = tuple(mine for theirs, mine in codes if theirs in old.unsure)
    unit = replace(
        old, paragraph=new.paragraph, original=new.original, target=target, rendering=None, unsure=unsure
    )
    if is_rewritten(old):
        return replace(unit, source=_renumbered(old.source, codes))
    new_source = after if is_rewritten(new) else new.source
    return replace(unit, source=new_source, kept=new.kept, choices=_choices_in(new_source.text, old))


def detached(unit: Unit) -> Unit:
    """The unit in a paragraph of its own, which is in no document, and so without formatting."""
    original, source, target = (Formatted(own.text) for own in (unit.original, unit.source, unit.target))
    return replace(
        unit, unsure=(), paragraph=Paragraph(original.text), original=original, source=source, target=target
    )


def with_objects_spelled(old: Unit, text: str) -> Unit | None:
    """`old` with its objects as the words that `text` has in their places. None if it is another sentence.

    A field that one version of the program took for an object may be text to the next.
    """
    original = stripped(old.original)
    pieces = original.text.split(PLACEHOLDER)
    if not 1 < len(pieces) < 8 or is_rewritten(old) or not any(map(str.isalpha, original.text)):
        return None
    if not (match := re.fullmatch("(.*?)".join(map(re.escape, pieces)), text.rstrip(), re.DOTALL)):
        return None
    offsets = [found.start() for found in re.finditer(PLACEHOLDER, original.text)]
    words = dict(zip(offsets, match.groups(), strict=True))
    by_code = {
        code: words[start] for start, end, code in original.inlines if start in words and end == start + 1
    }
    in_target = {
        start: by_code[code]
        for start, end, code in old.target.inlines
        if code in by_code and old.target.text[start:end] == PLACEHOLDER
    }
    source, target = _spelled(original, words), _spelled(old.target, in_target)
    return replace(old, original=source, source=source, target=target, choices=_choices_in(source.text, old))


def _choices_in(source: str, unit: Unit) -> tuple[Choice, ...]:
    """The choices of `unit`, moved to where their words are in `source`."""
    choices = unit.choices
    for change in reversed(word_changes(unit.source.text, source)):
        choices = followed_choices(choices, change)
    return choices


def _spelled(whole: Formatted, words: dict[int, str]) -> Formatted:
    """With the character at each offset of `words` replaced by its word."""

    def moved(offset: int) -> int:
        return offset + sum(len(word) - 1 for at, word in words.items() if at < offset)

    text = "".join(words.get(offset, letter) for offset, letter in enumerate(whole.text))
    return Formatted(
        text, tuple(Inline(moved(start), moved(end), code) for start, end, code in whole.inlines)
    )


def _same_codes(old: Formatted, new: Formatted) -> list[tuple[int, int]]:
    """Pairs of an old code and a new one that lie on the same characters of one text."""
    olds = _codes_by_spans(old)
    pairs: list[tuple[int, int]] = []
    for spans, codes in _codes_by_spans(new).items():
        if same := olds.get(spans):
            pairs += zip(same if len(same) == len(codes) else same[:1] * len(codes), codes, strict=True)
    return pairs


def _codes_by_spans(whole: Formatted) -> dict[tuple[Span, ...], list[int]]:
    spans: dict[int, list[Span]] = defaultdict(list)
    for start, end, code in sorted(whole.inlines):
        spans[code].append((start, end))
    codes: dict[tuple[Span, ...], list[int]] = defaultdict(list)
    for code in sorted(spans):
        codes[tuple(spans[code])].append(code)
    return codes


def _renumbered(whole: Formatted, codes: list[tuple[int, int]]) -> Formatted:
    """Formatting that has no counterpart is left out rather than guessed, and the checks report it."""
    inlines = (own._replace(code=new) for own in whole.inlines for old, new in codes if old == own.code)
    return Formatted(whole.text, tuple(sorted(inlines)))


def _with_whole_styles(target: Formatted, unit: Unit) -> Formatted:
    """A new style on the whole of a source belongs on the whole of its translation."""
    source, present = stripped(unit.original), {inline.code for inline in target.inlines}
    whole = (
        Inline(0, len(target.text), code)
        for start, end, code in source.inlines
        if end - start == len(source.text) and unit.codes[code].kind == STYLE and code not in present
    )
    return Formatted(target.text, tuple(sorted([*target.inlines, *whole])))
