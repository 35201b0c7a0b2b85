"""Which units of one version of a text are which units of another.

This is Heckel's algorithm (A technique for isolating differences between files, 1978). What occurs once in
each version is the same, wherever it has moved, and equal neighbours of the same are the same too. So a
sentence that is repeated is told by what surrounds it.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import product

from trasllat.assist.jobs.unit import Unit

_MOST_COMPARISONS = 2500
"""Past this many pairs of repeats of one sentence, those left over are matched in order."""


def text_of(unit: Unit) -> str:
    """The unit's sentence as the document has it, whatever the spacing."""
    return " ".join(unit.original.text.split())


class Alignment:
    """`pairs` maps indexes of `old` to indexes of `new`. No index is in two pairs."""

    def __init__(self, old: Sequence[Unit], new: Sequence[Unit], excluded: Sequence[int] = ()) -> None:
        """The `excluded` indexes of `new` get no partner."""
        self.pairs: dict[int, int] = {}
        self._taken = set(excluded)
        self._texts = [text_of(unit) for unit in old], [text_of(unit) for unit in new]
        if self._texts[0] == self._texts[1]:
            self.pairs = {index: index for index in range(len(old))}
            self._taken = set(self.pairs)
            return
        self.match(list(_in_paragraphs(old)), list(_in_paragraphs(new)))
        self.match(*self._texts)
        for olds, news in self._left_over(*self._texts):
            self._match_repeats(olds, news)

    def match(self, old: Sequence[Hashable], new: Sequence[Hashable]) -> None:
        """Pair more units, given a key for each that is equal where they are the same."""
        for olds, news in self._left_over(old, new):
            if len(olds) == len(news) == 1:
                self.add(olds[0], news[0])
        for step, edge in ((1, (-1, -1)), (-1, (len(old), len(new)))):
            for there, here in [*sorted(self.pairs.items())[::step], edge]:
                there, here = there + step, here + step
                while 0 <= there < len(old) and 0 <= here < len(new) and old[there] == new[here]:
                    if not self.add(there, here):
                        break
                    there, here = there + step, here + step

    def add(self, there: int, here: int) -> bool:
        """False if either has a partner already."""
        if there in self.pairs or here in self._taken:
            return False
        self.pairs[there] = here
        self._taken.add(here)
        return True

    def _left_over(
        self, old: Sequence[Hashable], new: Sequence[Hashable]
    ) -> list[tuple[list[int], list[int]]]:
        """For each key, the units without a partner that have it, in each version."""
        found: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, (keys, paired) in enumerate(((old, self.pairs), (new, self._taken))):
            for index, key in enumerate(keys):
                if index not in paired:
                    found[key][side].append(index)
        return [sides for sides in found.values() if all(sides)]

    def _match_repeats(self, olds: list[int], news: list[int]) -> None:
        """Their neighbours have all been rewritten, so those with the most similar neighbours are paired."""
        from rapidfuzz.fuzz import ratio

        def likeness(pair: tuple[int, int]) -> float:
            there, here = pair
            before = ratio("".join(old[there - 1 : there]), "".join(new[here - 1 : here]))
            after = ratio("".join(old[there + 1 : there + 2]), "".join(new[here + 1 : here + 2]))
            return 2 * before + after

        old, new = self._texts
        if len(olds) * len(news) > _MOST_COMPARISONS:
            candidates = list(zip(olds, news, strict=False))
        else:
            candidates = sorted(product(olds, news), key=likeness, reverse=True)
        for there, here in candidates:
            self.add(there, here)


def _in_paragraphs(units: Sequence[Unit]) -> Iterator[tuple[int, int]]:
    """For each unit, the hash of its paragraph's text and its place in that paragraph."""
    start = 0
    for end, unit in enumerate(units, 1):
        if end == len(units) or "\n" in unit.tail or units[end].paragraph is not unit.paragraph:
            whole = hash(tuple(map(text_of, units[start:end])))
            yield from ((whole, place) for place in range(end - start))
            start = end
