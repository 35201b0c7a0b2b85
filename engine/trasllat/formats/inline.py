"""Text with its formatting beside it: what a document's segments and their translations are made of."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

STYLE = "style"
"""Covers text: bold, a link, a tracked insertion. It may be split, or go with a word that is deleted."""
OBJECT = "object"
"""Is written exactly once. A picture covers one `PLACEHOLDER`; a note's reference covers nothing."""
MARKER = "marker"
"""An object that a reader does not see, such as a bookmark. Markers keep their order."""

PLACEHOLDER = "\ufffc"


class Inline(NamedTuple):
    """The code numbered `code` in its paragraph lies on the characters `start` to `end`."""

    start: int
    end: int
    code: int


class Formatted(NamedTuple):
    text: str
    inlines: tuple[Inline, ...] = ()

    def edited(self, text: str) -> "Formatted":
        """This formatting on a slightly different spelling of the same text, word for word by position.

        It is not for another translation, whose words may be in any order: see `assist.jobs.placing`.
        """
        if not self.inlines or text == self.text:
            return Formatted(text, self.inlines)
        starts, ends = offset_maps(self.text, text)
        moved = []
        for start, end, code in self.inlines:
            if start == end:
                moved.append(Inline(ends[end], ends[end], code))
            elif starts[start] < ends[end]:
                moved.append(Inline(starts[start], ends[end], code))
        return Formatted(text, tuple(sorted(moved)))


def substituted(old: Formatted, pattern: re.Pattern[str], text: str) -> Formatted:
    """`old` with `text` in the place of each match of `pattern`. The codes stay on their characters."""
    if not old.inlines:
        return Formatted(pattern.sub(text, old.text))
    found = [match.span() for match in pattern.finditer(old.text)]
    shifts = [0, *accumulate(len(text) - (end - start) for start, end in found)]

    def moved(offset: int) -> int:
        before = bisect_left(found, (offset, 0))
        return max(offset, found[before - 1][1] if before else 0) + shifts[before]

    inlines = (Inline(moved(start), moved(end), code) for start, end, code in old.inlines)
    return Formatted(pattern.sub(text, old.text), tuple(inlines))


def offset_maps(old: str, new: str) -> tuple[list[int], list[int]]:
    """Where each offset of `old` is in `new`, as the start of a span and as its end. Words are compared."""
    from rapidfuzz.distance import Levenshtein

    before, after = (re.findall(r"\w+|\W", text) for text in (old, new))
    old_at, new_at = ([0, *accumulate(map(len, words))] for words in (before, after))
    starts, ends = [len(new)] * (len(old) + 1), [0] * (len(old) + 1)
    for change in Levenshtein.opcodes(before, after):
        first, last = old_at[change.src_start], old_at[change.src_end]
        if change.tag == "delete":
            starts[first:last] = ends[first + 1 : last + 1] = [new_at[change.dest_start]] * (last - first)
            continue
        for step, index in enumerate(range(change.src_start, change.src_end), change.dest_start):
            for offset in range(old_at[index], old_at[index + 1]):
                exact = new_at[step] + offset - old_at[index]
                starts[offset] = exact if change.tag == "equal" else new_at[step]
                ends[offset + 1] = exact + 1 if change.tag == "equal" else new_at[step + 1]
    return starts, ends


def layers(length: int, styles: Iterable[Inline]) -> list[tuple[int, ...]]:
    """For each character, the codes that cover it, in order."""
    changes: dict[int, list[tuple[int, int]]] = {0: []}
    for start, end, code in styles:
        changes.setdefault(start, []).append((code, 1))
        changes.setdefault(end, []).append((code, -1))
    cuts = sorted(changes)
    depths: dict[int, int] = {}
    covering: list[tuple[int, ...]] = []
    for cut, following in zip(cuts, [*cuts[1:], length], strict=True):
        for code, change in changes[cut]:
            depths[code] = depths.get(code, 0) + change
            if not depths[code]:
                del depths[code]
        covering += [tuple(sorted(depths))] * (following - cut)
    return covering


def spans(covering: Sequence[tuple[int, ...]]) -> list[Inline]:
    """The inverse of `layers`."""
    opened: dict[int, int] = {}
    found = []
    previous: tuple[int, ...] = ()
    for offset, codes in enumerate([*covering, ()]):
        if codes != previous:
            found += [Inline(opened.pop(code), offset, code) for code in previous if code not in codes]
            opened |= {code: offset for code in codes if code not in previous}
            previous = codes
    return found
