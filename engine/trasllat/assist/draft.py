"""A translation under post-edition: the machine's text with what the user typed over it."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from trasllat.assist.revisions import Change, followed, merged, word_changes
from trasllat.assist.sentences import Sentence
from trasllat.pipeline.translation import Word
from trasllat.text.words import Span


class Part(NamedTuple):
    """The draft of one sentence. `sentence` is None for typed text whose source is gone."""

    sentence: Sentence | None
    text: str

    @property
    def source(self) -> str:
        return self.sentence.source.text if self.sentence else ""

    @property
    def machine(self) -> str:
        return self.sentence.rendering.text if self.sentence else ""


class Placed(NamedTuple):
    """A machine-made word that is still in the draft. Spans count in the whole draft and source."""

    span: Span
    source: Span | None
    word: Word


class Draft:
    """Immutable. Invariant: no method but `typed` removes a word that the user typed."""

    def __init__(self, parts: Sequence[Part] = ()) -> None:
        self.parts = parts or [Part(None, "")]
        self.text = "".join(part.text for part in self.parts)
        self._starts = [0, *accumulate(len(part.text) for part in self.parts[:-1])]

    def typed(self, change: Change) -> "Draft":
        first, last = self._index(change.start), self._index(max(change.start, change.end - 1))
        parts = list(self.parts)
        for index in range(first, last + 1):
            sentence, text = parts[index]
            start, end = max(0, change.start - self._starts[index]), change.end - self._starts[index]
            parts[index] = Part(sentence, text[:start] + (change.text if index == first else "") + text[end:])
        return Draft(parts)

    def retranslated(self, sentences: Sequence[Sentence]) -> "Draft":
        """The draft of a new translation, with the user's typing carried over."""
        fresh = [Part(sentence, sentence.rendering.text) for sentence in sentences]
        if all(part.text == part.machine for part in self.parts):
            return Draft(fresh)
        from rapidfuzz.distance import Indel

        parts: list[Part] = []
        sources = ([part.source.strip() for part in side] for side in (self.parts, fresh))
        old_end = new_end = 0
        for block in Indel.opcodes(*sources).as_matching_blocks():
            parts += _rewritten(self.parts[old_end : block.a], fresh[new_end : block.b])
            old_end, new_end = block.a + block.size, block.b + block.size
            parts += map(_carried, self.parts[block.a : old_end], fresh[block.b : new_end])
        return Draft(parts)

    def words(self, start: int, end: int) -> Iterator[Placed]:
        """Those of the sentences that stand between two offsets of the draft."""
        for index in range(self._index(start), self._index(end) + 1):
            yield from self._placed(index)

    def words_from(self, source: Span) -> Iterator[Placed]:
        """The words that translate a word of the source, or else a phrase."""
        for index, (sentence, _) in enumerate(self.parts):
            if sentence and 0 <= source[0] - sentence.source.start < len(sentence.source.text):
                inside = [
                    p
                    for p in self._placed(index)
                    if p.source and source[0] <= p.source[0] < p.source[1] <= source[1]
                ]
                yield from [placed for placed in inside if placed.source == source] or inside

    def word_at(self, offset: int) -> Placed | None:
        around = [
            placed for placed in self.words(offset, offset) if placed.span[0] <= offset <= placed.span[1]
        ]
        return around[-1] if around else None

    def typing(self, start: int, end: int) -> Iterator[Span]:
        """What the user typed in the sentences between two offsets."""
        for index in range(self._index(start), self._index(end) + 1):
            part, base = self.parts[index], self._starts[index]
            yield from ((base + c.start, base + c.end) for c in word_changes(part.text, part.machine))

    def _index(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def _placed(self, index: int) -> Iterator[Placed]:
        part, base = self.parts[index], self._starts[index]
        if part.sentence is None:
            return
        changes, origin = word_changes(part.machine, part.text), part.sentence.source.start
        for word in part.sentence.rendering.words:
            if span := followed((word.start, word.end), changes):
                source = (origin + word.source[0], origin + word.source[1]) if word.source else None
                yield Placed((base + span[0], base + span[1]), source, word)


def _carried(old: Part, new: Part) -> Part:
    return new if old.text == old.machine else Part(new.sentence, merged(old.machine, old.text, new.text))


def _rewritten(old: Sequence[Part], new: Sequence[Part]) -> list[Part]:
    """Source sentences were changed, split, joined or removed, and `new` stands where `old` did.

    An edited sentence hands its typing to the new one most like it. If none is, it stays as it was.
    """
    from rapidfuzz.fuzz import partial_ratio

    parts: list[Part] = []
    rest = list(new)
    for part in (part for part in old if part.text != part.machine):
        likeness = [partial_ratio(part.source, other.source, score_cutoff=75) for other in rest]
        if any(likeness):
            best = likeness.index(max(likeness))
            parts += [*rest[:best], _carried(part, rest[best])]
            del rest[: best + 1]
        elif any(change.text for change in word_changes(part.machine, part.text)):
            parts.append(Part(None, part.text))
    return parts + rest
