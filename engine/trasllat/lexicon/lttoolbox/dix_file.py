"""Reads `.dix` dictionaries into the model, and the `.acx` files of equivalent characters."""

from math import isfinite
from typing import NamedTuple

from trasllat.lexicon.lttoolbox.patterns import BadPattern, read_pattern
from trasllat.lexicon.lttoolbox.symbols import escaped
from trasllat.lexicon.model import SECTION_KINDS, Call, Dictionary, Direction, Entry, Pair, Pattern, Section
from trasllat.text.diagnostics import Location, Problems, did_you_mean
from trasllat.text.words import EntryNote
from trasllat.text.xml_file import XmlFile

MOST_ERRORS = 50
MOST_NESTING = 100
_MARKS = {"b": " ", "j": "+", "a": "~", "g": "#", "m": ""}
_STRING = frozenset({"s", *_MARKS})
_CHILDREN = {
    "": {"dictionary"},
    "dictionary": {"alphabet", "sdefs", "pardefs", "section"},
    "sdefs": {"sdef"},
    "pardefs": {"pardef"},
    "pardef": {"e"},
    "section": {"e"},
    "e": {"i", "ig", "p", "par", "re"},
    "p": {"l", "r"},
    **dict.fromkeys(("l", "r", "i", "ig", "g"), _STRING),
}
_WITH_TEXT = frozenset({"l", "r", "i", "ig", "g", "re", "alphabet"})
_LIMITS = {"": Direction.BOTH, "LR": Direction.FORWARD, "RL": Direction.BACKWARD}


class Variant(NamedTuple):
    """Which of the entries marked `alt`, `v`, `vl` and `vr` are in use, as the options of `lt-comp` say."""

    alt: str = ""
    v: str = ""
    vl: str = ""
    vr: str = ""

    def directions(self, attributes: dict[str, str]) -> Direction:
        alt, v, vl, vr = (
            not attributes.get(name) or wanted in attributes[name].split()
            for name, wanted in zip(self._fields, self, strict=True)
        )
        if attributes.get("i") == "yes" or not alt or (self.v and not v):
            return Direction(0)
        return Direction(vr * Direction.FORWARD.value + vl * Direction.BACKWARD.value)


def read_dix(data: bytes, file: str, variant: Variant | None = None) -> Dictionary:
    """Entries that are ignored, or of another variant, are left out."""
    return _Reader(XmlFile(data, file), variant or Variant()).read()


class _Reader:
    def __init__(self, xml: XmlFile, variant: Variant) -> None:
        self._xml = xml
        self._variant = variant
        self._dictionary = Dictionary()
        self._problems = Problems()
        self._open = [""]
        self._tags: dict[str, str] = {}
        self._entries = self._dictionary.entries
        self._paradigm: str | None = None
        self._depths: dict[str, int] = {}
        self._called: set[str] = set()
        self._section = Section()
        self._entry = Entry(())
        self._items: list[Pair | Call | Pattern] = []
        self._sides: list[tuple[str, str]] = []
        self._text = ""

    def read(self) -> Dictionary:
        self._xml.parse(self._start, self._end, self._characters)
        self._problems.raise_errors()
        self._dictionary.tags = list(self._tags)
        return self._dictionary

    def _complain(self, message: str) -> None:
        if self._open[-1] == "sdef" or "e" not in self._open or self._entry.direction:
            self._problems.error(self._xml.location, message)
        if len(self._problems) >= MOST_ERRORS:
            self._problems.raise_errors()

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        parent = self._open[-1]
        if name not in _CHILDREN.get(parent, ()):
            allowed = ", ".join(f"<{child}>" for child in sorted(_CHILDREN.get(parent, ()))) or "nothing"
            holder = f"<{parent}>" if parent else "a .dix file"
            raise self._xml.error(f"<{name}> cannot stand here: {holder} holds {allowed}")
        self._open.append(name)
        if name == "s":
            self._text += self._tags.get(attributes.get("n", "")) or self._undeclared(attributes.get("n", ""))
        elif name in _MARKS:
            self._text += _MARKS[name]
        elif name in _WITH_TEXT:
            self._text = ""
        elif name == "e":
            self._start_entry(attributes)
        elif name == "par":
            self._call(self._required(attributes, "n"))
        elif name == "sdef":
            tag = self._required(attributes, "n")
            self._tags[tag] = f"<{tag}>"
        elif name == "pardef":
            self._paradigm = self._required(attributes, "n")
            if self._paradigm in self._dictionary.paradigms:
                self._entries = self._dictionary.paradigms[self._paradigm]
            else:
                self._entries = self._dictionary.paradigms[self._paradigm] = []
        elif name == "section":
            self._section = Section(self._required(attributes, "id"), self._required(attributes, "type"))
            self._entries, self._paradigm = self._dictionary.entries, None
            if self._section.kind not in SECTION_KINDS:
                self._complain(f"a section's type is one of {', '.join(SECTION_KINDS)}")

    def _required(self, attributes: dict[str, str], name: str) -> str:
        if not attributes.get(name):
            raise self._xml.error(f"<{self._open[-1]}> needs the attribute '{name}'")
        return attributes[name]

    def _undeclared(self, tag: str) -> str:
        self._complain(f"no <sdef> declares the symbol '{tag}'{did_you_mean(tag, self._tags)}")
        return ""

    def _start_entry(self, attributes: dict[str, str]) -> None:
        limit, written = attributes.get("r", ""), attributes.get("w") or "0"
        direction = _LIMITS.get(limit, Direction(0))
        if not attributes.keys().isdisjoint(("i", *Variant._fields)):
            direction &= self._variant.directions(attributes)
        try:
            weight = float(written)
        except ValueError:
            weight = float("nan")
        note = EntryNote(Location(self._xml.file, self._xml.location.line))
        self._entry = Entry((), direction, note, weight, self._section)
        self._items = []
        if not isfinite(weight):
            self._complain(f"the weight '{written}' is not a number")

    def _call(self, name: str) -> None:
        paradigms = self._dictionary.paradigms
        if name == self._paradigm:
            self._complain(f"the paradigm '{name}' calls itself")
        elif name not in paradigms:
            hint = (
                did_you_mean(name, paradigms)
                or "; define it first (paradigms cannot call one another in a cycle)"
            )
            self._complain(f"no paradigm '{name}' is defined before this point{hint}")
        elif self._paradigm is not None:
            self._nest(self._paradigm, name)
        self._items.append(Call(name))

    def _nest(self, caller: str, called: str) -> None:
        self._called.add(called)
        depth = self._depths[caller] = max(self._depths.get(caller, 0), self._depths.get(called, 0) + 1)
        if depth > MOST_NESTING:
            raise self._xml.error(f"paradigms nest more than {MOST_NESTING} deep here, which is the limit")
        if caller in self._called:
            self._complain(f"'{caller}' is defined again after its use, and so may form a cycle; rename it")

    def _characters(self, text: str) -> None:
        name = self._open[-1]
        if name in _WITH_TEXT:
            self._text += text if name in ("re", "alphabet") else escaped(text)
        elif not text.isspace() and "e" in self._open:
            self._complain(f"the text '{text.strip()[:30]}' must be inside <i>, <l> or <r>")

    def _end(self, name: str) -> None:
        text = self._text
        if name in ("l", "r"):
            self._sides.append((name, text))
        elif name == "p":
            if [side for side, _ in self._sides] == ["l", "r"]:
                self._items.append(Pair(self._sides[0][1], self._sides[1][1]))
            else:
                self._complain("a <p> holds one <l> and then one <r>")
            self._sides = []
        elif name in ("i", "ig"):
            self._items.append(Pair(text, text if name == "i" else "#" + text))
        elif name == "e" and self._entry.direction:
            self._entries.append(Entry(tuple(self._items), *self._entry[1:]))
        elif name == "re":
            self._pattern(text)
        elif name == "alphabet":
            self._dictionary.letters = "" if text.isspace() else text
        self._open.pop()

    def _pattern(self, expression: str) -> None:
        try:
            read_pattern(expression)
        except BadPattern as cause:
            self._complain(f"this regular expression cannot be read: {cause}")
        self._items.append(Pattern(expression))


def read_acx(data: bytes, file: str) -> dict[str, str]:
    """For each character of a dictionary, the others that text may have in its place."""
    xml = XmlFile(data, file)
    equivalents: dict[str, str] = {}
    current = ""

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal current
        value = attributes.get("value", "")
        if name == "analysis-chars":
            return
        if name not in ("char", "equiv-char") or (name == "equiv-char" and not current):
            raise xml.error(
                f"<{name}> cannot stand here: <analysis-chars> holds <char>, and that <equiv-char>"
            )
        if len(value) != 1:
            raise xml.error(f"the 'value' of <{name}> must be one character")
        if name == "char":
            current = value
        else:
            equivalents[current] = equivalents.get(current, "") + value

    xml.parse(start)
    return equivalents
