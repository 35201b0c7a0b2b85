"""A trigram hidden Markov model: smoothed probabilities from counts. All are natural logarithms.

A form's emission backs off to its lemma's frequency
times its inflection's. Unknown words are classed by their endings, as in Brants's TnT.
"""

from collections import defaultdict
from math import log
from typing import Any, Final, NamedTuple

from trasllat.analysis.counts import Counts, endings_of
from trasllat.analysis.tagset import BOUNDARY, OTHER, Tagset
from trasllat.analysis.transitions import (
    Distribution,
    Following,
    Seen,
    Sequences,
    Transitions,
    interpolate,
    plain,
    sum_sequences,
)
from trasllat.lexicon.shelf import Index, pack_index
from trasllat.text.forms import KEPT, UNKNOWN, LexicalForm
from trasllat.text.memo import Memo
from trasllat.text.words import Reading

FORBIDDEN: Final = -40.0
"""Not minus infinity: when every path is forbidden, the best of them is still wanted."""
_UNSEEN_FORMS: Final = 2.0
"""The most occurrences that a lemma sets aside for its unseen forms."""
_UNSEEN_LEMMA: Final = 0.2
_UNSEEN_MULTIWORD: Final = 2.0
"""More, since its words seldom come together by chance."""
_LISTED_PHRASE: Final = 4.0
"""Training gave the counts of a phrase that it did not know to its parts, which compete with it."""
_SEPARATORS: Final = frozenset(" -'")
_REGIONAL_FORM: Final = log(0.1)
"""The counts are by lexical form, so a variety's spelling of one would be as likely as the general one."""
_CAPITAL: Final = 20.0
"""How much likelier a capital is on a name than on the common word that looks like it."""
_UNKNOWN_WORD: Final = 1e-6
_ENDING_PRIOR: Final = 4.0
_LEAST_GUESS: Final = 0.01

_MOST_COSTS: Final = 50_000


class Candidate:
    """One way to tag a word: a reading with its states. An unknown word has one for each likely class."""

    __slots__ = ("emission", "reading", "states")

    def __init__(self, emission: float, reading: Reading, states: tuple[int, ...]) -> None:
        self.emission = emission
        self.reading = reading
        self.states = states


class Context:
    """The last two states of a path."""

    __slots__ = ("costs", "counts")

    def __init__(self, counts: Following) -> None:
        self.counts = counts
        self.costs: dict[int, float] = {}
        """Of going on to each state that has been asked for."""


class Sums(NamedTuple):
    """Counts as the model looks them up. They are plain data, so they can be cached."""

    sequences: tuple[Any, ...]
    """The fields of `Sequences`."""
    forms: bytes
    """An `Index` by lemma and tags, with a tab between."""
    lemmas: bytes
    """By lemma and category, likewise."""
    tags: dict[str, float]
    categories: dict[str, float]
    states: dict[int, float]
    endings: dict[str, Seen]


def sum_counts(tagset: Tagset, counts: Counts) -> Sums:
    index = {name: state for state, name in enumerate(tagset.names)}
    tables: list[defaultdict[str, float]] = [defaultdict(float) for _ in range(4)]
    forms, lemmas, by_tags, categories = tables
    states = Distribution()
    for (lemma, tags, name), count in counts.form.items():
        category = tags[: tags.find(">") + 1]
        forms[f"{lemma}\t{tags}"] += count
        lemmas[f"{lemma}\t{category}"] += count
        by_tags[tags] += count
        categories[category] += count
        states.add(index.get(name, OTHER), count)
    endings: defaultdict[str, Distribution] = defaultdict(Distribution)
    for (ending, name), count in counts.ending.items():
        endings[ending].add(index.get(name, OTHER), count)
    sequences = tuple(sum_sequences(tagset, counts.trigram))
    return Sums(
        sequences,
        pack_index(forms),
        pack_index(lemmas),
        dict(by_tags),
        dict(categories),
        dict(states),
        plain(endings),
    )


class MarkovModel:
    def __init__(self, tagset: Tagset, counts: Counts | Sums) -> None:
        self.tagset = tagset
        sums = sum_counts(tagset, counts) if isinstance(counts, Counts) else counts
        sequences, forms, lemmas, self._tags, self._categories, self._states, self._endings = sums
        self._forms: Index[float] = Index(forms)
        self._lemmas: Index[float] = Index(lemmas)
        self._size = len(tagset.names)
        self._transitions = Transitions(tagset, Sequences(*sequences))
        self._contexts: list[Context | None] = [None] * self._size**2
        self._costs = 0
        """How many they hold."""
        self._capitalised = tagset.capitalised
        self._open_states = list(dict.fromkeys(tagset.open_states)) or [OTHER]
        self._guesses: Memo[tuple[str, ...], list[tuple[int, float]]] = Memo(self._guess, 2000)
        self._alone: list[tuple[int, ...]] = [(state,) for state in range(self._size)]

    def step(self, context: int, states: tuple[int, ...]) -> tuple[int, float]:
        """The next context, and the cost of getting there. A context is two states, as one number."""
        size, total = self._size, 0.0
        for state in states:
            known = self._contexts[context] or self._context(context)
            cost = known.costs.get(state)
            if cost is None:
                probability = self._transitions.probability(known.counts, context % size, state)
                cost = known.costs[state] = log(probability) if probability else FORBIDDEN
                self._costs += 1
            total += cost
            context = context % size * size + state
        return context, total

    def _context(self, number: int) -> Context:
        if self._costs > _MOST_COSTS:
            self._contexts, self._costs = [None] * self._size**2, 0
        made = self._contexts[number] = Context(self._transitions.after(*divmod(number, self._size)))
        return made

    def closing(self, context: int) -> float:
        """The cost of ending there."""
        return self.step(context, self._alone[BOUNDARY])[1]

    def candidates(self, reading: Reading) -> list[Candidate]:
        first = reading.forms[0]
        if first.mark == UNKNOWN or (first.mark == KEPT and first.lemma[:1].isalnum()):
            priors = self._transitions.priors
            return [
                Candidate(log(share * _UNKNOWN_WORD / priors[state]), reading, self._alone[state])
                for state, share in self._guesses[
                    tuple([e for e in endings_of(first.lemma) if e in self._endings])
                ]
            ]
        states: tuple[int, ...] = ()
        emission = 0.0
        for form in reading.forms:
            state, own = self._emission(form)
            states += self._alone[state]
            emission += own
        # A name is guessed only where its neighbours call for one; the model does not see capitals.
        if reading.guessed and not first.lemma.islower():
            emission = 0.0
        if reading.regional:
            emission += _REGIONAL_FORM
        return [Candidate(emission, reading, states)]

    def _emission(self, form: LexicalForm) -> tuple[int, float]:
        """P(form | state), as the form's smoothed count over the state's."""
        lemma, tags = (form.lemma + form.tail).lower(), form.tags
        state, category = self.tagset.state_of(form), tags[: tags.find(">") + 1]
        seen = self._lemmas.get(f"{lemma}\t{category}")
        is_phrase = not lemma.isalnum() and not _SEPARATORS.isdisjoint(lemma)
        of_lemma = (0.0 if seen is None else seen) + (_UNSEEN_MULTIWORD if is_phrase else _UNSEEN_LEMMA)
        inflection = (self._tags.get(tags, 0.0) + 0.5) / (self._categories.get(category, 0.0) + 5)
        count = inflection * _UNSEEN_FORMS * of_lemma / (of_lemma + _UNSEEN_FORMS)
        if seen is not None:
            count += self._forms.get(f"{lemma}\t{tags}") or 0.0
        elif " " in lemma:
            count *= _LISTED_PHRASE
        if state in self._capitalised:
            count *= _CAPITAL
        return state, log(min(1.0, count / (self._states.get(state, 0.0) + 1)))

    def _guess(self, endings: tuple[str, ...]) -> list[tuple[int, float]]:
        """P(state | ending), for the states that are likely enough to be worth trying."""
        states = self._open_states
        shares = [1 / len(states)] * len(states)
        for ending in endings:
            seen = self._endings[ending]
            shares = [interpolate(seen, states[n], share, _ENDING_PRIOR) for n, share in enumerate(shares)]
        least = max(shares) * _LEAST_GUESS
        return [(states[n], share) for n, share in enumerate(shares) if share >= least]
