"""Changes to a text: finding them, following a place through them, and merging two sets of them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from trasllat.text.choices import Choice
from trasllat.text.words import Span

_PIECE = re.compile(r"\w+|.", re.DOTALL)


class Change(NamedTuple):
    """`text` takes the place of the characters `start` to `end`."""

    start: int
    end: int
    text: str

    def touches(self, start: int, end: int) -> bool:
        """An insertion at either edge leaves a span whole."""
        return self.start < end and start < self.end


def change_between(old: str, new: str) -> Change:
    """The one shortest change that makes `new` of `old`. Bisection keeps the comparing in C."""
    size = min(len(old), len(new))
    head = bisect_left(range(size), True, key=lambda n: old[: n + 1] != new[: n + 1])
    tail = bisect_left(range(size - head), True, key=lambda n: old[-n - 1 :] != new[-n - 1 :])
    return Change(head, len(old) - tail, new[head : len(new) - tail])


def word_changes(old: str, new: str) -> list[Change]:
    """The changes that make `new` of `old`, in order, each of whole words."""
    if old == new:
        return []
    from rapidfuzz.distance import Levenshtein

    before, after = _PIECE.findall(old), _PIECE.findall(new)
    offsets = [0, *accumulate(map(len, before))]
    changes: list[Change] = []
    for op in Levenshtein.opcodes(before, after):
        if op.tag != "equal":
            start, text = offsets[op.src_start], "".join(after[op.dest_start : op.dest_end])
            if changes and changes[-1].end == start:  # half of a change would make no sense alone
                last = changes.pop()
                start, text = last.start, last.text + text
            changes.append(Change(start, offsets[op.src_end], text))
    return changes


def followed(span: Span, changes: Iterable[Change]) -> Span | None:
    """Where `span` is after `changes`; None if they alter it."""
    start, end = span
    shift = 0
    for change in changes:
        if change.touches(start, end):
            return None
        if change.end <= start:
            shift += len(change.text) - (change.end - change.start)
    return start + shift, end + shift


def followed_choices(choices: Sequence[Choice], change: Change) -> tuple[Choice, ...]:
    """A choice moves with its words, and goes when they are rewritten."""
    spans = ((choice, followed((choice.start, choice.end), [change])) for choice in choices)
    return tuple(replace(choice, start=span[0], end=span[1]) for choice, span in spans if span)


def merged(base: str, typed: str, machine: str) -> str:
    """Three-way merge of two revisions of `base`. Where both changed a word, `typed` holds."""
    own = word_changes(base, typed)
    others = [
        change
        for change in word_changes(base, machine)
        if not any(mine.touches(change.start, change.end) or mine[:2] == change[:2] for mine in own)
    ]
    for change in sorted(own + others, reverse=True):
        base = base[: change.start] + change.text + base[change.end :]
    return base
