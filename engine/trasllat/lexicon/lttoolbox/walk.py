"""All the paths that some input opens in a letter transducer, in the order in which `lt-proc` keeps them."""

from collections.abc import Hashable
from functools import partial
from operator import attrgetter, itemgetter
from typing import Final, NamedTuple

from trasllat.lexicon.lttoolbox.automaton import LOOP, Arc, Automaton, Finish
from trasllat.lexicon.lttoolbox.symbols import NOTATION, SMALL, capitalised, in_capitals
from trasllat.text.case import CAPITAL, LOWER, UPPER
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.memo import Memo, remember
from trasllat.text.words import EntryNote

MOST_PATHS: Final = 100_000
MANY_PATHS: Final = 512
"""Each capital can double the paths through a pattern. Past this many, case variants are merged."""
MOST_NODES: Final = 40_000
MOST_PREFIXES: Final = 40_000
_SHARED: Final = 3
"""So many first letters are common to enough words that their paths are kept."""
_FEW_ARCS: Final = 4
"""Looking through so many again is quicker than noting that none reads a symbol."""
_TOO_MANY: Final = f"one word has more than the limit of {MOST_PATHS} paths"
_DEPTH: Final = attrgetter("depth")


class Node:
    __slots__ = ("arcs", "closure", "final", "moves", "state")

    def __init__(self, state: Hashable, arcs: list[Arc], final: Finish | None) -> None:
        self.state = state
        self.arcs = arcs
        self.final = final
        self.moves: dict[str, list[Move]] | None = None
        """By the symbol read, as they are asked for."""
        self.closure: list[Move] | None = None


class Move:
    """An arc that reads a symbol and writes `first`; then `depth` that read nothing, and write `rest`."""

    __slots__ = ("depth", "first", "line", "node", "rest", "weight")

    def __init__(self, depth: int, first: str, rest: str, node: Node, weight: float, line: int) -> None:
        self.depth = depth
        self.first = first
        self.rest = rest
        self.node = node
        self.weight = weight
        self.line = line


_NO_MOVES: Final[list[Move]] = []


class Path:
    __slots__ = ("depth", "folded", "line", "node", "output", "weight")

    def __init__(self, depth: int, node: Node, output: str, folded: bool, weight: float, line: int) -> None:
        self.depth = depth
        """How many empty arcs it ends with."""
        self.node = node
        self.output = output
        self.folded = folded
        """It read a capital as a small letter."""
        self.weight = weight
        self.line = line
        """Of its entry."""

    def after(self, move: Move, first: str, folded: bool) -> "Path":
        output = self.output + first + move.rest if move.rest else self.output + first
        return Path(move.depth, move.node, output, folded, self.weight + move.weight, move.line or self.line)


_NO_PATHS: Final[list[Path]] = []


class Output:
    __slots__ = ("entry", "text", "weight")

    def __init__(self, text: str, weight: float, entry: EntryNote | None) -> None:
        self.text = text
        self.weight = weight
        self.entry = entry


class Lookup(NamedTuple):
    """The options of `lt-proc`."""

    case_sensitive: bool = False
    dictionary_case: bool = False
    careful_case: bool = False
    compounds: bool = False
    most_results: int = 0
    most_weights: int = 0
    show_weights: bool = False


class Prefix:
    """The paths after some text, and where each further character leads: a step is one lookup."""

    __slots__ = ("_first", "_first_symbol", "_others", "_walk", "kind", "outputs", "paths")

    def __init__(self, walk: "Walk", paths: list[Path]) -> None:
        self._walk = walk
        self.paths = paths
        # Most prefixes are only ever followed by one symbol, and need no table.
        self._first_symbol: str | None = None
        self._first: Prefix | None = None
        self._others: dict[str, Prefix | None] | None = None
        self.outputs: list[Output] | None = None
        """For its user to keep."""
        self.kind = _kind(paths)
        """That of the least conditional section in which a path is finished; -1 if none is."""

    def after(self, symbol: str) -> "Prefix | None":
        if self._others is not None:
            following = self._others.get(symbol, self)
            if following is not self:
                return following
        elif symbol == self._first_symbol:
            return self._first
        walk = self._walk
        walk.prefixes += 1
        paths = walk.step(self.paths, symbol)
        following = Prefix(walk, paths) if paths else None
        if self._first_symbol is None:
            self._first, self._first_symbol = following, symbol
        elif self._others is None:
            self._others = {self._first_symbol: self._first, symbol: following}
        else:
            self._others[symbol] = following
        return following


def _kind(paths: list[Path]) -> int:
    kind = -1
    for path in paths:
        if (final := path.node.final) is not None and final.kind > kind:
            kind = final.kind
    return kind


class Walk:
    def __init__(self, automaton: Automaton, lookup: Lookup, keep_capitals: bool = False) -> None:
        """With `keep_capitals`, an arc that copies a letter copies its capital too."""
        self.automaton = automaton
        self.lookup = lookup
        self._keep_capitals = keep_capitals
        self._notes = Memo[int, EntryNote](partial(_note, automaton.file))
        self._nodes: dict[Hashable, Node] = {}
        self.prefixes = 0
        self._words: dict[str, Prefix | None] = {}
        self._unknown = Prefix(self, [])
        self._start = Prefix(self, self._first_paths())

    def _first_paths(self) -> list[Path]:
        paths = [
            Path(move.depth, move.node, move.rest, False, move.weight, move.line)
            for root in self.automaton.roots
            for move in self._closure(self._node(root))
        ]
        return sorted(paths, key=_DEPTH)

    def start(self) -> Prefix:
        """What has been worked out is dropped when it grows large, as a `Memo` does."""
        if len(self._nodes) > MOST_NODES or self.prefixes > MOST_PREFIXES:
            if len(self._nodes) > MOST_NODES:
                self._nodes = {}
            self.prefixes, self._words = 0, {}
            self._start = Prefix(self, self._first_paths())
        return self._start

    def ending(self, symbols: list[str]) -> tuple[list[Path], int]:
        """The paths after the longest beginning of `symbols` that finishes one, and its length."""
        prefix = self.start()
        paths, found, size = prefix.paths, _NO_PATHS, 0
        for index, symbol in enumerate(symbols):
            if index >= _SHARED:
                paths = self.step(paths, symbol)
            elif (following := prefix.after(symbol)) is None:
                break
            else:
                prefix, paths = following, following.paths
            if not paths:
                break
            if _kind(paths) >= 0:
                found, size = paths, index + 1
        return found, size

    def after_letters(self, start: Prefix, letters: str) -> Prefix | None:
        """As `after` would give, a letter at a time; but `start` itself if a word may end inside them."""
        prefix = start
        known = self._words.get(letters, self._unknown)
        if known is not self._unknown:
            return known
        paths = prefix.paths
        for index in range(len(letters)):
            if index and _kind(paths) > 0:
                return remember(self._words, letters, start)
            if index >= _SHARED:
                paths = self.step(paths, letters[index])
            elif (following := prefix.after(letters[index])) is None:
                paths = _NO_PATHS
            else:
                prefix, paths = following, following.paths
            if not paths:
                return remember(self._words, letters, None)
        return remember(self._words, letters, prefix if len(letters) <= _SHARED else Prefix(self, paths))

    def step(self, paths: list[Path], symbol: str) -> list[Path]:
        small = "" if self.lookup.case_sensitive or not symbol.isupper() else SMALL[symbol]
        found = self._step_capital(paths, symbol, small) if small else []
        if not small:
            for path in paths:
                for move in self._moves(path.node, symbol):
                    found.append(path.after(move, move.first, path.folded))
                if len(found) > MOST_PATHS:
                    raise self._failure(path.node, _TOO_MANY)
        if any(found[n - 1].depth > found[n].depth for n in range(1, len(found))):
            found.sort(key=_DEPTH)
        return found

    def _step_capital(self, paths: list[Path], symbol: str, small: str) -> list[Path]:
        if len(paths) > MANY_PATHS:
            distinct: dict[tuple[Node, str, bool], Path] = {}
            for path in paths:
                distinct.setdefault((path.node, path.output.lower(), path.folded), path)
            paths = list(distinct.values())
        found: list[Path] = []
        for path in paths:
            is_careful = self.lookup.careful_case and any(arc[0] == symbol for arc in path.node.arcs)
            for read in [symbol] if is_careful else [symbol, small]:
                for move in self._moves(path.node, read):
                    first = symbol if self._keep_capitals and move.first == small else move.first
                    found.append(path.after(move, first, path.folded or read == small))
            if len(found) > MOST_PATHS:
                raise self._failure(path.node, _TOO_MANY)
        return found

    def outputs(self, paths: list[Path], case: str = LOWER) -> list[Output]:
        """Of the finished paths, lightest first. Those that read a capital as a small letter get `case`."""
        found = []
        for path in paths:
            if (final := path.node.final) is not None:
                text = path.output
                if path.folded and case != LOWER:
                    text = in_capitals(text) if case == UPPER else capitalised(text)
                found.append((path.weight + final.weight, text, final.line or path.line))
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
            arcs, final = self.automaton.expand(state)
            node = self._nodes[state] = Node(state, arcs, final)
        return node

    def _moves(self, node: Node, symbol: str) -> list[Move]:
        moves = None if node.moves is None else node.moves.get(symbol)
        if moves is not None:
            return moves
        moves = []
        for arc in node.arcs:
            if arc[0] == symbol:
                first = NOTATION[arc[1]]
                moves += [
                    Move(move.depth, first, move.rest, move.node, arc[3] + move.weight, move.line or arc[4])
                    for move in self._closure(self._node(arc[2]))
                ]
        if moves or len(node.arcs) > _FEW_ARCS:
            if node.moves is None:
                node.moves = {}
            node.moves[symbol] = moves or _NO_MOVES
        return moves

    def _closure(self, start: Node) -> list[Move]:
        """Breadth first along the arcs that read nothing, keeping the nodes where something can happen."""
        if start.closure is not None:
            return start.closure
        reached = [Move(0, "", "", start, 0.0, 0)]
        if all(arc[0] for arc in start.arcs):
            return reached if start.final or start.arcs else _NO_MOVES
        seen = set()
        for move in reached:
            seen.add(move.node)
            if move.depth >= len(seen):  # a path with more nodes than there are has met one twice
                raise self._failure(move.node, LOOP)
            if len(reached) > MOST_PATHS:
                raise self._failure(
                    move.node, f"arcs that read nothing loop, or make over {MOST_PATHS} paths"
                )
            for read, written, target, cost, line in move.node.arcs:
                if not read:
                    output, weight = move.rest + NOTATION[written], move.weight + (cost if written else 0.0)
                    reached.append(
                        Move(move.depth + 1, "", output, self._node(target), weight, line or move.line)
                    )
        start.closure = [move for move in reached if move.node.final or any(arc[0] for arc in move.node.arcs)]
        return start.closure

    def _failure(self, node: Node, what: str) -> TrasllatError:
        automaton = self.automaton
        return error(Location(automaton.file), f"{automaton.place(node.state)}, {what}; mend the dictionary")


def _note(file: str, line: int) -> EntryNote:
    return EntryNote(Location(file, line))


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
