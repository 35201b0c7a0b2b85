"""What the unsaved edits of a pair do to a corpus, and which rules the corpus uses and lacks."""

from collections import Counter
from contextlib import suppress
from math import inf
from typing import Literal, NamedTuple

from trasllat.assist.revisions import word_changes
from trasllat.assist.steps import Steps
from trasllat.assist.tracing.debugging import firings_in, switched_off
from trasllat.assist.trials.corpus import Line, Translated, retranslate
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.trace import source_span
from trasllat.text.case import is_wordlike
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import BilingualWord, SourceText, Span

MOST_GAPS = 100
_PORTION = 50
_CONTEXT = 24
"""About this many characters are shown on either side of a change."""

Verdict = Literal["worse", "better", "level", ""]
Piece = tuple[Literal["same", "old", "new"], str]


class Changed(NamedTuple):
    line: Line
    old: str
    new: str
    verdict: Verdict
    """By the edit distance to the reference, in characters; empty without a reference."""


class Report(NamedTuple):
    changes: list[Changed]
    """Those for the worse come first."""
    hits: Counter[str]
    is_complete: bool


class Gap(NamedTuple):
    """Word classes that follow one another in the corpus without any one rule taking them together."""

    tags: str
    occurrences: int
    example: str
    sentence: SourceText
    span: Span


class Impact:
    def __init__(self, lines: list[Line], previous: "Impact | None" = None) -> None:
        """If `previous` has the same source lines, its translations are taken over."""
        self.lines = lines
        self._baseline: Pair | None = None
        self._saves = 0
        self._saved: dict[int, Translated] = {}
        self._edited: dict[int, Translated] = {}
        if previous and [line[:2] for line in lines] == [line[:2] for line in previous.lines]:
            self._saved, self._edited = previous._saved.copy(), previous._edited.copy()

    @property
    def progress(self) -> int:
        """How many lines have been translated once. Any thread may ask."""
        return len(self._saved)

    def steps(self, pair: Pair, saves: int = 0, seconds: float = inf) -> Steps[Report]:
        """Compare `pair` with its files on disk, which are read again when the count of `saves` moves.

        With a limit of `seconds` the report may be only a first look, which another call completes.
        """
        if saves != self._saves:
            yield from _copy(self._edited, self._saved)
            self._baseline, self._saves = None, saves
        if self._baseline is None or not pair.modules.sources.edits:
            self._baseline = _as_saved(pair)
        if pair is self._baseline:
            is_complete = yield from retranslate(pair, self.lines, self._saved, seconds)
            yield from _copy(self._saved, self._edited)
        else:
            yield from retranslate(self._baseline, self.lines, self._saved)
            self._edited = self._saved | self._edited
            is_complete = yield from retranslate(pair, self.lines, self._edited, seconds)
        changes, hits = [], Counter[str]()
        for line in self.lines:
            old, new = self._saved[line.number].text, self._edited[line.number]
            hits.update(new.fired)
            if old != new.text:
                changes.append(Changed(line, old, new.text, _verdict(old, new.text, line.reference)))
                if not len(changes) % _PORTION:
                    yield
        return Report(sorted(changes, key=lambda change: change.verdict != "worse"), hits, is_complete)

    def discard(self) -> Steps[None]:
        """Free the translations a line at a time: all at once, it would hold up every other thread."""
        for known in (self._saved, self._edited):
            while known:
                known.popitem()
                yield

    def gaps(self) -> Steps[list[Gap]]:
        """The most frequent, of two or three words, under the rules of the last `steps`."""
        counts = Counter[str]()
        examples: dict[str, tuple[SourceText, Span, int]] = {}
        for translated in list(self._edited.values()):
            for outputs in translated.segments:
                rows = (getattr(output, "words", ()) for output in outputs)
                words: list[BilingualWord] = next(
                    (row for row in rows if row and isinstance(row[0], BilingualWord)), []
                )
                covering: dict[Span | None, set[int]] = {}
                for number, firing in enumerate(firings_in(outputs)):
                    for word in firing.words:
                        covering.setdefault(source_span(word), set()).add(number)
                sources = [word.source for word in words]
                tags = [word.form.category if is_wordlike(word.form.lemma) else "" for word in sources]
                for size in (2, 3):
                    for start in range(len(words) - size + 1):
                        first, last, own = (
                            sources[start],
                            sources[start + size - 1],
                            tags[start : start + size],
                        )
                        span = first.start, first.end
                        if all(own) and covering.get(span, set()).isdisjoint(
                            covering.get((last.start, last.end), ())
                        ):
                            counts[key := " ".join(own)] += 1
                            examples.setdefault(key, (outputs[0], span, last.end))
            yield
        frequent = ((key, count, *examples[key]) for key, count in counts.most_common(MOST_GAPS))
        return [
            Gap(
                key,
                count,
                source.text[span[0] : end],
                source,
                (source.start + span[0], source.start + span[1]),
            )
            for key, count, source, span, end in frequent
        ]


def _copy(lines: dict[int, Translated], over: dict[int, Translated]) -> Steps[None]:
    """With pauses, since freeing what is replaced takes time."""
    for number, line in list(lines.items()):
        if over.get(number) is not line:
            over[number] = line
            yield


def _as_saved(pair: Pair) -> Pair:
    """If the saved files have errors, the pair as it is now has to do."""
    if pair.modules.sources.edits:
        with suppress(TrasllatError):
            return pair.edited({})
    return switched_off(pair, frozenset())


def _verdict(old: str, new: str, reference: str) -> Verdict:
    if not reference:
        return ""
    from rapidfuzz.distance import Levenshtein

    gain = Levenshtein.distance(old, reference) - Levenshtein.distance(new, reference)
    return "better" if gain > 0 else "worse" if gain < 0 else "level"


def word_diff(old: str, new: str) -> list[Piece]:
    """The changed words, with a little of the text around them."""
    pieces: list[Piece] = []
    position = 0
    for start, end, text in word_changes(old, new):
        between = _shortened(old[position:start], bool(pieces), True)
        pieces += [("same", between), ("old", old[start:end]), ("new", text)]
        position = end
    pieces.append(("same", _shortened(old[position:], True, False)))
    return [piece for piece in pieces if piece[1]]


def _shortened(text: str, keep_start: bool, keep_end: bool) -> str:
    if len(text) <= _CONTEXT * (keep_start + keep_end):
        return text
    start = text[:_CONTEXT].rpartition(" ")[0] + " " if keep_start else ""
    return start + "…" + (" " + text[-_CONTEXT:].partition(" ")[2] if keep_end else "")


def first_change(pair: Pair, text: str, old: str) -> tuple[SourceText, Span | None]:
    """The sentence of `text`, and its word, at which the translation first departs from `old`."""
    translation = pair.translate(text, lines=True)
    offset = next((change.start for change in word_changes(old, translation.text)), 0)
    for segment in translation.segments:
        if offset < len(segment.text) or segment is translation.segments[-1]:
            return segment.source_text, next((w.source for w in segment.words if w.end > offset), None)
        offset -= len(segment.text)
    return SourceText(text), None
