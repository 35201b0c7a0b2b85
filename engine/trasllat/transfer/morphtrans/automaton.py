"""All the patterns of a grammar as one automaton, determinised as the text needs it.

Its input symbol is the set of categories that a word belongs to. Once a transition has been built, taking
it is one lookup, however many rules there are.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from trasllat.text.memo import Memo

ABSENT = -1

Signature = tuple[int, ...]
"""The indexes of a word's categories."""
_Item = tuple[int, tuple[int, ...]]
"""A rule, and the positions of its pattern that the words so far have filled."""


class Slot(NamedTuple):
    """A position of a pattern, with the index of its category."""

    category: int
    optional: bool
    context: bool


Patterns = tuple[tuple[Slot, ...], ...]
"""By rule. An empty one never matches."""


class Match(NamedTuple):
    rule: int
    offsets: tuple[int, ...]
    """For each position of the pattern, the offset of its word, or ABSENT."""
    consumed: int
    """How many of the words are the rule's own, and not its context."""


class State:
    __slots__ = ("following", "matches")

    def __init__(self, following: "Memo[Signature, State | None]", matches: list[Match]) -> None:
        self.following = following
        self.matches = matches
        """The patterns that end here, in the order of their rules."""


class Automaton:
    def __init__(self, patterns: Patterns) -> None:
        self._patterns = patterns
        self._states: Memo[tuple[_Item, ...], State] = Memo(self._state)
        self.start = self._state(tuple((rule, ()) for rule in range(len(patterns))))

    def matches(self, signatures: list[Signature], start: int) -> list[Match]:
        """The patterns that match from word `start`, in the order in which they are tried."""
        found: list[Match] = []
        node: State | None = self.start
        while node is not None and start < len(signatures):
            node = node.following[signatures[start]]
            start += 1
            if node is not None and node.matches:
                found = node.matches + found if found else node.matches
        return found

    def _state(self, items: tuple[_Item, ...]) -> State:
        def follow(signature: Signature) -> State | None:
            # Of two ways to reach one position, the one that filled earlier positions is kept.
            advanced: dict[tuple[int, int], _Item] = {}
            for rule, filled in self._advance(items, frozenset(signature)):
                advanced.setdefault((rule, filled[-1]), (rule, filled))
            return self._states[tuple(advanced.values())] if advanced else None

        matches: dict[int, Match] = {}
        for rule, filled in items:
            pattern = self._patterns[rule]
            if (
                filled
                and rule not in matches
                and all(position.optional for position in pattern[filled[-1] + 1 :])
            ):
                offsets = tuple(filled.index(n) if n in filled else ABSENT for n in range(len(pattern)))
                matches[rule] = Match(rule, offsets, sum(not pattern[n].context for n in filled))
        return State(Memo(follow), list(matches.values()))

    def _advance(self, items: Iterable[_Item], categories: frozenset[int]) -> Iterator[_Item]:
        for rule, filled in items:
            pattern = self._patterns[rule]
            for position in range(filled[-1] + 1 if filled else 0, len(pattern)):
                if pattern[position].category in categories:
                    yield rule, (*filled, position)
                if not pattern[position].optional:
                    break
