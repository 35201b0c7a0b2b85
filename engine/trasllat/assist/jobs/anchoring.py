"""Finds the places of a job's stored units in a fresh reading of its document.

Another version of the program, or of the pair, may read the same bytes into other paragraphs, sentences and
codes. So a unit is placed by its text, never by its stored numbers.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from trasllat.assist.jobs.alignment import Alignment, text_of
from trasllat.assist.jobs.carrying import carried, detached, has_work, with_objects_spelled
from trasllat.assist.jobs.formatting import stripped
from trasllat.assist.jobs.unit import Unit
from trasllat.formats.inline import Formatted, Inline

_REACH = 8
"""How many new units may have come between a unit with a field in it and the unit before it."""


class Anchored(NamedTuple):
    unit: Unit
    stored: int | None
    """The index of the stored unit that it comes from; None for text that is newly translatable."""


def anchored(stored: Sequence[Unit], drafts: Sequence[Unit]) -> list[Anchored]:
    """`drafts` with the work of `stored`. Work that finds no place follows its neighbour, detached."""
    stored, drafts = list(stored), list(_cut_as(stored, drafts))
    alignment = Alignment(stored, drafts, _new_attributes(stored, drafts))
    if len(alignment.pairs) < len(stored):
        alignment.match(list(map(_outline, stored)), list(map(_outline, drafts)))
    strays: dict[int, list[Anchored]] = defaultdict(list)
    last = -1
    for there, unit in enumerate(stored):
        for here in range(last + 1, min(last + 1 + _REACH, len(drafts))) if has_work(unit) else ():
            spelled = there not in alignment.pairs and with_objects_spelled(unit, drafts[here].original.text)
            if spelled and alignment.add(there, here):
                stored[there] = spelled
        if there in alignment.pairs:
            last = alignment.pairs[there]
        elif has_work(unit) or not drafts:
            strays[last].append(Anchored(detached(unit), there))
    origins = {here: there for there, here in alignment.pairs.items()}
    placed, waiting = strays[-1], []
    for here, draft in enumerate(drafts):
        origin = origins.get(here)
        placed.append(Anchored(draft if origin is None else carried(stored[origin], draft), origin))
        waiting += strays.get(here, [])
        # The units of a paragraph must stay together, since it is written from them.
        if here + 1 == len(drafts) or drafts[here + 1].paragraph is not draft.paragraph:
            placed += waiting
            waiting = []
    return placed


def _outline(unit: Unit) -> str:
    """What a sentence keeps when it is read in another encoding or with other spacing."""
    return re.sub(r"[^\0-\x7f\ufffc]", "?", _squeezed(unit.original.text))


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _new_attributes(stored: Sequence[Unit], drafts: Sequence[Unit]) -> list[int]:
    """The attributes that repeat visible text, where there are only enough stored units for the latter."""
    had = Counter(map(text_of, stored))
    visible = Counter(text_of(unit) for unit in drafts if unit.paragraph.role != "attribute")
    return [
        index
        for index, unit in enumerate(drafts)
        if unit.paragraph.role == "attribute" and visible[text_of(unit)] >= had[text_of(unit)] > 0
    ]


def _cut_as(stored: Sequence[Unit], drafts: Sequence[Unit]) -> Iterator[Unit]:
    """`drafts`, but a paragraph that the user has worked on in other pieces is cut into those pieces."""
    pieces = [_squeezed(unit.original.text) for unit in stored]
    whole, known = "".join(pieces), set(pieces)
    starts = {offset: index for index, offset in enumerate(accumulate(map(len, pieces), initial=0))}
    position = 0
    for paragraph, group in groupby(drafts, lambda unit: unit.paragraph):
        units, text = list(group), _squeezed(paragraph.text)
        if not all(_squeezed(unit.original.text) in known for unit in units):
            start = whole.find(text, position)
            while start >= 0 and not (start in starts and start + len(text) in starts):
                start = whole.find(text, start + 1)
            if start >= 0 and text:
                position = start + len(text)
                first, last = starts[start], starts[position]
                if any(map(has_work, stored[first:last])):
                    units = list(_cut(units, [len(piece) for piece in pieces[first:last] if piece]))
        yield from units


def _cut(units: list[Unit], sizes: list[int]) -> Iterator[Unit]:
    """One paragraph's units anew, with so many characters in each, not counting white space."""
    paragraph = units[0].paragraph
    text = paragraph.text
    letters = [offset for offset, letter in enumerate(text) if not letter.isspace()]
    bounds = [0, *(letters[count] for count in accumulate(sizes[:-1])), len(text)]
    offsets = accumulate((len(unit.original.text) for unit in units), initial=0)
    kept = [(at, choice) for at, unit in zip(offsets, units, strict=False) for choice in unit.kept]
    for first, last in pairwise(bounds):
        inlines = (
            Inline(max(start, first) - first, min(end, last) - first, code)
            for start, end, code in paragraph.inlines
            if (start < last and first < end) or start == end == first or start == last == len(text)
        )
        own = (
            replace(
                choice, start=max(at + choice.start, first) - first, end=min(at + choice.end, last) - first
            )
            for at, choice in kept
            if choice.overlaps(first - at, last - at)
        )
        original = Formatted(text[first:last], tuple(sorted(inlines)))
        yield Unit(paragraph, original, stripped(original), tuple(own))
