"""A trigram hidden Markov model: smoothed probabilities from counts. All are natural logarithms.

A form's emission backs off to its lemma's frequency
times its inflection's. Unknown words are classed by their endings, as in Brants's TnT.
"""

from collections import defaultdict
from math import log
from typing import NamedTuple

from trasllat.analysis.counts import Counts, endings_of
from trasllat.analysis.tagset import BOUNDARY, OTHER, Tagset
from trasllat.analysis.transitions import Distribution, Transitions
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


class MarkovModel:
    def __init__(self, tagset: Tagset, counts: Counts) -> None:
        self.tagset = tagset
        self._size = len(tagset.names)
        self._steps: Memo[tuple[int, ...], Steps] = Memo(lambda states: Memo(lambda c: self._step(c, states)))
        self._transitions = Transitions(tagset, counts.trigram)
        self._emissions = Memo(self._emission)
        index = {name: state for state, name in enumerate(tagset.names)}
        self._forms: defaultdict[tuple[str, str], float] = defaultdict(float)
        self._lemmas: defaultdict[tuple[str, str], float] = defaultdict(float)
        self._tags: defaultdict[str, float] = defaultdict(float)
        self._categories: defaultdict[str, float] = defaultdict(float)
        self._states = Distribution()
        for (lemma, tags, name), count in counts.form.items():
            category = tags[: tags.find(">") + 1]
            self._forms[lemma, tags] += count
            self._lemmas[lemma, category] += count
            self._tags[tags] += count
            self._categories[category] += count
            self._states.add(index.get(name, OTHER), count)
        self._endings: defaultdict[str, Distribution] = defaultdict(Distribution)
        for (ending, name), count in counts.ending.items():
            self._endings[ending].add(index.get(name, OTHER), count)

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
        tagged = [self._emissions[form] for form in reading.forms]
        states = tuple(state for state, _ in tagged)
        # A name is guessed only where its neighbours call for one; the model does not see capitals.
        is_name = reading.guessed and not first.lemma.islower()
        emission = 0.0 if is_name else sum(emission for _, emission in tagged)
        if reading.regional:
            emission += _REGIONAL_FORM
        return [Candidate(self._steps[states], emission, reading, states)]

    def _step(self, context: int, states: tuple[int, ...]) -> tuple[int, float]:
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
        of_lemma = self._lemmas.get((lemma, category), 0)
        of_lemma += _UNSEEN_LEMMA if _SEPARATORS.isdisjoint(lemma) else _UNSEEN_MULTIWORD
        inflection = (self._tags.get(form.tags, 0) + 0.5) / (in_category + 5)
        unseen = inflection * _UNSEEN_FORMS * of_lemma / (of_lemma + _UNSEEN_FORMS)
        count = self._forms.get((lemma, form.tags), 0) + unseen
        count *= _CAPITAL if state in self.tagset.capitalised else 1
        return state, log(min(1.0, count / (self._states.get(state, 0) + 1)))

    def _guess(self, surface: str) -> dict[int, float]:
        """P(state | ending), for the states that are likely enough to be worth trying."""
        states = self.tagset.open_states or [OTHER]
        shares = dict.fromkeys(states, 1 / len(states))
        for ending in endings_of(surface):
            if seen := self._endings.get(ending):
                shares = {
                    state: seen.interpolate(state, share, _ENDING_PRIOR) for state, share in shares.items()
                }
        best = max(shares.values())
        return {state: share for state, share in shares.items() if share >= best * _LEAST_GUESS}
