"""Parses the declarations and rules of a `.trf` file and of those that it includes.

A file is parsed a declaration at a time, and the results are kept, so an edit costs only what it changes or
moves. From the first syntax error on, the rest is parsed in one go, because recovery looks ahead.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Final

from trasllat.text.diagnostics import Location, Problems, TrasllatError, did_you_mean
from trasllat.text.linefile import check_format
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.action_parser import ActionParser, parse_strings, parse_words
from trasllat.transfer.morphtrans.cursor import Abandoned, Cursor
from trasllat.transfer.morphtrans.keywords import DECLARATIONS, KEYWORDS, STREAM_DECLARATIONS, spellings
from trasllat.transfer.morphtrans.scanner import Token, scan

FORMAT: Final = 1
MOST_FILES: Final = 50
_DECLARATION: Final = re.compile(rf"\n(?=(?:{'|'.join(spellings(DECLARATIONS))})[ \t])")
_INCLUDE: Final = re.compile(rf'(?:include|{DECLARATIONS["include"]}) +"[^"\\\n]*";(?:\s|#.*+)*+')

Includer = Callable[[str, Location], tuple[str, str]]
"""From the name in an `inclou` and its place, to that file's text and path. May raise `TrasllatError`."""
PartParser = Callable[[str, str, int, frozenset[str]], syntax.Grammar | None]
"""Like `parse_alone`."""


def parse(
    text: str,
    file: str,
    problems: Problems,
    include: Includer | None = None,
    parse_part: PartParser | None = None,
) -> syntax.Grammar:
    """Always gives a grammar: what cannot be parsed is reported to `problems` and left out."""
    reading = _Reading(problems, set(), include, parse_part or parse_alone)
    _parse_file(text, file, reading)
    return reading.grammar


class _Reading:
    """What a file shares with those that it includes."""

    def __init__(
        self, problems: Problems, declared: set[str], include: Includer | None, parse_part: PartParser
    ) -> None:
        self.grammar = syntax.Grammar()
        self.problems = problems
        self.declared = declared
        self.include = include
        self.parse_part = parse_part


def _parse_file(text: str, file: str, reading: _Reading) -> None:
    grammar, declared = reading.grammar, reading.declared
    grammar.files.append(file)
    line = 1
    for start, end in pairwise([0, *(match.end() for match in _DECLARATION.finditer(text)), len(text)]):
        piece = text[start:end]
        if _INCLUDE.fullmatch(piece):
            _FileParser(piece, file, line, reading).parse()
        elif part := reading.parse_part(piece, file, line, frozenset(declared & KEYWORDS.keys())):
            grammar.definitions += part.definitions
            grammar.macros += part.macros
            grammar.rules += part.rules
            grammar.apertium |= part.apertium
            declared.update(
                definition.name.text for definition in part.definitions if definition.kind == "state"
            )
        else:
            _FileParser(text[start:], file, line, reading).parse()
            return
        line += piece.count("\n")


@lru_cache(maxsize=2000)
def parse_alone(text: str, file: str, line: int, declared: frozenset[str]) -> syntax.Grammar | None:
    """None if anything is wrong with `text`."""
    reading = _Reading(Problems(), set(declared), None, parse_alone)
    _FileParser(text, file, line, reading).parse()
    return None if reading.problems or reading.grammar.damaged else reading.grammar


class _FileParser:
    def __init__(self, text: str, file: str, line: int, reading: _Reading) -> None:
        self._cursor = Cursor(scan(text, file, reading.problems, line), reading.problems, reading.declared)
        self._actions = ActionParser(self._cursor)
        self._grammar = reading.grammar
        self._reading = reading

    def parse(self) -> None:
        cursor = self._cursor
        while cursor.token.kind != "end":
            start = cursor.token
            try:
                if not cursor.accept(";"):
                    self._declaration()
            except Abandoned:
                while cursor.token is start or not cursor.at_declaration:
                    cursor.take()
            except TrasllatError as failure:
                cursor.problems.extend(failure.diagnostics)

    def _declaration(self) -> None:
        cursor = self._cursor
        token, keyword = cursor.token, cursor.keyword
        if keyword not in DECLARATIONS:
            hint = did_you_mean(token.text, spellings(DECLARATIONS)) if token.kind == "name" else ""
            if hint:
                cursor.report(f"unknown declaration '{token.text}'{hint}")
                raise Abandoned
            cursor.fail("expected a declaration or a rule")
        cursor.take()
        if keyword in ("rule", "detect"):
            self._rule(token, named=keyword == "rule")
        elif keyword == "macro":
            self._macro()
        elif keyword == "format":
            version = cursor.expect("number", "a version number")
            cursor.end_statement()
            check_format(version.text, FORMAT, version.location)
        elif keyword == "conventions":
            if cursor.token.text != "apertium":
                cursor.fail("expected 'apertium'")
            cursor.take()
            cursor.end_statement()
            self._grammar.apertium = True
        elif keyword == "include":
            name = cursor.expect("string", "a file name in quotation marks")
            cursor.end_statement()
            self._read_included(name)
        else:
            self._definition(
                keyword, token if keyword in STREAM_DECLARATIONS else cursor.expect("name", "a name")
            )

    def _definition(self, kind: str, name: Token) -> None:
        cursor = self._cursor
        # Recorded before its value is read, so that an error there does not make every use an error too.
        definition = syntax.Definition(kind, name, [])
        self._grammar.definitions.append(definition)
        self._grammar.damaged.add(name)
        if kind == "state":
            cursor.declared.add(name.text)
            if cursor.accept(":="):
                definition.values = [cursor.expect("string", "a string in quotation marks")]
        else:
            if not cursor.accept(":=") and kind not in STREAM_DECLARATIONS:
                cursor.fail("expected ':='")
            definition.values = parse_strings(cursor)
        cursor.end_statement()
        self._grammar.damaged.remove(name)

    def _macro(self) -> None:
        start = self._cursor.index - 1
        macro = syntax.Macro(self._cursor.expect("name", "a name"), [], [])
        self._grammar.macros.append(macro)
        self._grammar.damaged.add(macro.name)
        failures = self._cursor.failures
        macro.parameters = parse_words(self._cursor)
        macro.body = self._actions.block()
        macro.record(self._cursor.taken_since(start))
        if self._cursor.failures == failures:
            self._grammar.damaged.remove(macro.name)

    def _rule(self, token: Token, named: bool) -> None:
        cursor = self._cursor
        failures, start = cursor.failures, cursor.index - 1
        name = cursor.expect("name", "the rule's name") if named else None
        if named and not cursor.accept_keyword("detect"):
            cursor.fail("expected 'detecta' or 'detect' and a pattern")
        pattern: list[syntax.Position] = []
        context = False
        while not pattern or cursor.token.kind != "{":
            context = context or (bool(pattern) and cursor.accept("/"))
            if cursor.keyword in ("detect", "rule") and cursor.following.kind == "name":
                cursor.fail("expected '{'")
            category = cursor.expect("name", "a category or '{'" if pattern else "a category")
            pattern.append(syntax.Position(category, cursor.accept("?"), context))
        rule = syntax.Rule(token, name, pattern, self._actions.block())
        rule.record(cursor.taken_since(start))
        self._grammar.rules.append(rule)
        if cursor.failures != failures:
            self._grammar.damaged.add(token)

    def _read_included(self, name: Token) -> None:
        """A file is read once, however many include it."""
        cursor, include = self._cursor, self._reading.include
        if include is None:
            cursor.report("these rules are in no folder, so they cannot include a file", name)
        elif len(self._grammar.files) >= MOST_FILES:
            cursor.report(f"more than the limit of {MOST_FILES} included files", name)
        else:
            text, file = include(name.value, name.location)
            if file not in self._grammar.files:
                _parse_file(text, file, self._reading)
