"""A trigram hidden Markov model: smoothed probabilities from counts. All are natural logarithms.

A form's emission backs off to its lemma's frequency
times its inflection's. Unknown words are classed by their endings, as in Brants's TnT.
"""

from collections import defaultdict
from functools import partial
from math import log
from typing import Any, NamedTuple

from trasllat.analysis.counts import Counts, endings_of
from trasllat.analysis.tagset import BOUNDARY, OTHER, Tagset
from trasllat.analysis.transitions import (
    Distribution,
    Seen,
    Sequences,
    Transitions,
    interpolate,
    plain,
    sum_sequences,
)
from trasllat.text.forms import KEPT, UNKNOWN, LexicalForm
from trasllat.text.memo import Memo
from trasllat.text.words import Reading

FORBIDDEN = -40.0
"""Not minus infinity: when every path is forbidden, the best of them is still wanted."""
_UNSEEN_FORMS = 2.0
"""The most occurrences that a lemma sets aside for its unseen forms."""
_UNSEEN_LEMMA = 0.2
_UNSEEN_MULTIWORD = 2.0
"""More, since its words seldom come together by chance."""
_LISTED_PHRASE = 4.0
"""Training gave the counts of a phrase that it did not know to its parts, which compete with it."""
_SEPARATORS = frozenset(" -'")
_REGIONAL_FORM = log(0.1)
"""The counts are by lexical form, so a variety's spelling of one would be as likely as the general one."""
_CAPITAL = 20.0
"""How much likelier a capital is on a name than on the common word that looks like it."""
_UNKNOWN_WORD = 1e-6
_ENDING_PRIOR = 4.0
_LEAST_GUESS = 0.01

Steps = Memo[int, tuple[int, float]]
"""From a context, the last two states as one number, to the next context and the cost of getting there."""


class Candidate(NamedTuple):
    """One way to tag a word: a reading with its states. An unknown word has one for each likely class."""

    steps: Steps
    emission: float
    reading: Reading
    states: tuple[int, ...]


class Sums(NamedTuple):
    """Counts as the model looks them up. They are plain data, so they can be cached."""

    sequences: tuple[Any, ...]
    """The fields of `Sequences`."""
    forms: dict[str, float]
    """By lemma and tags, with a tab between."""
    lemmas: dict[str, float]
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
        sequences, dict(forms), dict(lemmas), dict(by_tags), dict(categories), dict(states), plain(endings)
    )


class MarkovModel:
    def __init__(self, tagset: Tagset, counts: Counts | Sums) -> None:
        self.tagset = tagset
        sums = sum_counts(tagset, counts) if isinstance(counts, Counts) else counts
        sequences, self._forms, self._lemmas, self._tags, self._categories, self._states, self._endings = sums
        self._size = len(tagset.names)
        self._steps: Memo[tuple[int, ...], Steps] = Memo(lambda states: Memo(partial(self._step, states)))
        self._transitions = Transitions(tagset, Sequences(*sequences))
        self._emissions = Memo(self._emission)

    @property
    def closing(self) -> Steps:
        return self._steps[BOUNDARY,]

    def candidates(self, reading: Reading) -> list[Candidate]:
        first = reading.forms[0]
        if first.mark == UNKNOWN or (first.mark == KEPT and first.lemma[:1].isalnum()):
            return [
                Candidate(
                    self._steps[state,],
                    log(share * _UNKNOWN_WORD / self._transitions.priors[state]),
                    reading,
                    (state,),
                )
                for state, share in self._guess(first.lemma).items()
            ]
        states: tuple[int, ...] = ()
        emission = 0.0
        for form in reading.forms:
            state, own = self._emissions[form]
            states += (state,)
            emission += own
        # A name is guessed only where its neighbours call for one; the model does not see capitals.
        if reading.guessed and not first.lemma.islower():
            emission = 0.0
        if reading.regional:
            emission += _REGIONAL_FORM
        return [Candidate(self._steps[states], emission, reading, states)]

    def _step(self, states: tuple[int, ...], context: int) -> tuple[int, float]:
        first, second = divmod(context, self._size)
        cost = 0.0
        for state in states:
            probability = self._transitions.probability(first, second, state)
            cost += log(probability) if probability else FORBIDDEN
            first, second = second, state
        return first * self._size + second, cost

    def _emission(self, form: LexicalForm) -> tuple[int, float]:
        """P(form | state), as the form's smoothed count over the state's."""
        state = self.tagset.state_of(form)
        lemma, category = (form.lemma + form.tail).lower(), form.category
        in_category = self._categories.get(category, 0)
        of_lemma = self._lemmas.get(f"{lemma}\t{category}", 0)
        of_lemma += _UNSEEN_LEMMA if _SEPARATORS.isdisjoint(lemma) else _UNSEEN_MULTIWORD
        inflection = (self._tags.get(form.tags, 0) + 0.5) / (in_category + 5)
        unseen = inflection * _UNSEEN_FORMS * of_lemma / (of_lemma + _UNSEEN_FORMS)
        count = self._forms.get(f"{lemma}\t{form.tags}", 0) + unseen
        count *= _LISTED_PHRASE if " " in lemma and f"{lemma}\t{category}" not in self._lemmas else 1
        count *= _CAPITAL if state in self.tagset.capitalised else 1
        return state, log(min(1.0, count / (self._states.get(state, 0) + 1)))

    def _guess(self, surface: str) -> dict[int, float]:
        """P(state | ending), for the states that are likely enough to be worth trying."""
        states = self.tagset.open_states or [OTHER]
        shares = dict.fromkeys(states, 1 / len(states))
        for ending in endings_of(surface):
            if seen := self._endings.get(ending):
                shares = {
                    state: interpolate(seen, state, share, _ENDING_PRIOR) for state, share in shares.items()
                }
        best = max(shares.values())
        return {state: share for state, share in shares.items() if share >= best * _LEAST_GUESS}
