"""How likely a state is after two others: trigram counts, interpolated as by Witten and Bell.

A state backs off to its class, so a hard word can have a state of its own at little cost in data.
"""

from collections import defaultdict
from collections.abc import Mapping
from typing import Final, NamedTuple, TypeVar

from trasllat.analysis.counts import Table
from trasllat.analysis.tagset import OTHER, Tagset

_NOVELTY: Final = 6.0
"""How much more than in plain Witten-Bell a context defers to the shorter one."""


K = TypeVar("K")
Seen = tuple[dict[int, float], float]
"""Counts by state, and their total."""
Following = tuple[Seen | None, Seen | None]
"""What followed two states, and what followed their classes."""
_Contexts = dict[int, Seen]
"""By a state or a class; or by two, as one number."""


class Distribution(dict[int, float]):
    def __init__(self) -> None:
        self.total = 0.0

    def add(self, state: int, count: float) -> None:
        self[state] = self.get(state, 0.0) + count
        self.total += count


def plain(distributions: Mapping[K, Distribution]) -> dict[K, Seen]:
    return {key: (dict(seen), seen.total) for key, seen in distributions.items()}


def interpolate(seen: Seen, state: int, shorter: float, weight: float) -> float:
    return (seen[0].get(state, 0.0) + weight * shorter) / (seen[1] + weight)


def _smoothed(seen: Seen | None, outcome: int, shorter: float) -> float:
    if seen is None:
        return shorter
    counts, total = seen
    weight = _NOVELTY * len(counts)
    return (counts.get(outcome, 0.0) + weight * shorter) / (total + weight)


class Sequences(NamedTuple):
    """What followed each context of one or two states or classes."""

    states: _Contexts
    states_after_class: _Contexts
    classes: _Contexts
    priors: list[float]


def _both(first: int, second: int, size: int) -> int:
    return (first + 1) * size + second


def sum_sequences(tagset: Tagset, trigrams: Table) -> Sequences:
    classes = tagset.classes
    tables: list[defaultdict[int, Distribution]] = [defaultdict(Distribution) for _ in range(3)]
    of_states, after_class, of_classes = tables
    size = len(classes)
    index = {name: state for state, name in enumerate(tagset.names)}
    bigrams: defaultdict[tuple[int, int], float] = defaultdict(float)
    for (first, second, third), count in trigrams.items():
        a, b, c = index.get(first, OTHER), index.get(second, OTHER), index.get(third, OTHER)
        of_states[_both(a, b, size)].add(c, count)
        of_classes[_both(classes[a], classes[b], size)].add(classes[c], count)
        bigrams[b, c] += count
    everywhere = Distribution()
    for (b, c), count in bigrams.items():
        of_states[b].add(c, count)
        after_class[classes[b]].add(c, count)
        of_classes[classes[b]].add(classes[c], count)
        everywhere.add(c, count)
    priors = [interpolate((everywhere, everywhere.total), state, 1 / size, size) for state in range(size)]
    return Sequences(plain(of_states), plain(after_class), plain(of_classes), priors)


class Transitions:
    def __init__(self, tagset: Tagset, sequences: Sequences) -> None:
        self._forbidden = tagset.forbidden
        self._class = classes = tagset.classes
        self._states, self._states_after_class, self._classes, self.priors = sequences
        self._size = size = len(classes)
        self._class_priors = [0.0] * size
        for state, prior in enumerate(self.priors):
            self._class_priors[classes[state]] += prior
        self._bigrams: list[tuple[float, float] | None] = [None] * size**2

    def after(self, first: int, second: int) -> Following:
        size, classes = self._size, self._class
        return self._states.get(_both(first, second, size)), self._classes.get(
            _both(classes[first], classes[second], size)
        )

    def probability(self, context: Following, second: int, state: int) -> float:
        """Zero where the tagset forbids it."""
        size, classes = self._size, self._class
        known = self._bigrams[second * size + state]
        if known is None:
            known = self._bigrams[second * size + state] = self._bigram(second, state)
        bigram, of_class = known
        if not bigram:
            return 0.0
        # What the first word's class adds to the odds of the third's stands in for an unseen trigram.
        lifted = bigram * (_smoothed(context[1], classes[state], of_class) / of_class)
        return _smoothed(context[0], state, lifted if lifted < 1 else 1.0)

    def _bigram(self, before: int, state: int) -> tuple[float, float]:
        """P(state | the one before), and the same of their classes."""
        if (before, state) in self._forbidden:
            return 0.0, 0.0
        context, own = self._class[before], self._class[state]
        of_class = _smoothed(self._classes.get(context), own, self._class_priors[own])
        probability = of_class * self.priors[state] / self._class_priors[own]
        probability = _smoothed(self._states_after_class.get(context), state, probability)
        return _smoothed(self._states.get(before), state, probability), of_class
