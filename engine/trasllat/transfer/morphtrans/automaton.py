"""All the patterns of a grammar as one automaton, determinised as the text needs it.

Its input symbol is the set of categories that a word belongs to. Once a transition has been built, taking
it is one lookup, however many rules there are.
"""

from typing import Final, NamedTuple

from trasllat.text.memo import Memo, remember

ABSENT: Final = -1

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


_NONE: Final[list[Match]] = []


class State:
    __slots__ = ("following", "items", "matches", "steps")

    def __init__(self, items: tuple[_Item, ...], matches: list[Match]) -> None:
        self.items = items
        self.matches = matches
        """The patterns that end here, in the order of their rules."""
        self.following: dict[Signature, State | None] = {}
        self.steps: dict[int, list[tuple[int, _Item]]] | None = None
        """By category, the items that a word of it leads to, each with its rank among them all."""


class Automaton:
    def __init__(self, patterns: Patterns) -> None:
        self._patterns = patterns
        self._states: Memo[tuple[_Item, ...], State] = Memo(self._state)
        self.start = self._state(tuple((rule, ()) for rule in range(len(patterns))))

    def matches(self, signatures: list[Signature], start: int) -> list[Match]:
        """The patterns that match from word `start`, in the order in which they are tried."""
        found = _NONE
        node = self.start
        for index in range(start, len(signatures)):
            following = self.following(node, signatures[index])
            if following is None:
                break
            node = following
            if node.matches:
                found = node.matches + found if found else node.matches
        return found

    def following(self, node: State, signature: Signature) -> State | None:
        known = node.following.get(signature, self.start)  # nothing leads back to the start
        return (
            remember(node.following, signature, self._follow(node, signature))
            if known is self.start
            else known
        )

    def _follow(self, node: State, signature: Signature) -> State | None:
        if node.steps is None:
            node.steps = self._steps(node.items)
        steps = node.steps
        # Of two ways to reach one position, the one that filled earlier positions is kept.
        advanced: dict[tuple[int, int], _Item] = {}
        for _, item in sorted(
            [step for category in signature if category in steps for step in steps[category]]
        ):
            advanced.setdefault((item[0], item[1][-1]), item)
        return self._states[tuple(advanced.values())] if advanced else None

    def _state(self, items: tuple[_Item, ...]) -> State:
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
        return State(items, list(matches.values()))

    def _steps(self, items: tuple[_Item, ...]) -> dict[int, list[tuple[int, _Item]]]:
        steps: dict[int, list[tuple[int, _Item]]] = {}
        rank = 0
        for rule, filled in items:
            pattern = self._patterns[rule]
            for position in range(filled[-1] + 1 if filled else 0, len(pattern)):
                steps.setdefault(pattern[position].category, []).append((rank, (rule, (*filled, position))))
                rank += 1
                if not pattern[position].optional:
                    break
        return steps
