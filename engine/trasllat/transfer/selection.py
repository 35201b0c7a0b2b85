"""Lexical selection: rules that choose a word's equivalent by the source words around it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from trasllat.text.diagnostics import Location, Problems, did_you_mean, error
from trasllat.text.expressions import FormPattern
from trasllat.text.forms import LexicalForm
from trasllat.text.linefile import Line, statements
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, Equivalent

NOTHING: Final = "0"
"""As the wanted equivalent: the entry that translates to no word."""
_FAR: Final = 10**6
_PLACES: Final = {"sentence": (-_FAR, _FAR), "before": (-_FAR, -1), "after": (1, _FAR)}
_PLACE: Final = re.compile(r"([+-]?\d{1,4})(?:\.\.([+-]?\d{1,4}))?")
_LEMMA: Final = re.compile(r"([^<>\\|()\[\]{}*+?.]+)(<[^|]*)?")
_SYNTAX: Final = "expected 'set NAME WORDS' or 'LEMMA<tags> -> EQUIVALENT if PLACE WORDS and PLACE WORDS'"


def lemma_of(form: LexicalForm) -> str:
    return (form.lemma + form.tail).lower()


def _spelt(text: str) -> str:
    return text.replace("#", "").replace("_", " ")


class Words:
    """Any of some lemmas and patterns. Plain lemmas, which are most, need no regular expression."""

    def __init__(self) -> None:
        self.lemmas: set[str] = set()
        self.patterns: list[FormPattern] = []
        self.holds = Memo(self._holds)

    def add(self, text: str, location: Location, sets: "dict[str, Words]") -> None:
        if text.startswith("@"):
            if text[1:] not in sets:
                raise error(location, f"no set '{text[1:]}' above this line{did_you_mean(text[1:], sets)}")
            self.lemmas |= sets[text[1:]].lemmas
            self.patterns = list(dict.fromkeys(self.patterns + sets[text[1:]].patterns))
        elif len(text) == 1 or (_LEMMA.fullmatch(text) and "<" not in text):
            self.lemmas.add(_spelt(text).lower())
        else:
            self.patterns.append(FormPattern(_spelt(text), location))

    def _holds(self, form: LexicalForm) -> bool:
        return lemma_of(form) in self.lemmas or any(
            pattern.find(form.lemma + form.tail, form.tags) is not None for pattern in self.patterns
        )


class Test:
    __slots__ = ("first", "last", "wanted", "words")

    def __init__(self, first: int, last: int, words: Words, wanted: bool) -> None:
        self.first = first
        self.last = last
        self.words = words
        self.wanted = wanted

    def passes(self, words: list[BilingualWord], index: int) -> bool:
        holds = self.words.holds
        for place in range(max(0, index + self.first), min(len(words), index + self.last + 1)):
            if (place != index or self.first == self.last) and holds[words[place].source.form]:
                return self.wanted
        return not self.wanted


class Rule(NamedTuple):
    lemma: str
    tags: FormPattern | None
    equivalents: tuple[str, ...]
    """Lemmas with any of their first tags. Of several, the one that ranks highest is taken."""
    tests: tuple[Test, ...]
    location: Location

    def concerns(self, form: LexicalForm) -> bool:
        return self.tags is None or self.tags.find("", form.tags) is not None

    def pick(self, equivalents: Sequence[Equivalent]) -> Equivalent | None:
        for equivalent in equivalents:
            key = lemma_of(equivalent.form) + equivalent.form.tags.lower() or NOTHING
            for wanted in self.equivalents:
                if key == wanted or key.startswith(wanted + "<"):
                    return equivalent
        return None


@dataclass
class Selection:
    rules: dict[str, list[Rule]] = field(default_factory=dict)
    """By source lemma, in the file's order."""

    def options(
        self, form: LexicalForm, equivalents: Sequence[Equivalent]
    ) -> tuple[tuple[Rule, Equivalent], ...]:
        """The rules that may apply to `form`, each with the equivalent that it would choose."""
        rules = self.rules.get(lemma_of(form), ())
        picks = ((rule, rule.pick(equivalents)) for rule in rules if rule.concerns(form))
        return tuple((rule, pick) for rule, pick in picks if pick is not None)


def read_selection(text: str, file: str) -> Selection:
    selection = Selection()
    sets: dict[str, Words] = {}
    problems = Problems()
    for line in statements(text, file):
        with problems.collecting():
            match line.fields:
                case [_, "->", _] | [_, "->", _, "if", _, *_]:
                    for rule in _rules(line, sets):
                        selection.rules.setdefault(rule.lemma, []).append(rule)
                case ["set", name, *members] if members:
                    words = sets.setdefault(name.removeprefix("@"), Words())
                    for member in members:
                        words.add(member, line.location, sets)
                case _:
                    raise error(line.location, _SYNTAX)
    problems.raise_errors()
    return selection


def _rules(line: Line, sets: dict[str, Words]) -> Iterator[Rule]:
    source, _, target, *condition = line.fields
    lemma, bracket, tags = source.partition("<")
    if not lemma or (len(lemma) > 1 and re.search(r"[\\()\[\]{}*+?]", lemma)):
        raise error(line.location, f"a rule is about a lemma, as in 'bank<n>' or 'a|b<n>', not '{source}'")
    clauses: list[list[str]] = []
    for index, word in enumerate(condition):
        if not index or word == "and":
            clauses.append([])
        else:
            clauses[-1].append(word)
    tests = tuple(_test(clause, line.location, sets) for clause in clauses)
    pattern = FormPattern(bracket + tags, line.location) if bracket else None
    for each in _spelt(lemma).lower().split("|"):
        yield Rule(each, pattern, tuple(_spelt(target).lower().split("|")), tests, line.location)


def _test(clause: list[str], location: Location, sets: dict[str, Words]) -> Test:
    wanted = clause[:1] != ["not"]
    place, *members = (clause if wanted else clause[1:]) or [""]
    if numbers := _PLACE.fullmatch(place):
        first, last = sorted((int(numbers[1]), int(numbers[2] or numbers[1])))
    elif place in _PLACES:
        first, last = _PLACES[place]
    else:
        places = "-1, +2, -3..+3, before, after or sentence"
        raise error(location, f"a test begins with a place ({places}), not '{place}'")
    if not members:
        raise error(location, f"say which words are to be at '{place}'")
    words = Words()
    for member in members:
        if member[0] in "+-" and _PLACE.fullmatch(member):
            raise error(location, f"put 'and' before '{member}'")
        words.add(member, location, sets)
    return Test(first, last, words, wanted)
