"""Reads a postgenerator's rule file. docs/postgenerator.md describes the format."""

import re
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from trasllat.text.diagnostics import Location, Problems, did_you_mean, error
from trasllat.text.expressions import Expression, Match
from trasllat.text.linefile import Line, statements

SAME: Final = "="
BLOCK: Final = "=="
"""The word stays as it is, and no later rule applies to it."""
UNTAGGED: Final = "<>"
"""What rules see as the tags of an unknown word."""
NOTHING: Final = "0"
JOIN: Final = "~"
LONGEST_DEFINITION: Final = 50_000
_REFERENCE: Final = re.compile(r"(?<!\\[pP])\{([^\W\d][\w-]*)\}")
_TAGS_START: Final = re.compile(r"(?<!\(\?)(?<!\\)<")


class WordTest:
    """Matches the whole written word, in lower case unless it names a capital, and the first tags."""

    __slots__ = ("cased", "surface", "tags")

    def __init__(self, surface: Expression, tags: Expression | None, cased: bool) -> None:
        self.surface = surface
        self.tags = tags
        self.cased = cased

    def match(self, text: str, tags: str) -> Match | None:
        if self.tags is not None and not self.tags.match(tags or UNTAGGED):
            return None
        return self.surface.fullmatch(text if self.cased else text.lower())


class Change(NamedTuple):
    template: str
    join_before: bool
    join_after: bool

    @property
    def is_context(self) -> bool:
        return self == (SAME, False, False)


class SpellingRule(NamedTuple):
    tests: tuple[WordTest, ...]
    changes: tuple[Change, ...]
    trigger: int
    """The first word that it changes. Those before it are its left context."""
    location: Location


class Opening(NamedTuple):
    """A mark that is written at the start of whatever a closing mark ends."""

    mark: str
    closer: WordTest
    location: Location


@dataclass
class SpellingRules:
    rules: list[SpellingRule] = field(default_factory=list)
    transparent: Expression | None = None
    """Words, such as opening quotation marks, that a rule looks past to see its right context."""
    openings: list[Opening] = field(default_factory=list)
    starts: list[tuple[WordTest, ...]] = field(default_factory=list)
    """Runs of words. An opening mark goes after the first of them."""
    enclosing: WordTest | None = None
    """Quotation marks and brackets."""
    label: Expression | None = None
    """What may stand before a sentence without being part of it, such as an item's letter or a time."""


def read_spelling_rules(text: str, file: str) -> SpellingRules:
    reader = _Reader()
    problems = Problems()
    for line in statements(text, file):
        with problems.collecting():
            reader.read(line)
    problems.raise_errors()
    return reader.result


class _Reader:
    def __init__(self) -> None:
        self.result = SpellingRules()
        self._definitions: dict[str, str] = {}
        self._tests: dict[str, WordTest] = {}

    def read(self, line: Line) -> None:
        match line.fields:
            case ["define", name, "=" | "+=" as operator, *options] if options:
                old = [self._definitions[name]] if operator == "+=" and name in self._definitions else []
                self._definitions[name] = "|".join(old + [self._expand(text, line) for text in options])
                self._tests.clear()
            case ["transparent", *options] if options and "->" not in options:
                self.result.transparent = Expression(self._expand("|".join(options), line), line.location)
            case fields if "->" in fields:
                arrow = fields.index("->")
                self._rule(line, fields[:arrow], fields[arrow + 1 :])
            case ["opening", mark, closer]:
                self.result.openings.append(Opening(mark, self._test(closer, line), line.location))
            case ["start", *words] if words:
                self.result.starts.append(tuple(self._test(word, line) for word in words))
            case ["label", *options] if options:
                self.result.label = Expression(self._expand("|".join(options), line), line.location)
            case ["enclosing", marks]:
                self.result.enclosing = self._test(marks, line)
            case _:
                message = (
                    "expected 'WORDS -> CHANGES', 'define NAME = OPTIONS', 'transparent OPTIONS', "
                    "'opening MARK CLOSER', 'start WORDS', 'label OPTIONS' or 'enclosing MARKS'"
                )
                raise error(line.location, message)

    def _rule(self, line: Line, words: list[str], results: list[str]) -> None:
        if len(words) != len(results):
            raise error(
                line.location,
                f"{len(words)} words but {len(results)} changes; write {SAME} for a word that stays as it is "
                f"and {NOTHING} for one that goes",
            )
        changes = tuple(
            Change(text.strip(JOIN) or SAME, text[0] == JOIN, text[-1] == JOIN) for text in results
        )
        trigger = next((index for index, change in enumerate(changes) if not change.is_context), None)
        if trigger is None:
            raise error(line.location, "this rule changes nothing")
        tests = tuple(self._test(word, line) for word in words)
        for test, change in zip(tests, changes, strict=True):
            test.surface.check_template(change.template, line.location)
        self.result.rules.append(SpellingRule(tests, changes, trigger, line.location))

    def _test(self, word: str, line: Line) -> WordTest:
        if word not in self._tests:
            split = _TAGS_START.search(word)
            surface, tags = (word[: split.start()], word[split.start() :]) if split else (word, "")
            surface = self._expand(surface, line)
            self._tests[word] = WordTest(
                Expression(surface or ".*", line.location),
                Expression(self._expand(tags, line), line.location) if tags else None,
                any(map(str.isupper, re.sub(r"\\[pP]\{\w+\}|\\.", "", surface))),
            )
        return self._tests[word]

    def _expand(self, text: str, line: Line) -> str:
        def definition(match: re.Match[str]) -> str:
            if match[1] not in self._definitions:
                hint = did_you_mean(match[1], self._definitions)
                raise error(line.location, f"'{match[1]}' is not defined above{hint}")
            return f"(?:{self._definitions[match[1]]})"

        expanded = _REFERENCE.sub(definition, text)
        if len(expanded) > LONGEST_DEFINITION:
            raise error(
                line.location, f"written out, this is past the limit of {LONGEST_DEFINITION:,} characters"
            )
        return expanded
