"""The word graph, laid out for drawing: a point between each two tokens, and an arc per reading."""

from typing import NamedTuple

from trasllat.pipeline.pair import Pair
from trasllat.pipeline.trace import weigh
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.diagnostics import Location
from trasllat.text.words import Span


class Arc(NamedTuple):
    first: int
    last: int
    """The tokens that it runs over."""
    span: Span
    """In the whole source text."""
    reading: str
    probability: float
    chosen: bool
    location: Location | None
    lane: int = 0
    """Arcs in one lane do not overlap. The tagger's path comes first, and then the likeliest."""


class Graph(NamedTuple):
    tokens: list[str]
    arcs: list[Arc]


def graph_of(pair: Pair, segment: SegmentTranslation) -> Graph:
    probabilities = {(w.start, w.end, w.reading): w.probability for w in weigh(pair, segment)}
    tokens = [token for token in segment.graph.tokens if token.start < token.end]
    edges = [(index, index, token.analysis) for index, token in enumerate(tokens)]
    edges += [(arc.first, arc.last, arc.analysis) for arc in segment.graph.multiwords]
    arcs = []
    for first, last, analysis in edges:
        start, end = tokens[first].start, tokens[last].end
        span = segment.start + start, segment.start + end
        for reading in analysis.readings:
            key, place = (start, end, reading), reading.entry.location if reading.entry else None
            arcs.append(
                Arc(
                    first, last, span, str(reading), probabilities.get(key, 0), key in segment.readings, place
                )
            )
    taken: list[set[int]] = [set() for _ in tokens]
    placed = []
    for arc in sorted(arcs, key=lambda arc: (not arc.chosen, -arc.probability)):
        under = taken[arc.first : arc.last + 1]
        lane = next(lane for lane in range(len(arcs)) if not any(lane in lanes for lanes in under))
        for lanes in under:
            lanes.add(lane)
        placed.append(arc._replace(lane=lane))
    return Graph([token.analysis.surface for token in tokens], placed)
