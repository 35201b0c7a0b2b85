"""Apertium's `.prob` files: a first-order hidden Markov model over ambiguity classes."""

import struct
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate
from math import isfinite
from typing import NoReturn, TypeVar

from trasllat.text.diagnostics import Location, error

T = TypeVar("T")

MOST_STATES = 2000
_HEADER = b"LTTD"


@dataclass
class Patterns:
    """The automaton that gives a lexical form its coarse tag. Symbols are code points; tags are below 0."""

    tags: dict[str, int]
    start: int
    arcs: list[dict[int, list[int]]]
    finals: dict[int, int]


@dataclass
class Hmm:
    file: str
    names: list[str]
    """Of the states, which are coarse tags."""
    index: dict[str, int]
    open_class: tuple[int, ...]
    classes: list[tuple[int, ...]]
    transitions: list[tuple[float, ...]]
    emissions: dict[tuple[int, int], float]
    """By state and ambiguity class."""
    patterns: Patterns
    prefer: list[str]
    discard: list[str]


class _Reader:
    def __init__(self, data: bytes, file: str) -> None:
        self.data = data
        self.position = 0
        self.part = "tag set"
        self._file = file

    def fail(self, what: str) -> NoReturn:
        message = (
            f"{what}, at byte {self.position}, in its {self.part}; it is damaged, or not of an HMM tagger"
        )
        raise error(Location(self._file), message)

    def take(self, size: int) -> bytes:
        if self.position + size > len(self.data):
            self.fail("this file ends too soon")
        self.position += size
        return self.data[self.position - size : self.position]

    def number(self) -> int:
        """The top two bits say how many bytes follow."""
        first = self.take(1)[0]
        if first < 0x40:
            return first
        return (first & 0x3F) << (first >> 6) * 8 | int.from_bytes(self.take(first >> 6))

    def below(self, limit: int) -> int:
        number = self.number()
        if number >= limit:
            self.fail(f"the number {number} is out of range")
        return number

    def several(self, read: Callable[[], T]) -> list[T]:
        count = self.number()
        if count > len(self.data) - self.position:
            self.fail(f"this file is too short for the {count} items that it announces")
        return [read() for _ in range(count)]

    def string(self) -> str:
        return "".join(self.several(lambda: chr(self.below(0x110000))))

    def probabilities(self, count: int) -> tuple[float, ...]:
        values: tuple[float, ...] = struct.unpack(f">{count}d", self.take(8 * count))
        if any(value < 0 or value > 1e6 for value in values):
            self.fail("a probability is out of range")
        # Training leaves NaN in the rows of tags that it never saw.
        return tuple(value if isfinite(value) else 0.0 for value in values)

    def weight(self) -> None:
        for _ in ("mantissa", "exponent"):
            if self.number() >= 0x04000000:
                self.number()


def read_hmm(data: bytes, file: str) -> Hmm:
    reader = _Reader(data, file)
    number, several, string = reader.number, reader.several, reader.string
    open_class = tuple(sorted(set(accumulate(several(number)))))
    several(lambda: (number(), number()))  # forbidden sequences, which the transitions already have
    several(string)  # a list of the tags, which in some files lacks a few
    index = dict(several(lambda: (string(), number())))
    several(lambda: (number(), several(number)))  # enforced sequences, likewise
    prefer = several(string)
    several(lambda: (string(), number()))
    reader.part = "ambiguity classes"
    classes = several(lambda: tuple(sorted(set(several(number)))))
    size, _ = reader.below(MOST_STATES), number()
    used = [*open_class, *index.values(), *(state for states in classes for state in states)]
    if not open_class or not all(classes) or max(used) >= size:
        reader.fail("the tags do not fit the model")
    if not {"TAG_SENT", "TAG_kEOF", "TAG_kUNDEF"} <= index.keys():
        reader.fail("a tag that every model has is missing")
    named = {state: name for name, state in index.items()}
    names = [named.get(state, str(state)) for state in range(size)]
    reader.part = "probabilities"
    transitions = [reader.probabilities(size) for _ in range(size)]
    emissions = dict(several(lambda: ((reader.below(size), number()), reader.probabilities(1)[0])))
    reader.part = "tag patterns"
    patterns = _patterns(reader, size)
    discard = several(string) if reader.position < len(data) else []
    return Hmm(file, names, index, open_class, classes, transitions, emissions, patterns, prefer, discard)


def _patterns(reader: _Reader, size: int) -> Patterns:
    number, several = reader.number, reader.several
    tags = several(reader.string)
    several(lambda: (number(), number()))
    if number() != 1:
        reader.fail("the patterns are missing")
    reader.string()
    weighted = False
    if reader.data.startswith(_HEADER, reader.position):
        weighted = any(reader.take(len(_HEADER) + 8)[len(_HEADER) :])

    def state() -> int:
        read = number()
        if weighted:
            reader.weight()
        return read

    start = number()
    several(state)
    rows = several(lambda: several(lambda: (number(), state())))
    if start >= len(rows):
        reader.fail("the first state does not exist")
    arcs: list[dict[int, list[int]]] = []
    for source, row in enumerate(rows):
        arcs.append({})
        symbol = 0
        for step, distance in row:
            symbol += step - len(tags)
            arcs[source].setdefault(symbol, []).append((source + distance) % len(rows))
    finals = dict(several(lambda: (number(), reader.below(size))))
    return Patterns({f"<{tag}>": -1 - index for index, tag in enumerate(tags)}, start, arcs, finals)
