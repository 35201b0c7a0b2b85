"""A sentence's streams: where each source word is in them, and what follows from changing one."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from trasllat.formats.plain import reformat
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER
from trasllat.pipeline.trace import source_span
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text import views
from trasllat.text.diagnostics import Diagnostic
from trasllat.text.forms import escape
from trasllat.text.words import Span, WordGraph

_UNIT = re.compile(r"\\.|\[(?:[^\\\]]|\\.)*+\]|(\^(?:[^\\$]|\\.)*+\$)", re.DOTALL)
_NODE = re.compile(r'<NODE\b[^<>]*?\sref="(\d{1,6})"[^<>]*>')

Place = tuple[Span, Span]
"""A span of the whole source text, and a span of a stream that stands for it."""


def places_in(pair: Pair, segment: SegmentTranslation, streams: dict[str, str]) -> dict[str, list[Place]]:
    """`streams` are those of the segment's trace."""
    tokens = [(token.start, token.end) for token in segment.graph.tokens]
    found: dict[str, Iterable[tuple[Span | None, Span]]] = {
        DEFORMATTER: _searched(streams[DEFORMATTER], ((t, segment.source[slice(*t)]) for t in tokens))
    }
    for stage in pair.stages:
        found[stage.name] = _of_stage(segment.outputs[stage.name], stage.view, streams[stage.name])
    shift = segment.start
    places = {
        name: [((shift + source[0], shift + source[1]), span) for source, span in own if source]
        for name, own in found.items()
    }
    return places | {REFORMATTER: [(w.source, (w.start, w.end)) for w in segment.words if w.source]}


def _of_stage(output: Any, view: views.View[Any], stream: str) -> Iterable[tuple[Span | None, Span]]:
    if view is views.WRITTEN:
        return _searched(stream, ((source_span(word), word.text) for word in output.words))
    if hasattr(output, "root"):  # a tree, whose nodes count the source words from 1
        words = dict(enumerate(map(source_span, output.source.words), 1))
        return ((words.get(int(node[1])), node.span()) for node in _NODE.finditer(stream))
    if isinstance(output, WordGraph):
        sources: Iterable[Span | None] = ((token.start, token.end) for token in output.tokens)
    else:
        sources = map(source_span, output.words)
    return zip(sources, (match.span() for match in _UNIT.finditer(stream) if match[1]), strict=False)


def _searched(stream: str, words: Iterable[tuple[Span | None, str]]) -> Iterator[tuple[Span | None, Span]]:
    end = 0
    for source, text in words:
        if (start := stream.find(escape(text), end)) >= 0:
            end = start + len(escape(text))
            yield source, (start, end)


def run_on(pair: Pair, stage: str, stream: str, problems: list[Diagnostic]) -> dict[str, str]:
    """The streams of the stages after `stage`, had it given `stream`. Raises `TrasllatError` if it cannot."""
    position = pair.stage_names.index(stage)
    view: views.View[Any] = pair.stages[position - 1].view if position else views.TEXT
    segments = list(view.read(stream, stage))
    streams = {}
    for later, (_, run) in zip(pair.stages[position:], pair.runs[position:], strict=True):
        segments = [run(segment, ()) for segment in segments]
        problems += [problem for segment in segments for problem in getattr(segment, "problems", ())]
        streams[later.name] = later.view.separator.join(map(later.view.write, segments))
    return streams | {
        REFORMATTER: "".join(piece for segment in segments for piece in reformat(segment, True))
    }
