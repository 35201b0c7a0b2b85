"""How likely a state is after two others: trigram counts, interpolated as by Witten and Bell.

A state backs off to its class, so a hard word can have a state of its own at little cost in data.
"""

from collections import defaultdict

from trasllat.analysis.counts import Table
from trasllat.analysis.tagset import OTHER, Tagset
from trasllat.text.memo import Memo

_NOVELTY = 6.0
"""How much more than in plain Witten-Bell a context defers to the shorter one."""


class Distribution(dict[int, float]):
    total = 0.0

    def add(self, state: int, count: float) -> None:
        self[state] = self.get(state, 0) + count
        self.total += count

    def interpolate(self, state: int, shorter: float, weight: float) -> float:
        return (self.get(state, 0) + weight * shorter) / (self.total + weight)


_Contexts = defaultdict[tuple[int, ...], Distribution]


def _smoothed(contexts: _Contexts, context: tuple[int, ...], outcome: int, shorter: float) -> float:
    seen = contexts.get(context)
    return seen.interpolate(outcome, shorter, _NOVELTY * len(seen)) if seen else shorter


class Transitions:
    def __init__(self, tagset: Tagset, trigrams: Table) -> None:
        self._forbidden = tagset.forbidden
        self._class = classes = tagset.classes
        self._states: _Contexts = defaultdict(Distribution)
        self._states_after_class: _Contexts = defaultdict(Distribution)
        self._classes: _Contexts = defaultdict(Distribution)
        index = {name: state for state, name in enumerate(tagset.names)}
        bigrams: defaultdict[tuple[int, int], float] = defaultdict(float)
        for (first, second, third), count in trigrams.items():
            a, b, c = index.get(first, OTHER), index.get(second, OTHER), index.get(third, OTHER)
            self._states[a, b].add(c, count)
            self._classes[classes[a], classes[b]].add(classes[c], count)
            bigrams[b, c] += count
        everywhere = Distribution()
        for (b, c), count in bigrams.items():
            self._states[b,].add(c, count)
            self._states_after_class[classes[b],].add(c, count)
            self._classes[classes[b],].add(classes[c], count)
            everywhere.add(c, count)
        size = len(classes)
        self.priors = [everywhere.interpolate(state, 1 / size, size) for state in range(size)]
        self._class_priors = Distribution()
        for state, prior in enumerate(self.priors):
            self._class_priors.add(classes[state], prior)
        self._bigrams = Memo(self._bigram)

    def probability(self, first: int, second: int, state: int) -> float:
        """Zero where the tagset forbids it."""
        bigram, of_class = self._bigrams[second, state]
        if not bigram:
            return 0
        classes = self._class
        # What the first word's class adds to the odds of the third's stands in for an unseen trigram.
        lift = (
            _smoothed(self._classes, (classes[first], classes[second]), classes[state], of_class) / of_class
        )
        return _smoothed(self._states, (first, second), state, min(1.0, bigram * lift))

    def _bigram(self, states: tuple[int, int]) -> tuple[float, float]:
        """P(state | the one before), and the same of their classes."""
        if states in self._forbidden:
            return 0, 0
        before, state = states
        context, own = (self._class[before],), self._class[state]
        of_class = _smoothed(self._classes, context, own, self._class_priors[own])
        probability = of_class * self.priors[state] / self._class_priors[own]
        probability = _smoothed(self._states_after_class, context, state, probability)
        return _smoothed(self._states, (before,), state, probability), of_class
