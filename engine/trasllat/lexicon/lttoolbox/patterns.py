"""The regular expressions of `<re>`, as position automata (Glushkov), which have no empty arcs.

They have characters, `\\` escapes, `[a-z]` and `[^a-z]` classes, groups, `|`, `?`, `*` and `+`. A stop is
only a stop.
"""

from typing import NamedTuple

MOST_NESTING = 50
MOST_POSITIONS = 2000
_NEGATED_AMONG = "".join(map(chr, range(1, 256)))
"""lttoolbox takes the complement of a class within Latin-1."""


class BadPattern(Exception):
    pass


class Positions(NamedTuple):
    """State 0 is the initial one; each other is entered by reading one of its `characters`."""

    characters: list[str]
    following: list[set[int]]
    finals: set[int]


class _Part(NamedTuple):
    optional: bool
    first: set[int]
    last: set[int]


def read_pattern(expression: str) -> Positions:
    return _Parser(expression).parse()


class _Parser:
    def __init__(self, expression: str) -> None:
        self._rest = list(reversed(expression))
        self._characters = [""]
        self._following: list[set[int]] = [set()]

    def parse(self) -> Positions:
        whole = self._alternatives(0)
        if self._rest:
            raise BadPattern("this ')' closes no group")
        self._following[0] = whole.first
        return Positions(self._characters, self._following, whole.last | ({0} if whole.optional else set()))

    def _take(self, characters: str) -> str:
        return self._rest.pop() if self._rest and self._rest[-1] in characters else ""

    def _alternatives(self, depth: int) -> _Part:
        if depth > MOST_NESTING:
            raise BadPattern(f"its groups nest more than {MOST_NESTING} deep")
        part = self._sequence(depth)
        while self._take("|"):
            other = self._sequence(depth)
            part = _Part(part.optional or other.optional, part.first | other.first, part.last | other.last)
        return part

    def _sequence(self, depth: int) -> _Part:
        part = _Part(True, set(), set())
        while self._rest and self._rest[-1] not in "|)":
            term = self._term(depth)
            self._link(part.last, term.first)
            part = _Part(
                part.optional and term.optional,
                part.first | term.first if part.optional else part.first,
                part.last | term.last if term.optional else term.last,
            )
        return part

    def _term(self, depth: int) -> _Part:
        if self._take("("):
            part = self._alternatives(depth + 1)
            if not self._take(")"):
                raise BadPattern("a '(' is not closed")
        else:
            if len(self._characters) > MOST_POSITIONS:
                raise BadPattern(f"it is longer than the limit of {MOST_POSITIONS} items")
            part = _Part(False, {len(self._characters)}, {len(self._characters)})
            self._characters.append(self._class() if self._take("[") else self._character("?*+]"))
            self._following.append(set())
        repeat = self._take("?*+")
        if repeat in ("*", "+"):
            self._link(part.last, part.first)
        return part._replace(optional=True) if repeat in ("?", "*") else part

    def _class(self) -> str:
        negated = self._take("^")
        members: set[str] = set()
        while not self._take("]"):
            first = self._character("")
            last = self._character("]") if self._take("-") else first
            if last < first:
                raise BadPattern(f"the range {first}-{last} runs backwards")
            members.update(map(chr, range(ord(first), ord(last) + 1)))
        return "".join(sorted(set(_NEGATED_AMONG) - members if negated else members))

    def _character(self, reserved: str) -> str:
        if character := self._take(reserved):
            raise BadPattern(f"'{character}' is out of place; for the character itself, write \\{character}")
        self._take("\\")
        if not self._rest:
            raise BadPattern("it ends in an open '[' or a backslash")
        return self._rest.pop()

    def _link(self, sources: set[int], targets: set[int]) -> None:
        for source in sources:
            self._following[source] |= targets
