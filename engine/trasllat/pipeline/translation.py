"""A translation, in which every word can say why it is there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from typing import Any

from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Diagnostic, Location
from trasllat.text.forms import KEPT
from trasllat.text.words import Reading, SourceText, SourceWord, Span, SurfaceWord, W, WordGraph


@dataclass(frozen=True)
class Word:
    """A word of the translation."""

    text: str
    start: int
    end: int
    """Its span in its segment's `text`, without its mark."""
    source: Span | None
    """The span that it translates, in the whole source text: the one that a `Choice` about it takes."""
    mark: str
    """`*` for an unknown word, `@` for one with no equivalent, `#` for one that could not be inflected."""
    reading: str
    """The analysis that the tagger chose for its source."""
    form: str
    """The lexical form that it was generated from."""
    guessed: bool
    entry: Location | None
    """The bilingual entry that gave it, or the one that inflected a word which a rule made up."""
    rule: Location | None
    """The transfer rule that sent it; None if it was translated word for word."""
    rule_name: str


@dataclass(eq=False)
class SegmentTranslation:
    """A sentence, with the white space that follows it. `source_text` and `outputs` are the engine's own."""

    source_text: SourceText
    choices: tuple[Choice, ...]
    """Those that concern this segment, with offsets in the whole source text."""
    outputs: dict[str, Any]
    """Each stage's, by its name, in order."""
    _pieces: list[str]

    @property
    def source(self) -> str:
        return self.source_text.text

    @property
    def start(self) -> int:
        """Where `source` begins in the whole source text."""
        return self.source_text.start

    @cached_property
    def text(self) -> str:
        return "".join(self._pieces)

    @property
    def graph(self) -> WordGraph:
        """All the readings that the analyser found."""
        graph: WordGraph = next(iter(self.outputs.values()))
        return graph

    def rows_of(self, kind: type[W]) -> list[list[W]]:
        """The words of each stage that gives this `kind`; one empty row if none does."""
        rows = (getattr(output, "words", []) for output in self.outputs.values())
        return [row for row in rows if row and isinstance(row[0], kind)] or [[]]

    @cached_property
    def source_words(self) -> list[SourceWord]:
        """As they go to the bilingual dictionary, but for a stop that the text does not have."""
        return [word for word in self.rows_of(SourceWord)[-1] if word.start < word.end]

    @cached_property
    def readings(self) -> set[tuple[int, int, Reading]]:
        """Those that the tagger chose, with their spans, as the analyser wrote them."""
        offered = {(token.start, token.end): token.analysis.readings for token in self.graph.tokens}
        return {
            (word.start, word.end, counterpart(word.reading, offered.get((word.start, word.end), ())))
            for word in self.rows_of(SourceWord)[0]
        }

    @property
    def problems(self) -> list[Diagnostic]:
        """Failures that did not stop the translation, such as a rule that went wrong."""
        return [problem for output in self.outputs.values() for problem in getattr(output, "problems", ())]

    @cached_property
    def words(self) -> list[Word]:
        written: list[SurfaceWord] = next(reversed(self.outputs.values())).words
        ends = list(accumulate(map(len, self._pieces)))[1::2]
        return [self._word(word, end) for word, end in zip(written, ends, strict=True) if word.text]

    def _word(self, word: SurfaceWord, end: int) -> Word:
        origin, firing = word.target.origin, word.target.firing
        if origin and origin.source.start == origin.source.end:
            origin = None
        equivalent = origin.equivalents[0] if origin else None
        own = equivalent is not None and equivalent.form.lemma.lower() == word.target.form.lemma.lower()
        entry = equivalent.entry if equivalent and own else word.entry
        return Word(
            text=word.text,
            start=end - len(word.text),
            end=end,
            source=(self.start + origin.source.start, self.start + origin.source.end) if origin else None,
            mark=word.mark.removeprefix(KEPT),
            reading=str(origin.source.reading) if origin else "",
            form=str(word.target.form),
            guessed=origin is not None and origin.source.reading.guessed,
            entry=entry.location if entry else None,
            rule=firing.rule.location if firing else None,
            rule_name=firing.rule.name if firing else "",
        )


@dataclass(eq=False)
class Translation:
    segments: list[SegmentTranslation]

    @cached_property
    def text(self) -> str:
        return "".join(segment.text for segment in self.segments)

    def __str__(self) -> str:
        return self.text


def counterpart(reading: Reading, among: Sequence[Reading]) -> Reading:
    """What `reading` was before a later stage changed its capitals or its last tags."""
    if not among or reading in among:
        return reading
    text = str(reading).lower()

    def likeness(other: Reading) -> tuple[bool, int]:
        return str(other).lower() == text, sum(map(str.__eq__, str(other).lower(), text))

    return max(among, key=likeness)


def choices_within(source: SourceText, choices: Sequence[Choice]) -> tuple[Choice, ...]:
    return tuple(
        choice for choice in choices if choice.overlaps(source.start, source.start + len(source.text))
    )


def localised(source: SourceText, choices: Sequence[Choice]) -> list[Choice]:
    """`choices` that overlap the segment, with the offsets that stages use: from the segment's start."""
    offset = source.start
    return [
        replace(choice, start=max(0, choice.start - offset), end=choice.end - offset) for choice in choices
    ]
