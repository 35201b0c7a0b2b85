"""Unsupervised training of the tagger: the Baum-Welch algorithm, over word graphs.

Each round weighs every path with the last round's model and counts it by its probability. The first model
knows only the tagset's constraints, so the first counts come from them and from unambiguous words.
"""

from collections.abc import Callable, Sequence

from trasllat.analysis.counts import Counts, Table, endings_of
from trasllat.analysis.markov import MarkovModel
from trasllat.analysis.tagger import Tagger
from trasllat.analysis.tagset import BOUNDARY, Tagset
from trasllat.analysis.training import counted_lemma
from trasllat.text.words import Reading, WordGraph

ROUNDS = 3
_NEGLIGIBLE = 0.002
_LEAST_COUNT = 0.05
"""Smaller counts are dropped: smoothing would take each for something that was seen."""


def reestimate(
    graphs: Sequence[WordGraph],
    tagset: Tagset,
    fills_gap: Callable[[Reading], bool],
    rounds: int,
    step: Callable[[], None],
) -> Counts:
    """`step` is called after each sentence of each round, and may raise to stop the training."""
    counts = Counts()
    for _ in range(rounds):
        tagger = Tagger(MarkovModel(tagset, counts), fills_gap)
        expected = Counts()
        for graph in graphs:
            _expect(graph, tagger, tagset, expected)
            step()
        counts = Counts()
        for kind in ("trigram", "form", "ending"):
            table: Table = getattr(expected, kind)
            getattr(counts, kind).update(item for item in table.items() if item[1] >= _LEAST_COUNT)
    return counts


def _expect(graph: WordGraph, tagger: Tagger, tagset: Tagset, counts: Counts) -> None:
    names = tagset.names
    for edge, candidate, context, probability in tagger.posteriors(graph):
        if probability < _NEGLIGIBLE:
            continue
        closing = (BOUNDARY,) if edge[1] == len(graph.tokens) else ()
        states = (*divmod(context, len(names)), *candidate.states, *closing)
        for a, b, c in zip(states, states[1:], states[2:], strict=False):
            if tagset.forbidden.isdisjoint([(a, b), (b, c)]):
                counts.trigram[names[a], names[b], names[c]] += probability
        for form, state in zip(candidate.reading.forms, candidate.states, strict=True):
            counts.form[counted_lemma(form), form.tags, names[state]] += probability
        state = candidate.states[0]
        # Known words teach what the endings of unknown ones mean.
        if state in tagset.open_states and edge[3] == edge[4] and not candidate.reading.forms[0].mark:
            for ending in endings_of(edge[2].surface):
                counts.ending[ending, names[state]] += probability
