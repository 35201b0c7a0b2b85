"""The doubts of pre-edition and the alternatives of post-edition.

An alternative is the same segment translated with one more choice, so the words around it agree with it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from trasllat.analysis.tagger import Weighed
from trasllat.assist.advice.wording import describe
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.trace import weigh
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.choices import Choice
from trasllat.text.words import BilingualWord, Span


class Homograph(NamedTuple):
    """A span of the whole source text that can be read in more than one way."""

    start: int
    end: int
    certainty: float
    """The probability of the reading in use."""
    decided: bool
    """The user has chosen that reading."""


@dataclass(frozen=True)
class Alternative:
    kind: Literal["reading", "equivalent", "variety", "spelling", "untranslated"]
    choice: Choice
    description: str
    """The reading in plain words, the equivalent's sense, the variety, or the word that may be meant."""
    probability: float | None
    current: bool
    translation: SegmentTranslation
    """The segment with this choice made."""

    @property
    def text(self) -> str:
        """What the chosen span becomes."""
        return self._around(0)

    @property
    def phrase(self) -> str:
        """`text` with its neighbours, which may have changed with it."""
        return self._around(2)

    def _around(self, margin: int) -> str:
        words = self.translation.words
        own = [
            index for index, word in enumerate(words) if word.source and self.choice.overlaps(*word.source)
        ]
        if not own:
            return ""
        first, last = words[max(0, own[0] - margin)], words[min(len(words) - 1, own[-1] + margin)]
        return " ".join(self.translation.text[first.start : last.end].split())


def with_choice(choices: Sequence[Choice], choice: Choice) -> tuple[Choice, ...]:
    """`choices` and one more, which replaces those that it makes pointless."""

    def survives(old: Choice) -> bool:
        if not old.overlaps(choice.start, choice.end):
            return True
        if choice.variety is not None:
            return old.variety is None and not old.untranslated
        return choice.equivalent is not None and old.equivalent is None and not old.untranslated

    return (*filter(survives, choices), choice)


def homographs(pair: Pair, segment: SegmentTranslation) -> list[Homograph]:
    """Words with several readings, and multiwords, which can also be read word by word."""
    weighed = weigh(pair, segment)
    graph = segment.graph
    doubtful = {(token.start, token.end) for token in graph.tokens if len(token.analysis.readings) > 1}
    for arc in graph.multiwords:
        first = graph.tokens[arc.first]
        doubtful |= {(first.start, first.end), (first.start, graph.tokens[arc.last].end)}
    probabilities = {(item.start, item.end, item.reading): item.probability for item in weighed}
    # An imported pair's graph has only the longest words, and only as long as no choice breaks them.
    pinned = {(c.start - segment.start, c.end - segment.start) for c in segment.choices if c.reading}
    ends = Counter(start for start, _ in {(item.start, item.end) for item in weighed})
    found = {}
    for start, end, reading in sorted(segment.readings, key=lambda chosen: chosen[:2]):
        if (start, end) in doubtful or (start, end) in pinned or ends[start] > 1:
            span = segment.start + start, segment.start + end
            found[span] = Homograph(
                *span, probabilities.get((start, end, reading), 0.0), (start, end) in pinned
            )
    return list(found.values())


def readings_at(
    pair: Pair, segment: SegmentTranslation, span: Span, marks: bool = False
) -> list[Alternative]:
    """Every reading that begins where the source `span` does, or covers that point; likeliest first."""
    start = span[0] - segment.start
    in_use = segment.readings
    labels = pair.modules.source().labels
    # Were the span left untranslated, the analyser would have offered no readings for it.
    open_choices = [
        choice for choice in segment.choices if not (choice.untranslated and choice.overlaps(*span))
    ]
    opened = segment
    if len(open_choices) < len(segment.choices):
        opened = pair.translate_segment(segment.source_text, open_choices, marks)

    def alternative(item: Weighed) -> Alternative:
        choice = Choice(segment.start + item.start, segment.start + item.end, reading=str(item.reading))
        current = (item.start, item.end, item.reading) in in_use
        translation = segment if current else _retranslate(pair, segment, choice, marks)
        return Alternative(
            "reading", choice, describe(item.reading, labels), item.probability, current, translation
        )

    items = [item for item in weigh(pair, opened, span) if item.start <= start < item.end]
    found = [alternative(item) for item in sorted(items, key=lambda item: -item.probability)]
    return found + [
        slip for slip in _spellings(pair, opened, span, marks) if slip.choice not in segment.choices
    ]


def _spellings(pair: Pair, segment: SegmentTranslation, span: Span, marks: bool) -> Iterator[Alternative]:
    for token in segment.graph.tokens:
        if segment.start + token.start == span[0]:
            for word, reading in pair.modules.suggestions(token.analysis):
                choice = Choice(span[0], segment.start + token.end, reading=str(reading))
                translation = _retranslate(pair, segment, choice, marks)
                yield Alternative("spelling", choice, f"if '{word}' was meant", None, False, translation)


def alternatives_at(
    pair: Pair, segment: SegmentTranslation, span: Span, marks: bool = False
) -> list[Alternative]:
    """The translations that the source `span` allows, each different; the one in use comes first."""
    kept = Choice(*span, untranslated=True)
    is_kept = any(choice.untranslated and choice.overlaps(*span) for choice in segment.choices)
    candidates = [
        *_equivalents(pair, segment, span, marks),
        *readings_at(pair, segment, span, marks),
        *_varieties(pair, segment, span, marks),
        Alternative("untranslated", kept, "", None, is_kept, _retranslate(pair, segment, kept, marks)),
    ]
    distinct: dict[str, Alternative] = {}
    for candidate in sorted(candidates, key=lambda candidate: not candidate.current):
        distinct.setdefault(candidate.translation.text, candidate)
    return list(distinct.values())


def _equivalents(pair: Pair, segment: SegmentTranslation, span: Span, marks: bool) -> Iterator[Alternative]:
    for word in segment.rows_of(BilingualWord)[-1]:
        if (segment.start + word.source.start, segment.start + word.source.end) == span:
            for rank, (form, entry) in enumerate(word.equivalents if len(word.equivalents) > 1 else ()):
                choice = Choice(*span, equivalent=form.key)
                sense = ", ".join(filter(None, (entry.sense, entry.domain, entry.variety))) if entry else ""
                translation = _retranslate(pair, segment, choice, marks) if rank else segment
                yield Alternative("equivalent", choice, sense, None, not rank, translation)


def _varieties(pair: Pair, segment: SegmentTranslation, span: Span, marks: bool) -> Iterator[Alternative]:
    varieties = pair.modules.target().varieties
    for variety in ["", *varieties] if varieties else ():
        choice = Choice(*span, variety=variety)
        translation = _retranslate(pair, segment, choice, marks)
        if [word.text for word in translation.words] != [word.text for word in segment.words]:
            yield Alternative("variety", choice, variety or "general", None, False, translation)


def _retranslate(pair: Pair, segment: SegmentTranslation, choice: Choice, marks: bool) -> SegmentTranslation:
    return pair.translate_segment(segment.source_text, with_choice(segment.choices, choice), marks)
