"""What there is to say about one word of a translated sentence."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from trasllat.assist.advice.alternatives import readings_at
from trasllat.assist.advice.wording import describe
from trasllat.assist.tracing.debugging import firings_in
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.case import is_wordlike
from trasllat.text.forms import UNKNOWN
from trasllat.text.words import BilingualWord, SourceWord, Span, SurfaceWord, TargetWord

MOST_SENSES = 6
LONGEST_SENTENCE = 5_000
"""In characters. A longer run of text has no glosses, which would not come in time."""


class Aligned(NamedTuple):
    """Source text and what it became, as spans from the start of the sentence and of its translation."""

    source: Span
    targets: tuple[Span, ...]


class Sense(NamedTuple):
    text: str
    note: str


class Gloss(NamedTuple):
    sentence: str
    translation: str
    word: Aligned
    form: str
    """The lemma and its form, in plain words."""
    is_known: bool
    is_guessed: bool
    senses: tuple[Sense, ...]
    """Its other equivalents, then its other readings."""
    phrase: Aligned | None
    """The largest around the word that was translated as a unit, short of the whole sentence."""

    def source_of(self, part: Aligned) -> str:
        return " ".join(self.sentence[slice(*part.source)].split())

    def target_of(self, part: Aligned) -> str:
        return " … ".join(" ".join(self.translation[slice(*span)].split()) for span in part.targets)


def gloss_at(pair: Pair, segment: SegmentTranslation, offset: int, in_target: bool = False) -> Gloss | None:
    """Of the word with the character at `offset` of the sentence, or of its translation. Signs have none."""
    if in_target:
        source = next((word.source for word in segment.words if word.start <= offset < word.end), None)
        around = [word for word in segment.source_words if source and _whole(segment, word) == source]
    else:
        around = [word for word in segment.source_words if word.start <= offset < word.end]
    # A multiword may have another word inside it.
    word = min(around, key=lambda word: word.end - word.start, default=None)
    if not word or not is_wordlike(segment.source[word.start : word.end]):
        return None
    span = word.start, word.end
    aligned = _aligned(segment, span, {span})
    used = " ".join(segment.text[slice(*target)] for target in aligned.targets).lower()
    senses = [sense for sense in _senses(pair, segment, span) if sense.text.lower() != used]
    return Gloss(
        segment.source,
        segment.text,
        aligned,
        describe(word.reading, pair.modules.source().labels),
        word.form.mark != UNKNOWN,
        word.reading.guessed,
        tuple(senses[:MOST_SENSES]),
        _phrase(segment, span),
    )


def _whole(segment: SegmentTranslation, word: SourceWord) -> Span:
    return segment.start + word.start, segment.start + word.end


def _aligned(segment: SegmentTranslation, span: Span, parts: set[Span]) -> Aligned:
    """What the source words `parts` became. A contraction belongs to each of the words that it joins."""

    def is_own(target: TargetWord) -> bool:
        return target.origin is not None and (target.origin.source.start, target.origin.source.end) in parts

    written: list[SurfaceWord] = [
        word for word in next(reversed(segment.outputs.values())).words if word.text
    ]
    targets: list[Span] = []
    follows = False
    for word, surface in zip(segment.words, written, strict=True):
        own = any(map(is_own, (surface.target, *surface.absorbed)))
        if own:
            targets.append((targets.pop()[0] if follows else word.start, word.end))
        follows = own
    return Aligned(span, tuple(targets))


def _phrase(segment: SegmentTranslation, span: Span) -> Aligned | None:
    """A pattern that covers the sentence says nothing new, unless no smaller one has the word."""
    words = {(word.start, word.end) for word in segment.source_words}
    every = {own for own in words if is_wordlike(segment.source[slice(*own)])}
    units = [
        every & {(word.source.start, word.source.end) for word in firing.words}
        for firing in firings_in(segment.outputs.values())
    ]
    # A rule on a tree names only some words of its phrase.
    extents = [(min(unit)[0], max(end for _, end in unit)) for unit in units if len(unit) > 1]
    whole = min(every)[0], max(end for _, end in every)
    around = [own for own in extents if own != span and own[0] <= span[0] and span[1] <= own[1]]
    if not around:
        return None
    start, end = max(around, key=lambda own: (own != whole, own[1] - own[0]))
    return _aligned(segment, (start, end), {own for own in words if start <= own[0] and own[1] <= end})


def _senses(pair: Pair, segment: SegmentTranslation, span: Span) -> list[Sense]:
    def others() -> Iterator[Sense]:
        for word in segment.rows_of(BilingualWord)[-1]:
            if (word.source.start, word.source.end) == span:
                used = word.equivalents[0].form if word.equivalents else None
                for form, entry in word.equivalents[1:]:
                    if used and (form.lemma, form.tail) != (used.lemma, used.tail):
                        notes = (entry.sense, entry.domain, entry.variety) if entry else ()
                        yield Sense(form.lemma + form.tail, ", ".join(filter(None, notes)))
        for reading in readings_at(pair, segment, (segment.start + span[0], segment.start + span[1])):
            if not reading.current and reading.choice.start == segment.start + span[0]:
                yield Sense(reading.text, reading.description)

    return _distinct(others())


def _distinct(senses: Iterable[Sense]) -> list[Sense]:
    found: dict[str, Sense] = {}
    for sense in senses:
        if sense.text:
            found.setdefault(sense.text.lower(), sense)
    return list(found.values())


def excerpt(text: str, spans: Sequence[Span], room: int) -> list[tuple[str, bool]]:
    """About `room` characters of `text` around the first span, in pieces that say if they are in a span."""
    start = max(0, min((spans[0][0] if spans else 0) - room // 2, len(text) - room))
    end = min(len(text), start + room)
    cuts = sorted({start, end, *(edge for span in spans for edge in span if start < edge < end)})
    pieces = [(text[a:b], any(first <= a < last for first, last in spans)) for a, b in pairwise(cuts)]
    return [("…", False)] * (start > 0) + pieces + [("…", False)] * (end < len(text))
