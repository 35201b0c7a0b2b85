"""Compiles the model to a letter transducer, which is made deterministic only where words lead.

An entry becomes a string with one character for each label: a pair of symbols, or a call to a paradigm or
pattern. The sorted strings of a paradigm or section are its prefix tree, and a range of them is a node. So
compiling is sorting, and loading is reading strings. Labels are numbered as `lt-comp` numbers them, in
order of appearance, which gives results the same order.
"""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from operator import itemgetter

from trasllat.lexicon.lttoolbox.automaton import Arc, Finish
from trasllat.lexicon.lttoolbox.patterns import read_pattern
from trasllat.lexicon.lttoolbox.symbols import symbols_of
from trasllat.lexicon.model import SECTION_KINDS, Call, Dictionary, Direction, Entry, Pair, Pattern, Section
from trasllat.text.diagnostics import Location, Problems, error

MOST_THREADS = 100_000
MOST_LABELS = 1_000_000

_Label = tuple[int, float, str, str]
"""Its rank, weight, and symbols read and written."""
_Tree = tuple[list[str], list[int]]
"""Sorted entries, and their lines."""
_Expression = tuple[list[str], list[list[int]], list[int]]
"""`Positions`, with labels for characters."""
Compiled = tuple[str, list[_Label | int], dict[str, str], list[_Tree | _Expression], list[tuple[int, int]]]
"""The letters; the labels, of which a number calls that unit; the labels that `.acx` adds beside others; the
units; and each section's kind and unit. It is plain data, for the cache."""


def compile_letters(
    dictionary: Dictionary, direction: Direction, file: str, equivalents: Mapping[str, str] | None = None
) -> Compiled:
    compiler = _Compiler(direction, file, equivalents or {})
    for name, entries in dictionary.paradigms.items():
        compiler.add_paradigm(name, entries)
    return dictionary.letters, *compiler.finish(dictionary.entries)


class _Compiler:
    def __init__(self, direction: Direction, file: str, equivalents: Mapping[str, str]) -> None:
        self._forward = direction is Direction.FORWARD
        self._opposite = ~direction
        self._file = file
        self._equivalents = equivalents
        self._labels: list[_Label | int] = []
        self._units: list[_Tree | _Expression] = []
        self._beside: dict[str, str] = {}
        self._ranks: dict[tuple[str, str], int] = {("", ""): 0}
        self._codes: dict[tuple[str, str, float], str] = {}
        self._calls: dict[Call | Pattern, str] = {}
        self._openings: dict[str, set[str]] = {}
        """For each call, which of nothing and a space its input can begin with."""

    def add_paradigm(self, name: str, entries: Sequence[Entry]) -> None:
        if coded := self._encode_all(entries):
            call = self._calls[Call(name)] = self._add_unit(_tree(coded))
            self._openings[call] = {opening for code, _ in coded for opening in self._opening(code)}

    def finish(
        self, entries: Sequence[Entry]
    ) -> tuple[list[_Label | int], dict[str, str], list[_Tree | _Expression], list[tuple[int, int]]]:
        problems = Problems()
        sections: dict[str, list[tuple[str, Entry]]] = {}
        for code, entry in self._encode_all(entries):
            sections.setdefault("@".join(entry.section), []).append((code, entry))
            for opening in self._opening(code):
                side, fault = (
                    "left" if self._forward else "right",
                    "begin with a space" if opening else "be empty",
                )
                problems.error(
                    Location(self._file, _line(entry)),
                    f"the {side} side of this entry can {fault}; mend it, or limit the entry to r="
                    + ('"RL"' if self._forward else '"LR"'),
                )
        problems.raise_errors()
        roots = []
        for name in sorted(sections):
            roots.append((SECTION_KINDS.index(name.rpartition("@")[2]), len(self._units)))
            self._units.append(_tree(sections[name]))
        return self._labels, self._beside, self._units, roots

    def _encode_all(self, entries: Sequence[Entry]) -> list[tuple[str, Entry]]:
        coded = [(code, entry) for entry in entries if (code := self._encode(entry)) is not None]
        if not any(entry.weight for entry in entries):
            return coded
        arcs: dict[tuple[Section, str, int], str] = {}
        return [(self._with_shared_weights(code, entry.section, arcs), entry) for code, entry in coded]

    def _with_shared_weights(
        self, code: str, section: Section, arcs: dict[tuple[Section, str, int], str]
    ) -> str:
        """In `lt-comp`, entries that begin alike share those arcs, each with the weight that it got first."""
        shared = ""
        for character in code:
            label = self._labels[ord(character)]
            if isinstance(label, int):
                break
            shared += arcs.setdefault((section, shared, label[0]), character)
        return shared + code[len(shared) :]

    def _encode(self, entry: Entry) -> str | None:
        """None if the entry is of the other direction, or calls a paradigm that has nothing in this one."""
        if entry.direction is self._opposite:
            return None
        if any(type(item) is Call and item not in self._calls for item in entry.items):
            return None
        codes: list[str] = []
        known = self._codes
        for item in entry.items:
            if isinstance(item, Pair):
                sides = item if self._forward else item[::-1]
                pairs = list(zip_longest(*map(symbols_of, sides), fillvalue=""))
                for index, (read, written) in enumerate(pairs, 1):
                    key = read, written, entry.weight if index == len(pairs) else 0.0
                    codes.append(known.get(key) or self._add_pair(*key))
            else:
                if isinstance(item, Pattern) and item not in self._calls:
                    self._add_pattern(item)
                codes.append(self._calls[item])
        return "".join(codes)

    def _opening(self, code: str) -> set[str]:
        found: set[str] = set()
        for character in code:
            label = self._labels[ord(character)]
            own = self._openings[character] if isinstance(label, int) else {label[2]}
            found |= own & {" "}
            if "" not in own:
                return found
        return found | {""}

    def _add_pair(self, read: str, written: str, weight: float) -> str:
        code = self._codes[read, written, weight] = self._label(read, written, weight)
        if read in self._equivalents:
            self._beside[code] = "".join(
                self._label(other, written, weight) for other in self._equivalents[read]
            )
        return code

    def _label(self, read: str, written: str, weight: float) -> str:
        return self._add_label(
            (self._ranks.setdefault((read, written), len(self._ranks)), weight, read, written)
        )

    def _add_label(self, label: _Label | int) -> str:
        if len(self._labels) >= MOST_LABELS:
            raise error(
                Location(self._file), f"this has more than the limit of {MOST_LABELS} pairs of symbols"
            )
        self._labels.append(label)
        return chr(len(self._labels) - 1)

    def _add_unit(self, unit: _Tree | _Expression) -> str:
        self._units.append(unit)
        return self._add_label(len(self._units) - 1)

    def _add_pattern(self, pattern: Pattern) -> None:
        characters, following, finals = read_pattern(pattern.expression)
        codes = {c: self._label(c, c, 0.0) for c in dict.fromkeys("".join(characters))}
        labels = ["".join(map(codes.__getitem__, members)) for members in characters]
        call = self._calls[pattern] = self._add_unit((labels, [sorted(f) for f in following], sorted(finals)))
        self._openings[call] = {" " for first in following[0] if " " in characters[first]}
        self._openings[call] |= {""} if 0 in finals else set()


def _tree(coded: list[tuple[str, Entry]]) -> _Tree:
    coded = sorted(coded, key=itemgetter(0))
    return [code for code, _ in coded], [_line(entry) for _, entry in coded]


def _line(entry: Entry) -> int:
    return entry.note.location.line if entry.note else 0


_Thread = tuple[int, int, int, int, "_Thread | None", int]
"""One way through the entries: a unit, a range of its strings and a depth (or a pattern's position), where
to go on afterwards, and the line of the section's entry if nothing else remains of that entry."""
_State = tuple[int, tuple[_Thread, ...]]


class DixAutomaton:
    """A state is a section's kind and a set of threads: the subset construction, one state at a time."""

    def __init__(self, compiled: Compiled, file: str) -> None:
        self.file = file
        self.letters, self._labels, self._beside, self._units, sections = compiled
        self._sections = {unit for _, unit in sections}
        self.roots = [(kind, (self._entrance(unit, None, 0),)) for kind, unit in sections]

    def _entrance(self, unit: int, after: _Thread | None, line: int) -> _Thread:
        return unit, 0, len(self._units[unit][0]), 0, after, line

    def expand(self, state: _State) -> tuple[list[Arc], Finish | None]:
        kind, threads = state
        moves, finished = self._moves(threads)
        merged: dict[_Label, list[_Thread]] = {}
        for code, targets in moves.items():
            for own in code + self._beside.get(code, ""):
                label = self._labels[ord(own)]
                assert not isinstance(label, int)
                merged.setdefault(label, []).extend(targets)
        arcs: list[Arc] = []
        for (_, weight, read, written), targets in sorted(merged.items()):
            line = targets[0][5]
            if line and all(target[5] == line for target in targets):
                # The arc carries the line from here on, so that all words share their paradigm's states.
                targets = [(*target[:5], 0) for target in targets]
            else:
                line = 0
            arcs.append((read, written, (kind, tuple(targets)), weight, line))
        return arcs, Finish(kind, 0.0, min(finished)) if finished else None

    def _moves(self, threads: Sequence[_Thread]) -> tuple[dict[str, list[_Thread]], list[int]]:
        """Where each label leads, through calls and returns; and the lines of the entries that end."""
        moves: dict[str, list[_Thread]] = {}
        finished = []
        agenda, seen = list(threads), set()
        while agenda:
            thread = agenda.pop()
            if thread in seen:
                continue
            seen.add(thread)
            if len(seen) > MOST_THREADS:
                raise error(
                    Location(self.file, self._line_of(thread)),
                    f"the paradigms here combine in over {MOST_THREADS} ways, the limit; nest them less",
                )
            number, low, _, depth, after, line = thread
            unit = self._units[number]
            if len(unit) == 3:
                ends = low in unit[2]
                for position in unit[1][low]:
                    for code in unit[0][position]:
                        moves.setdefault(code, []).append((number, position, 0, 0, after, line))
            else:
                ends = len(unit[0][low]) == depth
                self._branch(thread, unit, moves, agenda)
            if ends and after:
                agenda.append(after)
            elif ends:
                finished.append(unit[1][low] if len(unit) == 2 and number in self._sections else line)
        return moves, finished

    def _branch(
        self, thread: _Thread, tree: _Tree, moves: dict[str, list[_Thread]], agenda: list[_Thread]
    ) -> None:
        number, low, high, depth, after, line = thread
        strings, lines = tree
        while low < high:
            string = strings[low]
            if len(string) == depth:
                low += 1
                continue
            code, end = string[depth], low + 1
            if end < high:
                end = bisect_left(strings, string[:depth] + chr(ord(code) + 1), end, high)
            onward = number, low, end, depth + 1, after, line
            label = self._labels[ord(code)]
            if not isinstance(label, int):
                moves.setdefault(code, []).append(onward)
            elif len(strings[end - 1]) > depth + 1:
                agenda.append(self._entrance(label, onward, 0))
            else:
                agenda.append(self._entrance(label, after, lines[low] if number in self._sections else line))
            low = end

    def _line_of(self, thread: _Thread) -> int:
        unit = self._units[thread[0]]
        return unit[1][thread[1]] if len(unit) == 2 else 0

    def place(self, state: _State) -> str:
        return f"near line {self._line_of(state[1][0])}"
