"""Transducers compiled by `lt-comp`, read in place.

Numbers take one to four bytes, as their first two bits say. A file has its letters, its tags, the pairs of
symbols that label arcs, and its sections; since lttoolbox 3.5, it and each section open with a header, and
a section may have weights. One pass finds where each state begins, and a state is decoded when it is reached.
"""

import re
from array import array
from graphlib import CycleError, TopologicalSorter
from math import ldexp
from typing import Final

from trasllat.lexicon.lttoolbox.automaton import LOOP, Arc, Finish
from trasllat.lexicon.model import SECTION_KINDS
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.memo import Memo

_NUMBER: Final = rb"(?:[\x00-\x3f]|[\x40-\x7f].|[\x80-\xbf]..|[\xc0-\xff]...)"
_HALF_WEIGHT: Final = rb"(?:[\xc4-\xff]...)?+" + _NUMBER
_CONTINUED: Final = 1 << 26
"""Set in the first number of a 32-bit value that takes two."""

SectionIndex = tuple[int, bool, int, dict[int, float], bytes]
"""A section's kind, whether it has weights, its initial and final states, and the offsets of its states."""
Index = tuple[str, list[tuple[str, str]], list[SectionIndex]]
"""The letters, the labels and the sections, as plain data for the cache."""


class _Cursor:
    def __init__(self, data: bytes, file: str, position: int = 0) -> None:
        self.data = data
        self.file = file
        self.position = position

    def damaged(self, what: str) -> TrasllatError:
        return error(
            Location(self.file),
            f"at byte {self.position}, {what}; this is not a whole lttoolbox dictionary: compile it again",
        )

    def number(self) -> int:
        data, start = self.data, self.position
        end = start + 1 + (data[start] >> 6 if start < len(data) else 0)
        if end > len(data):
            raise self.damaged("the file ends too soon")
        self.position = end
        value = data[start] & 0x3F
        for position in range(start + 1, end):
            value = value << 8 | data[position]
        return value

    def count(self) -> int:
        """Of things that take a byte at least."""
        count = self.number()
        if count > len(self.data) - self.position:
            raise self.damaged(f"the file ends too soon to hold the {count} items that it announces")
        return count

    def weight(self) -> float:
        mantissa, exponent = self._signed(), self._signed()
        return ldexp(mantissa / (1 << 30), min(exponent, 1000))

    def _signed(self) -> int:
        value = self.number()
        if value >= _CONTINUED:
            value = (value << 26 | self.number()) & 0xFFFFFFFF
        return value - (value >> 31 << 32)

    def character(self, code: int) -> str:
        if code > 0x10FFFF:
            raise self.damaged(f"{code} is no character")
        return chr(code)

    def text(self) -> str:
        units = "".join(self.character(self.number()) for _ in range(self.count()))
        return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def features(self, header: bytes, known: int) -> int:
        """Files from before the headers have none."""
        if not self.data.startswith(header, self.position):
            return 0
        flags = self.data[self.position + 4 : self.position + 12]
        if len(flags) < 8:
            raise self.damaged("the file ends too soon")
        value = min(int.from_bytes(flags, "big"), int.from_bytes(flags, "little"))
        if value & ~known:
            raise self.damaged("the header asks for features later than lttoolbox 3.7")
        self.position += 12
        return value


def index_bin(data: bytes, file: str) -> Index:
    cursor = _Cursor(data, file)
    if data.startswith(b"HFST"):
        raise error(
            Location(file), "this is an HFST transducer; only hfst-proc runs it, as a stage of a pair"
        )
    cursor.features(b"LTTB", 0)
    letters = cursor.text()
    tags = [f"<{cursor.text()}>" for _ in range(cursor.count())]

    def symbol() -> str:
        code = cursor.number() - len(tags)
        return tags[-code - 1] if code < 0 else cursor.character(code) if code else ""

    labels = [(symbol(), symbol()) for _ in range(cursor.count())]
    sections = {cursor.text(): _index_section(cursor) for _ in range(cursor.count())}
    if cursor.position < len(data):
        raise cursor.damaged("there is more after the last section")
    return letters, labels, [(_kind(name), *sections[name]) for name in sorted(sections)]


def _kind(name: str) -> int:
    kind = name.rpartition("@")[2]
    return SECTION_KINDS.index(kind) if kind in SECTION_KINDS else 0


def _index_section(cursor: _Cursor) -> tuple[bool, int, dict[int, float], bytes]:
    weighted = bool(cursor.features(b"LTTD", 1))
    initial = cursor.number()
    finals = {}
    state = 0
    for _ in range(cursor.count()):
        state += cursor.number()
        finals[state] = cursor.weight() if weighted else 0.0
    size = cursor.count()
    if max(initial, state) >= size:
        raise cursor.damaged(f"a section of {size} states begins or ends in state {max(initial, state)}")
    arc = _NUMBER * 2 + (_HALF_WEIGHT * 2 if weighted else b"")
    skippers = Memo[int, re.Pattern[bytes]](
        lambda count: re.compile(b"(?:%s){%d}+" % (arc, count), re.DOTALL)
    )
    offsets = array("I")
    for _ in range(size):
        offsets.append(cursor.position)
        arcs = skippers[cursor.number()].match(cursor.data, cursor.position)
        if arcs is None:
            raise cursor.damaged("the file ends too soon, among the arcs of a state")
        cursor.position = arcs.end()
    return weighted, initial, finals, offsets.tobytes()


class BinAutomaton:
    """A state is one number: its own times the number of sections, plus its section's."""

    def __init__(self, data: bytes, file: str, index: Index) -> None:
        self.file = file
        self._data = data
        self.letters, self._labels, self._sections = index
        self._offsets = [memoryview(section[4]).cast("I") for section in self._sections]
        self.roots = [section[2] * len(index[2]) + number for number, section in enumerate(index[2])]

    def check(self) -> None:
        """Decode every state now, and look for the loops that a walk would only meet on some word."""
        sections = len(self._sections)
        states = [state * sections + n for n, own in enumerate(self._offsets) for state in range(len(own))]
        silent = {state: [arc[2] for arc in self.expand(state)[0] if not arc[0]] for state in states}
        try:
            TopologicalSorter({state: targets for state, targets in silent.items() if targets}).prepare()
        except CycleError as cycle:
            raise error(
                Location(self.file), f"{self.place(cycle.args[1][0])}, {LOOP}; mend the dictionary"
            ) from None

    def expand(self, state: int) -> tuple[list[Arc], Finish | None]:
        sections = len(self._sections)
        number, section = state // sections, state % sections
        kind, weighted, _, finals, _ = self._sections[section]
        offsets, labels = self._offsets[section], self._labels
        cursor = _Cursor(self._data, self.file, offsets[number])
        arcs: list[Arc] = []
        label, size = 0, len(offsets)
        for _ in range(cursor.number()):
            label += cursor.number()
            if label >= len(labels):
                raise cursor.damaged(f"an arc has label {label}, and there are only {len(labels)}")
            read, written = labels[label]
            target = (number + cursor.number()) % size * sections + section
            arcs.append((read, written, target, cursor.weight() if weighted else 0.0, 0))
        return arcs, Finish(kind, finals[number], 0) if number in finals else None

    def place(self, state: int) -> str:
        number, section = divmod(state, len(self._sections))
        return f"at byte {self._offsets[section][number]}"
