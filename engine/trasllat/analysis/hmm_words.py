"""A surface form as Apertium's HMM sees it: one or more slots, each with the coarse tags that it may have."""

import re
from typing import Final

from trasllat.analysis.hmm_file import Hmm
from trasllat.text.exact import joined_text
from trasllat.text.memo import Memo, remember
from trasllat.text.words import Analysis

_SYMBOL: Final = re.compile(r"<[^<>]*>|.", re.DOTALL)
_TAG: Final = re.compile(r"<[^<>]*>")
_UNSEEN: Final = 1e-10
"""The emission probability of what the file leaves out."""

_States = frozenset[int]


class Slot:
    __slots__ = ("emissions", "states", "texts")

    def __init__(self, states: tuple[int, ...], emissions: tuple[float, ...], texts: dict[int, str]) -> None:
        self.states = states
        self.emissions = emissions
        self.texts = texts
        """The part of a reading that each state stands for. Empty for an unknown word."""


class _Place:
    """In the tag set's patterns, which are determinised as the text needs them."""

    def __init__(self, states: _States, final: int | None) -> None:
        self.states = states
        self.final = final
        self.following: dict[str, _Place] = {}


class Slots:
    """A joined reading takes one slot if the tag set has a label for the whole, and otherwise several."""

    def __init__(self, hmm: Hmm) -> None:
        self._hmm = hmm
        self._class_numbers = {states: number for number, states in reversed(list(enumerate(hmm.classes)))}
        self._classes = Memo(self._ambiguity_class)
        self._symbols = Memo[str, list[str]](_SYMBOL.findall)
        self._preferred = Memo[str, bool](lambda tags: any(_has_tags(tags, rule) for rule in hmm.prefer))
        self._places = Memo(self._place)
        self._start = self._place(frozenset([hmm.patterns.start]))
        self.of = Memo(self._slots)

    def _slots(self, analysis: Analysis) -> tuple[Slot, ...]:
        slots: list[dict[int, str]] = [{}]
        for reading in analysis.readings:
            if reading.forms[0].mark:
                continue
            for index, (state, text) in enumerate(self.classify(joined_text(reading.forms))):
                if index == len(slots):
                    slots.append({})
                if state not in slots[index] or self._preferred[text[text.find("<") :]]:
                    slots[index][state] = text
        for texts in slots:
            for rule in self._hmm.discard:
                for state in sorted(texts):
                    if len(texts) > 1 and _has_tags(texts[state], rule):
                        del texts[state]
        return tuple(Slot(*self._classes[tuple(sorted(texts))], texts) for texts in slots)

    def classify(self, text: str) -> list[tuple[int, str]]:
        """The coarse tags of a reading, by longest match, each with its part of the text."""
        word, bracket, tags = text.partition("<")
        symbols = list(word) + self._symbols[bracket + tags]
        parts = []
        start = 0
        while start < len(symbols):
            place = self._start
            found: tuple[int, int] | None = None
            for position in range(start, len(symbols) + 1):
                if position == len(symbols) or (symbols[position] == "+" and position > start):
                    found = found if place.final is None else (place.final, position)
                if position == len(symbols):
                    break
                place = place.following.get(symbols[position]) or self._step(place, symbols[position])
                if not place.states:
                    break
            state, end = found or (self._hmm.index["TAG_kUNDEF"], len(symbols))
            parts.append((state, "".join(symbols[start:end])))
            start = end + 1
        return parts

    def _place(self, states: _States) -> _Place:
        finals = self._hmm.patterns.finals
        return _Place(states, min((finals[state] for state in states if state in finals), default=None))

    def _step(self, place: _Place, symbol: str) -> _Place:
        patterns = self._hmm.patterns
        if len(symbol) > 1:
            labels = patterns.tags.get(symbol), patterns.tags.get("<ANY_TAG>")
        else:
            labels = ord(symbol.lower()[0]), patterns.tags.get("<ANY_CHAR>")
        states = frozenset(
            target
            for state in place.states
            for label in labels
            if label
            for target in patterns.arcs[state].get(label, ())
        )
        return remember(place.following, symbol, self._places[states])

    def _ambiguity_class(self, states: tuple[int, ...]) -> tuple[tuple[int, ...], tuple[float, ...]]:
        """Of a class that training never saw, no tag is likelier than another: context alone decides."""
        hmm = self._hmm
        states = states or hmm.open_class
        number = self._class_numbers.get(states, -1)
        return states, tuple(hmm.emissions.get((state, number), _UNSEEN) for state in states)


def _has_tags(text: str, rule: str) -> bool:
    """Whether the tags of `rule` follow one another in `text`. `<*>` stands for one or more."""
    tags = _TAG.findall(text)
    ends = set(range(len(tags)))
    for wanted in _TAG.findall(rule):
        if wanted == "<*>":
            ends = set(range(min(ends, default=len(tags)) + 1, len(tags) + 1))
        else:
            ends = {end + 1 for end in ends if end < len(tags) and tags[end] == wanted}
    return bool(ends)
