"""The part-of-speech tagger: the best path through a word graph, and the probability of each reading."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from math import exp, inf, log
from typing import Final, NamedTuple

from trasllat.analysis.lattice import Edge, edges_of, span_of
from trasllat.analysis.markov import Candidate, MarkovModel
from trasllat.text.blanks import PLAIN, rehome
from trasllat.text.choices import Choice
from trasllat.text.memo import Memo, remember
from trasllat.text.words import Analysis, Reading, Segment, SourceWord, WordGraph

_START: Final = 0
"""The context of two boundary states."""
_BEAM: Final = 12.0
"""A path this far behind the best, in natural logarithms, is given up."""


class Weighed(NamedTuple):
    """A reading of the span `start` to `end`, with its probability in this sentence."""

    start: int
    end: int
    reading: Reading
    probability: float
    states: tuple[str, ...]
    """Its coarse tags. For an unknown word, the class that is most likely."""
    multiword: bool


class _Cell:
    """The best path to a node in one context, as a linked list."""

    __slots__ = ("before", "context", "edge", "reading", "score")

    def __init__(
        self, context: int, score: float, before: "_Cell | None", edge: int, reading: Reading | None
    ) -> None:
        self.context = context
        self.score = score
        self.before = before
        self.edge = edge
        self.reading = reading


class Tagger:
    def __init__(self, model: MarkovModel, fills_gap: Callable[[Reading], bool]) -> None:
        self._model = model
        self._fills_gap = fills_gap
        self._candidates = Memo(self._all_candidates)
        self._contenders: dict[Analysis, list[Candidate]] = {}

    def __call__(self, graph: WordGraph, choices: Sequence[Choice] = ()) -> Segment[SourceWord]:
        return self.follow(graph, self._viterbi(graph, choices))

    def follow(self, graph: WordGraph, path: list[tuple[Edge, Reading]]) -> Segment[SourceWord]:
        """The words along one path through the graph."""
        words: list[SourceWord] = []
        orphans: list[tuple[int, str]] = []
        tokens = graph.tokens
        for (_, _, analysis, first, last, gap), reading in path:
            token = tokens[first]
            end = token.end
            if last > first:
                end = tokens[last].end
                swallowed = tokens[first + 1 + gap : last + 1]
                orphans += [(len(words), other.blank) for other in swallowed if other.blank not in PLAIN]
            blank = token.blank
            for form in reading.forms:
                words.append(SourceWord(blank, form, token.start, end, reading, analysis.surface))
                blank = " "
        return Segment(words, rehome(words, orphans, graph.trailing))

    def _viterbi(self, graph: WordGraph, choices: Sequence[Choice]) -> list[tuple[Edge, Reading]]:
        """Each node keeps, for each context, the best path that reaches it."""
        model = self._model
        edges = edges_of(graph, choices, self._fills_gap)
        columns: list[list[_Cell]] = [
            [] for _ in range(len(graph.tokens) + 1 + sum(m.gap for m in graph.multiwords))
        ]
        columns[0].append(_Cell(_START, 0.0, None, 0, None))
        for number, (start, end, analysis, _, _, _) in enumerate(edges):
            before, column = columns[start], columns[end]
            if len(before) > 2:
                floor = _best_score(before) - _BEAM
                before = [cell for cell in before if cell.score > floor]
            for candidate in self._contenders.get(analysis) or self._best_candidates(analysis):
                for cell in before:
                    context, cost = model.step(cell.context, candidate.states)
                    score = cell.score + cost + candidate.emission
                    for rival in column:
                        if rival.context == context:
                            if score > rival.score:
                                rival.score, rival.before = score, cell
                                rival.edge, rival.reading = number, candidate.reading
                            break
                    else:
                        column.append(_Cell(context, score, cell, number, candidate.reading))
        last = columns[len(graph.tokens)]
        totals = [cell.score + model.closing(cell.context) for cell in last]
        cell = last[totals.index(max(totals))]
        path = []
        while cell.before is not None and cell.reading is not None:
            path.append((edges[cell.edge], cell.reading))
            cell = cell.before
        path.reverse()
        return path

    def weigh(self, graph: WordGraph, choices: Sequence[Choice] = ()) -> list[Weighed]:
        """Every reading that the choices allow, by the forward-backward algorithm, in the text's order.

        The probabilities of the readings that cover any one token add up to 1.
        """
        shares: defaultdict[tuple[int, int, Reading], dict[tuple[int, ...], float]] = defaultdict(dict)
        for (_, _, _, first, last, _), candidate, _, probability in self.posteriors(graph, choices):
            by_states = shares[first, last, candidate.reading]
            by_states[candidate.states] = by_states.get(candidate.states, 0) + probability
        names = self._model.tagset.names
        weighed = [
            Weighed(
                *span_of(graph, first, last),
                reading,
                min(1.0, sum(by_states.values())),
                tuple(names[state] for state in max(by_states, key=by_states.__getitem__)),
                last > first,
            )
            for (first, last, reading), by_states in shares.items()
        ]
        return sorted(weighed, key=lambda item: (item.start, -item.probability))

    def lattice(self, graph: WordGraph, choices: Sequence[Choice] = ()) -> list[tuple[Edge, Reading, float]]:
        """Each reading of each edge with its probability. An edge comes after those that lead to it."""
        totals: defaultdict[Edge, defaultdict[Reading, float]] = defaultdict(lambda: defaultdict(float))
        for edge, candidate, _, probability in self.posteriors(graph, choices):
            totals[edge][candidate.reading] += probability
        return [(edge, *item) for edge in reversed(totals) for item in totals[edge].items()]

    def posteriors(
        self, graph: WordGraph, choices: Sequence[Choice] = ()
    ) -> Iterable[tuple[Edge, Candidate, int, float]]:
        """The probability of each candidate of each edge together with each context before it."""
        edges = edges_of(graph, choices, self._fills_gap)
        forward: defaultdict[int, dict[int, float]] = defaultdict(dict)
        forward[0][_START] = 0.0
        for edge in edges:
            for candidate in self._candidates[edge[2]]:
                for context, score in forward[edge[0]].items():
                    following, cost = self._model.step(context, candidate.states)
                    _accumulate(forward[edge[1]], following, score + cost + candidate.emission)
        end = len(graph.tokens)
        backward: defaultdict[int, dict[int, float]] = defaultdict(dict)
        backward[end] = {context: self._model.closing(context) for context in forward[end]}
        total: dict[int, float] = {}
        for context, score in forward[end].items():
            _accumulate(total, 0, score + backward[end][context])
        for edge in reversed(edges):
            for candidate in self._candidates[edge[2]]:
                for context, score in forward[edge[0]].items():
                    probability = 0.0
                    following, cost = self._model.step(context, candidate.states)
                    if following in backward[edge[1]]:
                        rest = cost + candidate.emission + backward[edge[1]][following]
                        _accumulate(backward[edge[0]], context, rest)
                        probability = exp(score + rest - total[0])
                    yield edge, candidate, context, probability

    def _all_candidates(self, analysis: Analysis) -> list[Candidate]:
        return [candidate for reading in analysis.readings for candidate in self._model.candidates(reading)]

    def _best_candidates(self, analysis: Analysis) -> list[Candidate]:
        """Of readings with the same states, context cannot favour any but the most frequent."""
        best: list[Candidate] = []
        for candidate in self._all_candidates(analysis):
            for index, other in enumerate(best):
                if other.states == candidate.states:
                    best[index] = candidate if candidate.emission > other.emission else other
                    break
            else:
                best.append(candidate)
        return remember(self._contenders, analysis, best)


def _best_score(cells: list[_Cell]) -> float:
    best = -inf
    for cell in cells:
        if cell.score > best:
            best = cell.score
    return best


def _accumulate(scores: dict[int, float], key: int, score: float) -> None:
    """Add probabilities that are kept as logarithms."""
    old = scores.get(key)
    scores[key] = score if old is None else max(old, score) + log(1 + exp(-abs(old - score)))
