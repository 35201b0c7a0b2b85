"""Every stage's output for one segment: as a stream, and aligned with the source words."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.analysis.tagger import Weighed
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER, Stage
from trasllat.pipeline.translation import SegmentTranslation, counterpart, localised
from trasllat.text import views
from trasllat.text.diagnostics import Location
from trasllat.text.drawing import Drawing
from trasllat.text.forms import KEPT, UNKNOWN
from trasllat.text.words import (
    Analysis,
    BilingualWord,
    EntryNote,
    Firing,
    Reading,
    RuleNote,
    SourceWord,
    Span,
    SurfaceWord,
    TargetWord,
    WordGraph,
)


class Item(NamedTuple):
    """A reading, an equivalent or a word in one cell of the trace."""

    text: str
    location: Location | None = None
    """The entry or rule behind it."""
    note: str = ""
    chosen: bool = True


@dataclass
class Column:
    """A source word or multiword, by its span in the whole source text, and what each stage made of it."""

    start: int
    end: int
    surface: str
    cells: dict[str, list[Item]] = field(default_factory=dict)


class Fired(NamedTuple):
    rule: RuleNote
    first: int
    last: int
    """The indexes of the columns that it covers."""
    stage: str


@dataclass
class Trace:
    streams: dict[str, str]
    """By stage, from the deformatter to the reformatter."""
    columns: list[Column]
    firings: list[Fired]
    """They may nest and overlap."""
    drawings: dict[str, list[Drawing]] = field(default_factory=dict)
    """Of the stages that have trees. Their spans count from the segment's start."""


def weigh(pair: Pair, segment: SegmentTranslation, ignoring: Span | None = None) -> list[Weighed]:
    """The segment's readings with their probabilities, leaving aside the readings pinned over one span."""
    choices = [c for c in segment.choices if not (ignoring and c.reading and c.overlaps(*ignoring))]
    return pair.modules.weigh(segment.source_text, segment.graph, localised(segment.source_text, choices))


def trace_of(pair: Pair, segment: SegmentTranslation) -> Trace:
    streams = {stage.name: stage.view.write(segment.outputs[stage.name]) for stage in pair.stages}
    streams = {DEFORMATTER: views.TEXT.write(segment.source_text), **streams, REFORMATTER: segment.text}
    aligner = _Aligner(segment, weigh(pair, segment), pair.modules.suggestions)
    for stage in pair.stages:
        aligner.add(stage)
    drawn = {
        name: output.drawings() for name, output in segment.outputs.items() if hasattr(output, "drawings")
    }
    drawings = {name: trees for name, trees in drawn.items() if trees}
    return Trace(streams, list(aligner.columns.values()), aligner.firings(), drawings)


class _Aligner:
    """Puts each word under the source span that its provenance leads to."""

    def __init__(
        self,
        segment: SegmentTranslation,
        weighed: list[Weighed],
        suggest: Callable[[Analysis], list[tuple[str, Reading]]],
    ) -> None:
        self._suggest = suggest
        self._segment = segment
        self._weighed = {(item.start, item.end, item.reading): item for item in weighed}
        self._firings: dict[Firing, str] = {}
        offset = segment.start
        self.columns = {
            (word.start, word.end): Column(
                offset + word.start, offset + word.end, segment.source[word.start : word.end]
            )
            for word in segment.source_words
        }

    def add(self, stage: Stage) -> None:
        output = self._segment.outputs[stage.name]
        for column in self.columns.values():
            column.cells[stage.name] = []
        for firing in getattr(output, "firings", ()):
            self._firings.setdefault(firing, stage.name)
        items = self._graph(output) if isinstance(output, WordGraph) else self._words(output.words)
        for span, item in items:
            if (span := self._column(span)) in self.columns:
                self.columns[span].cells[stage.name].append(item)

    def firings(self) -> list[Fired]:
        index = {span: number for number, span in enumerate(self.columns)}
        fired = []
        for firing, stage in self._firings.items():
            if columns := [index[span] for span in map(_span, firing.words) if span in index]:
                fired.append(Fired(firing.rule, min(columns), max(columns), stage))
        return fired

    def _graph(self, graph: WordGraph) -> Iterator[tuple[Span, Item]]:
        """Arcs that lost to a multiword, or that it beat, stand in the column where they begin."""
        chosen = self._segment.readings
        first = {(token.start, token.end): token.analysis.readings for token in self._segment.graph.tokens}
        tokens = graph.tokens
        arcs = [(tokens[arc.first].start, tokens[arc.last].end, arc.analysis) for arc in graph.multiwords]
        for start, end, analysis in arcs + [(token.start, token.end, token.analysis) for token in tokens]:
            for reading in analysis.readings:
                key = start, end, counterpart(reading, first.get((start, end), ()))
                weighed = self._weighed.get(key)
                note = f"{weighed.probability if weighed else 0:.0%}"
                if weighed and reading.forms[0].mark == UNKNOWN:
                    note = f"unknown, probably {weighed.states[0]}" if weighed.states else "unknown"
                note += ", guessed" if reading.guessed else ""
                if reading.forms[0].mark == UNKNOWN and (words := self._suggest(analysis)):
                    note += f"; a slip for {', '.join(word for word, _ in words[:3])}?"
                yield (start, end), Item(str(reading), _location(reading.entry), note, key in chosen)

    def _column(self, span: Span) -> Span:
        """Its own, or the narrowest around its start: a gap's word lies inside its multiword's span."""
        if span in self.columns:
            return span
        offset = span[0]
        holding = (span for span in self.columns if span[0] <= offset < span[1])
        return min(holding, key=lambda span: span[1] - span[0], default=(offset, offset))

    def _words(self, words: list[object]) -> Iterator[tuple[Span, Item]]:
        for word in words:
            match word:
                case SourceWord():
                    yield (word.start, word.end), Item(word.form.key, _location(word.reading.entry))
                case BilingualWord():
                    for rank, (form, entry) in enumerate(word.equivalents):
                        location = (not rank and word.selected_by) or _location(entry)
                        yield _span(word), Item(form.key, location, entry.sense if entry else "", not rank)
                case TargetWord(origin=BilingualWord() as origin, firing=firing):
                    name, location = firing.rule if firing else ("", None)
                    yield _span(origin), Item(str(word.form), location, name)
                case SurfaceWord(target=TargetWord(origin=BilingualWord() as origin)):
                    text = word.mark.removeprefix(KEPT) + word.text
                    yield _span(origin), Item(text, word.respelled_by or _location(word.entry))


def source_span(word: SourceWord | BilingualWord | TargetWord | SurfaceWord) -> Span | None:
    """In the segment, by the word's provenance."""
    match word:
        case SourceWord():
            return word.start, word.end
        case BilingualWord():
            return _span(word)
    origin = word.origin if isinstance(word, TargetWord) else word.target.origin
    return _span(origin) if origin else None


def stacked(firings: list[Fired]) -> list[list[Fired]]:
    """Rows in which no two overlap. A firing comes in a row below all those around it."""
    rows: list[list[Fired]] = []
    for fired in sorted(firings, key=lambda fired: fired.first - fired.last):
        crossed = (
            n for n, row in enumerate(rows) for f in row if f.first <= fired.last and fired.first <= f.last
        )
        depth = max(crossed, default=-1) + 1
        if depth == len(rows):
            rows.append([])
        rows[depth].append(fired)
    return rows


def _span(word: BilingualWord) -> Span:
    return word.source.start, word.source.end


def _location(entry: EntryNote | None) -> Location | None:
    return entry.location if entry else None
