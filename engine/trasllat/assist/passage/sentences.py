"""A long text's translation as plain, small values, which any thread may read."""

from dataclasses import replace
from typing import NamedTuple

from trasllat.assist.steps import Steps
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import Word
from trasllat.text.diagnostics import Diagnostic
from trasllat.text.words import SourceText, Span


class Rendering(NamedTuple):
    """A segment's translation without marks. Source spans count from the segment's start."""

    text: str
    words: list[Word]
    source_words: list[Span]
    problems: list[Diagnostic]


class Sentence(NamedTuple):
    source: SourceText
    rendering: Rendering

    def word_at(self, offset: int) -> Span | None:
        """The narrowest source word at `offset`, or that ends there. Both count in the whole text."""
        base = self.source.start
        spans = [(base + start, base + end) for start, end in self.rendering.source_words]
        around = [span for span in spans if span[0] <= offset <= span[1]]
        return min(around, key=lambda span: (span[1] == offset, span[1] - span[0]), default=None)


class Retranslator:
    """Translates one text again and again, working only on the segments that have changed."""

    def __init__(self) -> None:
        self._pair: Pair | None = None
        self._known: dict[str, Rendering] = {}

    def steps(self, pair: Pair, text: str) -> Steps[list[Sentence]]:
        """Pauses after each segment. What an abandoned run has done serves the next."""
        if pair is not self._pair:
            self._pair, self._known = pair, {}
        used = {}
        sentences = []
        for source in pair.segments(text):
            key = source.text
            if key not in self._known:
                self._known[key] = _render(pair, replace(source, start=0))
            used[key] = self._known[key]
            sentences.append(Sentence(source, used[key]))
            yield
        self._known = used
        return sentences


def _render(pair: Pair, source: SourceText) -> Rendering:
    segment = pair.translate_segment(source, marks=False)
    spans = [(word.start, word.end) for word in segment.source_words]
    return Rendering(segment.text, segment.words, spans, segment.problems)
