"""A document between two stages, for `--to` and `--from`.

The stream opens with a superblank that holds the document. Each word has a word-bound blank, `[[3:8]]`, with
the span of its segment that it comes from, which is all that placing its formatting needs.
"""

import json
import re
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

from trasllat.formats.detection import PACKAGES
from trasllat.formats.inline import Formatted, offset_maps
from trasllat.formats.placement import Link, place
from trasllat.formats.plain import reformat
from trasllat.pipeline.alignment import links_of, target_sources, written_sources
from trasllat.pipeline.document import Document, DocumentSegment, open_document
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import localised
from trasllat.pipeline.workers import spread
from trasllat.text import views
from trasllat.text.blanks import blank_text, superblank
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Diagnostic, Location, error
from trasllat.text.forms import LexicalForm
from trasllat.text.linefile import check_format
from trasllat.text.words import (
    BilingualWord,
    Equivalent,
    Reading,
    Segment,
    SourceText,
    SourceWord,
    Span,
    TargetWord,
    WordGraph,
)

FORMAT = 1
_BATCH = 100
_OPENING = "[trasllat document "
_HEADER = re.compile(re.escape(_OPENING) + r"(\d{1,9}) ((?:[^\\\]]++|\\.)*+)\]", re.DOTALL)
_BOUND = re.compile(r"\[\[([-/]|[\d:; ]+)\]\]")
_SPAN = re.compile(r"(\d{1,9}):(\d{1,9})")
_CLOSING = "[[/]]"
_CARRIERS = (
    views.TEXT,
    views.GRAPH,
    views.TAGGED,
    views.BILINGUAL,
    views.TARGET,
    views.GENERATED,
    views.WRITTEN,
)

Sources = tuple[Span, ...]


def holds_document(stream: str) -> bool:
    return stream.startswith(_OPENING)


class DocumentRun:
    """The stages `first` to `last` over a document. Each end is its file or its stream."""

    def __init__(self, pair: Pair, name: str, first: str, last: str, marks: bool) -> None:
        self._pair = pair
        self._name = name
        self._marks = marks
        self._start, self._stop = pair.positions(first, last)
        self._views = [views.TEXT, *(stage.view for stage in pair.stages)]
        self._header = ""
        self._inputs: list[Any] = []
        self.document: Document
        for position in (self._start - 1, self._stop):
            if 0 <= position < len(self._views) and self._views[position] not in _CARRIERS:
                stage = pair.stage_names[position]
                raise error(
                    Location(name), f"the output of '{stage}' cannot carry a document; use plain text"
                )

    def read_file(self, data: bytes, kind: str, encoding: str | None, lines: bool) -> None:
        stops = self._stop < len(self._views)
        if stops and kind in PACKAGES:
            message = f"a stream cannot carry a {kind.upper()} file; leave out --to, or use 'trasllat trace'"
            raise error(Location(self._name), message)
        self.document = open_document(self._pair, data, self._name, kind, encoding, lines)
        self._inputs = [segment.source for segment in self.document.segments]
        if stops:
            carrier = "utf-8" if data.decode("utf-8", "ignore").encode() == data else "latin-1"
            fields = json.dumps(
                [kind, encoding or "", lines, carrier, data.decode(carrier)], ensure_ascii=False
            )
            self._header = superblank(f"{_OPENING[1:]}{FORMAT} {fields}")

    def read_stream(self, stream: str) -> None:
        header = _HEADER.match(stream)
        try:
            if header is None:
                raise ValueError
            check_format(header[1], FORMAT, Location(self._name, 1))
            kind, encoding, lines, carrier, text = json.loads(blank_text(header[2]))
            data = text.encode(carrier)
        except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
            raise error(
                Location(self._name, 1), "the document in this stream's first superblank is damaged"
            ) from None
        self._header = header[0]
        self.document = open_document(
            self._pair, data, self._name, str(kind), str(encoding) or None, bool(lines)
        )
        expected = len(self.document.segments)
        self._inputs = (
            list(self._views[self._start - 1].read(stream[header.end() :], self._name)) if expected else []
        )
        if len(self._inputs) != expected:
            message = (
                f"the stream has {len(self._inputs)} segments, but its document has {expected}; keep every []"
            )
            raise error(Location(self._name), message)

    def output(
        self, problems: list[Diagnostic], advance: Callable[[int], None], jobs: int = 1
    ) -> Iterator[bytes]:
        """`advance` hears of each segment that is done. Only a run from file to file uses several `jobs`."""
        if jobs > 1 and (self._start, self._stop) == (0, len(self._views)):
            yield self.document.write(self._targets(problems, advance, jobs))
            return
        stages = self._pair.for_text(self.document.text).stages
        runs = [stage.load() for stage in stages[max(0, self._start - 1) : self._stop]]
        view = self._views[self._stop] if self._stop < len(self._views) else None
        targets: list[Formatted] = []
        if view:
            yield self._header.encode()
        for index, (segment, state) in enumerate(zip(self.document.segments, self._inputs, strict=True)):
            original = segment.source.text
            if isinstance(state, SourceText):
                segment = segment if state.text == original else _rewritten(segment, state.text)
            else:
                _unbind(state, len(original), self._views[self._start - 1] is views.WRITTEN)
            choices = localised(segment.source, segment.kept)
            for run in runs:
                state = run(state, choices)
                problems += getattr(state, "problems", ())
            if view:
                bound = _bound(state, view, segment.source.text, original)
                yield ((view.separator if index else "") + view.write(bound)).encode("utf-8", "replace")
            else:
                targets.append(segment.placed(state, self._marks))
            advance(1)
        if not view:
            yield self.document.write(targets)

    def _targets(
        self, problems: list[Diagnostic], advance: Callable[[int], None], jobs: int
    ) -> list[Formatted]:
        """The other processes get only text: a paragraph's markup stays here."""
        segments, pair = self.document.segments, self._pair.for_text(self.document.text)
        sources = [(segment.source, segment.kept) for segment in segments]
        batches = (sources[start : start + _BATCH] for start in range(0, len(sources), _BATCH))
        done = chain.from_iterable(spread(pair, partial(_linked, self._marks), batches, jobs))
        targets = []
        for segment, (text, links, own) in zip(segments, done, strict=True):
            targets.append(place(segment.formatted, segment.codes, text, links))
            problems += own
            advance(1)
        return targets


def _linked(
    marks: bool, pair: Pair, sources: list[tuple[SourceText, tuple[Choice, ...]]]
) -> list[tuple[str, list[Link], list[Diagnostic]]]:
    linked = []
    for source, kept in sources:
        translation = pair.translate_segment(source, kept, marks)
        written = next(reversed(translation.outputs.values()))
        pieces = reformat(written, marks)
        linked.append(("".join(pieces), links_of(written.words, pieces), list(translation.problems)))
    return linked


def _rewritten(segment: DocumentSegment, text: str) -> DocumentSegment:
    """The segment, after a filter has changed its text."""
    base = segment.source.start
    starts, ends = offset_maps(segment.source.text, text)
    spans = [(starts[choice.start - base], ends[choice.end - base]) for choice in segment.kept]
    kept = (
        replace(segment.kept[0], start=base + start, end=base + end) for start, end in spans if start < end
    )
    return DocumentSegment(
        SourceText(text, base), segment.paragraph, segment.formatted.edited(text).inlines, tuple(kept)
    )


def _bound(state: Any, view: views.View[Any], text: str, original: str) -> Any:
    """A copy of a stage's output for `text`, with each word's span of the `original` in its blank."""
    if view is views.TEXT:
        return state
    words = state.tokens if view is views.GRAPH else state.words
    if view in (views.GENERATED, views.WRITTEN):
        sources = written_sources(words)
    elif view is views.TARGET:
        sources = target_sources(words)
    else:
        sources = [((word.start, word.end),) for word in (getattr(word, "source", word) for word in words)]
    if text != original:
        starts, ends = offset_maps(text, original)
        sources = [tuple((starts[start], ends[end]) for start, end in spans) for spans in sources]
    copies = [copy(word) for word in words]
    closing = ""
    for word, spans in zip(copies, sources, strict=True):
        shown = view is not views.WRITTEN or word.text
        marker = "; ".join(f"{start}:{end}" for start, end in spans) or "-"
        word.blank = closing + word.blank + (f"[[{marker}]]" if shown else "")
        closing = _CLOSING if view is views.WRITTEN and shown else ""
    if view is views.GRAPH:
        return WordGraph(copies, state.multiwords, state.trailing)
    return Segment(copies, closing + state.trailing)


def _unbind(state: Any, size: int, written: bool) -> None:
    """Give the words that were read from a stream the provenance that their blanks hold."""
    words: list[Any] = state.tokens if isinstance(state, WordGraph) else state.words
    kept: list[Any] = []
    spans: Sources = ()
    for word in words:
        markers = _BOUND.findall(word.blank)
        if written and kept and not markers:
            # Text that passes unchanged is one word, whatever spaces it has.
            kept[-1].text += blank_text(word.blank) + word.mark + word.text
            continue
        if markers:
            spans = tuple((min(int(a), size), min(int(b), size)) for a, b in _SPAN.findall(markers[-1]))
        word.blank = _BOUND.sub("", word.blank)
        if isinstance(word, TargetWord):
            word.origin = _origin(word.form, spans[0]) if spans else None
        elif hasattr(word, "target"):
            form = word.target.form
            word.target.origin = _origin(form, spans[0]) if spans else None
            word.absorbed = tuple(TargetWord("", form, _origin(form, span)) for span in spans[1:])
        else:
            located = getattr(word, "source", word)
            located.start, located.end = spans[0] if spans else (0, 0)
            located.blank = word.blank
        kept.append(word)
    words[:] = kept
    state.trailing = _BOUND.sub("", state.trailing)


def _origin(form: LexicalForm, span: Span) -> BilingualWord:
    return BilingualWord("", SourceWord("", form, *span, Reading((form,))), (Equivalent(form),))
