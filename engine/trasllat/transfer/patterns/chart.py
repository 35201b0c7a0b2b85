"""Bottom-up chart parsing over a word graph, into a packed forest.

Nodes with the same symbol, span and features are one node with several derivations. The agenda gives the
shortest nodes first, so when the bound on work is reached, every part of the sentence has its small phrases.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from trasllat.transfer.patterns.grammar import (
    Features,
    Grammar,
    Index,
    Pattern,
    Shape,
    Symbol,
    first_value,
    holds,
    index_of,
)

MOST_WORK = 60_000
"""Nodes tried as a child, in one sentence."""
UNMATCHED = Symbol("?", is_word=True)
"""A word of no declared kind. It is in no pattern, and is translated on its own."""


class Leaf(NamedTuple):
    """A word between two points of the graph, which are numbered from left to right."""

    start: int
    end: int
    kinds: tuple[tuple[Symbol, Features], ...]
    cost: float


@dataclass(eq=False, slots=True)
class Node:
    symbol: Symbol
    start: int
    end: int
    features: Features
    leaf: int | None = None
    derivations: list["Derivation"] = field(default_factory=list)
    cost: float = inf
    best: "Derivation | None" = None


@dataclass(eq=False, slots=True)
class Derivation:
    pattern: Pattern
    children: list[Node | None]
    """By position in the pattern; None for an optional child that is absent."""
    node: Node
    killed_by: "Derivation | None" = None


class Chart:
    def __init__(self, grammar: Grammar, leaves: Iterable[Leaf], most_work: int = MOST_WORK) -> None:
        self.nodes: list[Node] = []
        self._work_left = most_work
        self._packed: dict[tuple[Symbol, int, int, Features], Node] = {}
        self._agenda: list[tuple[int, int]] = []
        self._starting: dict[int, dict[Symbol, list[Node]]] = {}
        self._ending: dict[int, dict[Symbol, list[Node]]] = {}
        for number, (start, end, kinds, cost) in enumerate(leaves):
            for symbol, features in kinds or ((UNMATCHED, ()),):
                self._enter(Node(symbol, start, end, features, number, cost=cost))
        lemmas = dict.fromkeys(node.features[0] for node in self.nodes if node.features)
        shapes = dict.fromkeys(shape for lemma in lemmas for shape in grammar.lexical.get(lemma, ()))
        self._parse((index_of(shapes), grammar.general))

    @property
    def gave_up(self) -> bool:
        return self._work_left < 0

    def _enter(self, node: Node) -> Node:
        heappush(self._agenda, (node.end - node.start, len(self.nodes)))
        self.nodes.append(node)
        return node

    def _parse(self, indexes: tuple[Index, ...]) -> None:
        """A row of children is found once: when the last of them to leave the agenda does."""
        while self._agenda and self._work_left >= 0:
            node = self.nodes[heappop(self._agenda)[1]]
            before = self._ending.setdefault(node.start, {})
            after = self._starting.setdefault(node.end, {})
            self._starting.setdefault(node.start, {}).setdefault(node.symbol, []).append(node)
            self._ending.setdefault(node.end, {}).setdefault(node.symbol, []).append(node)
            for index in indexes:
                for (left, right), places in index.get(node.symbol, {}).items():
                    if (left is None or left in before) and (right is None or right in after):
                        for shape, place in places:
                            if _passes(node, shape.pattern.tests[shape.present[place]]):
                                self._complete(shape, place, node)

    def _complete(self, shape: Shape, place: int, node: Node) -> None:
        pattern, present = shape
        rights = self._rows(pattern, present[place + 1 :], node.end, True)
        for left in self._rows(pattern, present[:place][::-1], node.start, False) if rights else ():
            for right in rights:
                self._work_left -= 1
                if self._work_left < 0:
                    return
                self._derive(shape, (*left[::-1], node, *right))

    def _rows(
        self, pattern: Pattern, children: tuple[int, ...], point: int, rightwards: bool
    ) -> list[tuple[Node, ...]]:
        """The ways to match `children`, one after another, away from `point`."""
        rows: list[tuple[int, tuple[Node, ...]]] = [(point, ())]
        chart = self._starting if rightwards else self._ending
        for child in children:
            symbol, tests = pattern.children[child], pattern.tests[child]
            longer = []
            for edge, row in rows:
                candidates = chart[edge].get(symbol, ()) if edge in chart else ()
                self._work_left -= len(candidates)
                if self._work_left < 0:
                    return []
                for node in candidates:
                    if not tests or _passes(node, tests):
                        longer.append((node.end if rightwards else node.start, (*row, node)))
            if not longer:
                return []
            rows = longer
        return [row for _, row in rows]

    def _derive(self, shape: Shape, row: tuple[Node, ...]) -> None:
        pattern = shape.pattern
        children: list[Node | None] = [None] * len(pattern.children)
        for position, child in zip(shape.present, row, strict=True):
            children[position] = child
        values = features_of(children)
        for check in pattern.unifications:
            if children[check.subject[0]] and not holds(check, values, {}):
                return
        features = tuple([first_value(sources, values, {}) for sources in pattern.features])
        key = pattern.symbol, row[0].start, row[-1].end, features
        node = self._packed.get(key)
        if node is None:
            node = self._packed[key] = self._enter(Node(*key))
        node.derivations.append(Derivation(pattern, children, node))


def _passes(node: Node, tests: tuple[tuple[int, frozenset[str], bool], ...]) -> bool:
    features = node.features
    for position, values, negated in tests:  # noqa: SIM110 (a generator here costs a third of the parse)
        if (features[position] in values) == negated:
            return False
    return True


def features_of(children: list[Node | None]) -> list[Features | None]:
    return [child.features if child else None for child in children]


def leaves_under(roots: Iterable[Node]) -> Iterator[int]:
    """From left to right, by each node's best derivation."""
    agenda = list(roots)[::-1]
    while agenda:
        node = agenda.pop()
        if node.leaf is not None:
            yield node.leaf
        elif node.best:
            agenda += filter(None, reversed(node.best.children))
