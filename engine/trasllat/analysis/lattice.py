"""A word graph as the edges that the tagger may take, given the user's choices.

Node `n` lies before token `n`. A split multiword is a branch with nodes of its own: the multiword first,
then the words of its gap, which is also the order in which transfer sees them.
"""

from collections.abc import Callable, Sequence

from trasllat.text.choices import Choice
from trasllat.text.words import Analysis, Multiword, Reading, Span, WordGraph

Edge = tuple[int, int, Analysis, int, int, int]
"""From node, to node, readings; first token, last token and gap, as in `Multiword`."""


def edges_of(graph: WordGraph, choices: Sequence[Choice], fills_gap: Callable[[Reading], bool]) -> list[Edge]:
    """Every edge comes after all those that lead to its first node."""
    edges = [(index, index + 1, token.analysis, index, index, 0) for index, token in enumerate(graph.tokens)]
    if not choices and not any(arc.gap for arc in graph.multiwords):
        for arc in reversed(graph.multiwords):
            edges.insert(arc.first + 1, (arc.first, arc.last + 1, arc.analysis, arc.first, arc.last, 0))
        return edges
    arcs = [Multiword(index, index, token.analysis) for index, token in enumerate(graph.tokens)]
    arcs = sorted(arcs + graph.multiwords, key=lambda arc: arc.first)
    pins = _pins(graph, arcs, choices, fills_gap)
    edges = []
    next_node = len(graph.tokens) + 1
    for arc in _obeying(arcs, pins, fills_gap):
        if not arc.gap:
            edges.append((arc.first, arc.last + 1, arc.analysis, arc.first, arc.last, 0))
            continue
        inside = range(arc.first + 1, arc.first + 1 + arc.gap)
        nodes = {index: next_node + offset for offset, index in enumerate(inside)} | {
            inside.stop: arc.last + 1
        }
        next_node += arc.gap
        edges.append((arc.first, nodes[inside.start], arc.analysis, arc.first, arc.last, arc.gap))
        fillers = [other for other in arcs if _in_gap(other, arc)]
        for other in _obeying(fillers, [pin for pin in pins if _in_gap(pin, arc)], fills_gap):
            readings = other.analysis.readings
            analysis = Analysis(other.analysis.surface, tuple(filter(fills_gap, readings)) or readings)
            edges.append((nodes[other.first], nodes[other.last + 1], analysis, other.first, other.last, 0))
    return edges


def span_of(graph: WordGraph, first: int, last: int) -> Span:
    return graph.tokens[first].start, graph.tokens[last].end


def _pins(
    graph: WordGraph, arcs: list[Multiword], choices: Sequence[Choice], fills_gap: Callable[[Reading], bool]
) -> list[Multiword]:
    """The arcs that the user chose, each with the chosen reading alone."""
    pins: list[Multiword] = []
    for choice in reversed(choices):
        wanted = choice.reading
        for arc in arcs if wanted else ():
            if span_of(graph, arc.first, arc.last) != (choice.start, choice.end):
                continue
            readings = [reading for reading in arc.analysis.readings if str(reading) == wanted] or [
                reading for reading in arc.analysis.readings if str(reading).lower() == str(wanted).lower()
            ]
            pin = Multiword(arc.first, arc.last, Analysis(arc.analysis.surface, tuple(readings[:1])), arc.gap)
            if readings and all(_compatible(pin, other, fills_gap) for other in pins):
                pins.append(pin)
    return pins


def _obeying(
    arcs: list[Multiword], pins: list[Multiword], fills_gap: Callable[[Reading], bool]
) -> list[Multiword]:
    """The arcs that agree with all `pins`. A gap's words belong to the branch of their multiword."""
    outer = [pin for pin in pins if not any(_in_gap(pin, other) for other in pins)]
    free = [
        arc
        for arc in arcs
        if all(_compatible(arc, pin, fills_gap) and not _in_gap(arc, pin) for pin in outer)
    ]
    return sorted(free + outer, key=lambda arc: arc.first)


def _in_gap(inner: Multiword, outer: Multiword) -> bool:
    return not inner.gap and outer.first < inner.first and inner.last <= outer.first + outer.gap


def _compatible(one: Multiword, other: Multiword, fills_gap: Callable[[Reading], bool]) -> bool:
    if one.last < other.first or other.last < one.first:
        return True
    inner, outer = (one, other) if one.first > other.first else (other, one)
    return _in_gap(inner, outer) and any(map(fills_gap, inner.analysis.readings))
