"""All the paths that some input opens in a letter transducer, in the order in which `lt-proc` keeps them."""

from collections.abc import Hashable, Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple

from trasllat.lexicon.lttoolbox.automaton import LOOP, Arc, Automaton, Final
from trasllat.lexicon.lttoolbox.symbols import NOTATION, SMALL, capitalised, in_capitals
from trasllat.text.case import CAPITAL, LOWER, UPPER
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.memo import Memo
from trasllat.text.words import EntryNote

MOST_PATHS = 100_000
MANY_PATHS = 512
"""Each capital can double the paths through a pattern. Past this many, case variants are merged."""
MOST_NODES = 150_000
MOST_PREFIXES = 60_000
_TOO_MANY = f"one word has more than the limit of {MOST_PATHS} paths"
_DEPTH = itemgetter(0)

_Move = tuple[int, str, str, "Node", float, int]
"""How many empty arcs follow the one that reads, what it and they write, the target, weight and line."""


class Node:
    __slots__ = ("arcs", "closure", "final", "moves", "state")

    def __init__(self, state: Hashable, arcs: Iterable[Arc], final: Final | None) -> None:
        self.state = state
        self.final = final
        self.arcs: dict[str, list[Arc]] = {}
        for arc in arcs:
            self.arcs.setdefault(arc[0], []).append(arc)
        self.moves: dict[str, list[_Move]] = {}
        self.closure: list[tuple[int, str, Node, float, int]] | None = None


Path = tuple[int, Node, str, bool, float, int]
"""How many empty arcs it ends with, its node, its output, whether it read a capital as a small letter, its
weight and its entry's line."""


class Output(NamedTuple):
    text: str
    weight: float
    entry: EntryNote | None


class Lookup(NamedTuple):
    """The options of `lt-proc`."""

    case_sensitive: bool = False
    dictionary_case: bool = False
    careful_case: bool = False
    compounds: bool = False
    most_results: int = 0
    most_weights: int = 0
    show_weights: bool = False


class Prefix(dict[str, "Prefix | None"]):
    """The paths after some text, and where each further character leads: a step is one lookup."""

    __slots__ = ("_walk", "kind", "outputs", "paths")

    def __init__(self, walk: "Walk", paths: list[Path]) -> None:
        self._walk = walk
        self.paths = paths
        self.kind = -1
        """That of the least conditional section in which a path is finished; -1 if none is."""
        self.outputs: list[Output] | None = None
        """For its user to keep."""
        for path in paths:
            if (final := path[1].final) and final.kind > self.kind:
                self.kind = final.kind

    def __missing__(self, symbol: str) -> "Prefix | None":
        walk = self._walk
        walk.prefixes += 1
        paths = walk.step(self.paths, symbol)
        following = self[symbol] = Prefix(walk, paths) if paths else None
        return following


class Walk:
    def __init__(self, automaton: Automaton, lookup: Lookup, keep_capitals: bool = False) -> None:
        """With `keep_capitals`, an arc that copies a letter copies its capital too."""
        self.automaton = automaton
        self.lookup = lookup
        self._keep_capitals = keep_capitals
        self._notes = Memo[int, EntryNote](lambda line: EntryNote(Location(automaton.file, line)))
        self._restart()

    def _restart(self) -> None:
        self._nodes: dict[Hashable, Node] = {}
        self.prefixes = 0
        paths = [
            (depth, node, output, False, weight, line)
            for root in self.automaton.roots
            for depth, output, node, weight, line in self._closure(self._node(root))
        ]
        self._start = Prefix(self, sorted(paths, key=itemgetter(0)))

    def start(self) -> Prefix:
        """What has been worked out is dropped when it grows large, as a `Memo` does."""
        if len(self._nodes) > MOST_NODES:
            self._restart()
        elif self.prefixes > MOST_PREFIXES:
            self.prefixes = 0
            self._start = Prefix(self, self._start.paths)
        return self._start

    def step(self, paths: Sequence[Path], symbol: str) -> list[Path]:
        small = "" if self.lookup.case_sensitive else SMALL[symbol]
        found = self._step_capital(paths, symbol, small) if small else []
        for _, node, output, folded, weight, line in () if small else paths:
            if symbol in node.arcs:
                for depth, first, rest, target, cost, entry in node.moves.get(symbol) or self._moves(
                    node, symbol
                ):
                    found.append((depth, target, output + first + rest, folded, weight + cost, entry or line))
                if len(found) > MOST_PATHS:
                    raise self._failure(node, _TOO_MANY)
        if len(found) > 1:
            found.sort(key=_DEPTH)
        return found

    def _step_capital(self, paths: Sequence[Path], symbol: str, small: str) -> list[Path]:
        if len(paths) > MANY_PATHS:
            distinct: dict[tuple[Node, str, bool], Path] = {}
            for path in paths:
                distinct.setdefault((path[1], path[2].lower(), path[3]), path)
            paths = list(distinct.values())
        found: list[Path] = []
        for _, node, output, folded, weight, line in paths:
            exact = symbol in node.arcs
            if exact:
                for depth, first, rest, target, cost, entry in node.moves.get(symbol) or self._moves(
                    node, symbol
                ):
                    if self._keep_capitals and first == small:
                        first = symbol
                    found.append((depth, target, output + first + rest, folded, weight + cost, entry or line))
            if small in node.arcs and not (exact and self.lookup.careful_case):
                for depth, first, rest, target, cost, entry in node.moves.get(small) or self._moves(
                    node, small
                ):
                    if self._keep_capitals and first == small:
                        first = symbol
                    found.append((depth, target, output + first + rest, True, weight + cost, entry or line))
            if len(found) > MOST_PATHS:
                raise self._failure(node, _TOO_MANY)
        return found

    def outputs(self, paths: Iterable[Path], case: str = LOWER) -> list[Output]:
        """Of the finished paths, lightest first. Those that read a capital as a small letter get `case`."""
        found = []
        for _, node, text, folded, weight, line in paths:
            if node.final:
                if folded and case != LOWER:
                    text = in_capitals(text) if case == UPPER else capitalised(text)
                found.append((weight + node.final.weight, text, node.final.line or line))
        if len(found) > 1:
            _shuffle_ties(found)
            found.sort(key=itemgetter(0))
        lookup = self.lookup
        if lookup.most_weights:
            kept = sorted({weight for weight, _, _ in found})[: lookup.most_weights]
            found = [item for item in found if item[0] in kept]
        distinct: dict[str, Output] = {}
        for weight, text, line in found[: lookup.most_results or None]:
            if text not in distinct:
                distinct[text] = Output(text, weight, self._notes[line])
        return list(distinct.values())

    def _node(self, state: Hashable) -> Node:
        node = self._nodes.get(state)
        if node is None:
            node = self._nodes[state] = Node(state, *self.automaton.expand(state))
        return node

    def _moves(self, node: Node, symbol: str) -> list[_Move]:
        moves = node.moves[symbol] = [
            (depth, NOTATION[written], output, reached, weight + cost, entry or line)
            for _, written, target, weight, line in node.arcs[symbol]
            for depth, output, reached, cost, entry in self._closure(self._node(target))
        ]
        return moves

    def _closure(self, start: Node) -> list[tuple[int, str, Node, float, int]]:
        """Breadth first along the arcs that read nothing, keeping the nodes where something can happen."""
        if start.closure is None and "" not in start.arcs:
            start.closure = [(0, "", start, 0.0, 0)] if start.final or start.arcs else []
        elif start.closure is None:
            reached = [(0, "", start, 0.0, 0)]
            seen = set()
            for depth, output, node, weight, line in reached:
                seen.add(node)
                if depth >= len(seen):  # a path with more nodes than there are has met one twice
                    raise self._failure(node, LOOP)
                if len(reached) > MOST_PATHS:
                    raise self._failure(node, f"arcs that read nothing loop, or make over {MOST_PATHS} paths")
                for _, written, target, cost, entry in node.arcs.get("", ()):
                    total = weight + cost if written else weight
                    reached.append(
                        (depth + 1, output + NOTATION[written], self._node(target), total, entry or line)
                    )
            start.closure = [
                item for item in reached if item[2].final or len(item[2].arcs) > ("" in item[2].arcs)
            ]
        return start.closure

    def _failure(self, node: Node, what: str) -> TrasllatError:
        automaton = self.automaton
        return error(Location(automaton.file), f"{automaton.place(node.state)}, {what}; mend the dictionary")


def _shuffle_ties(items: list[tuple[float, str, int]]) -> None:
    """lttoolbox sorts by weight with an introsort, whose partitions reorder ties among more than 16 results.

    Taggers break their own ties by this order, so the same partitions are made here.
    """
    agenda = [(0, len(items))]
    while agenda:
        low, high = agenda.pop()
        if high - low <= 16:
            continue
        ends = low + 1, (low + high) // 2, high - 1
        a, b, c = (items[index][0] for index in ends)
        median = ends[(1 if b < c else 2 if a < c else 0) if a < b else (0 if a < c else 2 if b < c else 1)]
        items[low], items[median] = items[median], items[low]
        left, right, pivot = low + 1, high - 1, items[low][0]
        while True:
            while items[left][0] < pivot:
                left += 1
            while pivot < items[right][0]:
                right -= 1
            if left >= right:
                break
            items[left], items[right] = items[right], items[left]
            left, right = left + 1, right - 1
        agenda += [(low, left), (left, high)]


def case_shown(first: str, other: str) -> str:
    """lttoolbox tells a word's case from two of its letters."""
    return LOWER if not SMALL[first] else UPPER if SMALL[other] else CAPITAL
