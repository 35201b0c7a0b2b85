"""The translation of a whole text, with the way from its words to the source's and back."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from trasllat.assist.passage.sentences import Sentence
from trasllat.pipeline.translation import Word
from trasllat.text.words import Span


class Placed(NamedTuple):
    """Spans count in the whole draft and source."""

    span: Span
    source: Span | None
    word: Word


class Draft:
    def __init__(self, sentences: Sequence[Sentence] = ()) -> None:
        self._sentences = sentences
        self.text = "".join(sentence.rendering.text for sentence in sentences)
        self._starts = [0, *accumulate(len(sentence.rendering.text) for sentence in sentences)][:-1]

    def words(self, start: int, end: int) -> Iterator[Placed]:
        """Those of the sentences that stand between two offsets of the draft."""
        for index in range(max(0, bisect_right(self._starts, start) - 1), bisect_right(self._starts, end)):
            yield from self._placed(index)

    def words_from(self, source: Span) -> Iterator[Placed]:
        """The words that translate a word of the source, or else a phrase."""
        index = bisect_right(self._sentences, source[0], key=lambda sentence: sentence.source.start) - 1
        words = self._placed(index) if index >= 0 else ()
        inside = [p for p in words if p.source and source[0] <= p.source[0] < p.source[1] <= source[1]]
        yield from [placed for placed in inside if placed.source == source] or inside

    def word_at(self, offset: int) -> Placed | None:
        around = [own for own in self.words(offset, offset) if own.span[0] <= offset <= own.span[1]]
        return around[-1] if around else None

    def _placed(self, index: int) -> Iterator[Placed]:
        sentence, base = self._sentences[index], self._starts[index]
        origin = sentence.source.start
        for word in sentence.rendering.words:
            source = (origin + word.source[0], origin + word.source[1]) if word.source else None
            yield Placed((base + word.start, base + word.end), source, word)
