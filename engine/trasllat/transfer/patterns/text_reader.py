"""Reads the text form of a pattern file. A statement begins at the margin and goes on in indented lines."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

from trasllat.text.diagnostics import Diagnostic, Location, Problems, TrasllatError, did_you_mean
from trasllat.text.linefile import check_format
from trasllat.transfer.patterns import syntax
from trasllat.transfer.patterns.syntax import Constraint, Value

T = TypeVar("T")

NAME = r"\w+(?:-\w+)*"
STATEMENTS = ("format", "feature", "list", "root", "word", "symbol", "pattern")
KEYWORDS = ("if", "in", "overrides", "cost")
_TOKEN = re.compile(
    rf'(?P<comment>#.*)|(?P<number>\d+\.\d+)|(?P<name>{NAME})|(?P<string>"(?:[^"\\]|\\.)*+")|->|!=|!in\b|\S'
)


class _Token(NamedTuple):
    kind: str
    text: str
    location: Location
    comment: str
    """The comment lines since the token before."""


def read_text_form(text: str, file: str, problems: Problems) -> syntax.PatternFile:
    """A statement with an error is reported and left out."""
    result = syntax.PatternFile()
    for tokens in _statements(text, file, result):
        with problems.collecting():
            _Parser(tokens).statement(result)
    return result


def _statements(text: str, file: str, result: syntax.PatternFile) -> Iterator[list[_Token]]:
    tokens: list[_Token] = []
    comments: list[str] = []
    for number, line in enumerate(text.split("\n"), 1):
        if comments and not line.strip():
            comments.append("")
        for match in _TOKEN.finditer(line):
            if match.lastgroup == "comment":
                comments.append(match[0].rstrip())
                continue
            if tokens and not match.start():
                yield tokens
                tokens = []
            kind = match[0] if match[0] in KEYWORDS else match.lastgroup or match[0]
            tokens.append(
                _Token(kind, match[0], Location(file, number, match.start() + 1), "\n".join(comments))
            )
            comments = []
    result.comment = "\n".join(comments).rstrip()
    if tokens:
        yield tokens


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        last = tokens[-1]
        end = last.location._replace(column=last.location.column + len(last.text))
        self._tokens = [_Token("end", "", end, ""), *reversed(tokens)]
        self._comments: list[str] = []

    def statement(self, result: syntax.PatternFile) -> None:
        first = self._take()
        statement: syntax.Declaration | syntax.Pattern
        if first.text not in STATEMENTS:
            hint = did_you_mean(first.text, STATEMENTS) or "; indent the lines that go on with a statement"
            raise _failure(first, f"unknown statement '{first.text[:40]}'{hint}")
        if first.text == "format":
            check_format(self._expect("name", "a version").text, syntax.FORMAT, first.location)
            self._expect("end", "the end of the statement")
            result.heading = self._comment()
            return
        name = self._expect("name", "a name")
        if first.text == "pattern":
            statement = self._pattern(syntax.Pattern(name.text, location=name.location))
        else:
            statement = self._declaration(syntax.Declaration(first.text, name.text, location=name.location))
        self._expect("end", "the end of the statement")
        statement.comment = "\n".join(filter(None, [statement.comment, self._comment()]))
        result.statements.append(statement)

    def _declaration(self, declaration: syntax.Declaration) -> syntax.Declaration:
        if declaration.kind in ("feature", "list", "word"):
            self._expect(":")
            while self._next in ("name", "string", "number", *KEYWORDS) or not declaration.items:
                declaration.items.append(self._constant())
        if declaration.kind in ("word", "symbol"):
            declaration.source = self._bracketed("(", ")", self._slot)
            if self._accept("->"):
                declaration.target = self._bracketed("(", ")", self._slot)
        return declaration

    def _slot(self) -> syntax.Slot:
        of_equivalent = self._accept("^")
        name = self._expect("name", "a feature")
        return syntax.Slot(
            name.text, self._constant() if self._accept("=") else "", of_equivalent, name.location
        )

    def _pattern(self, pattern: syntax.Pattern) -> syntax.Pattern:
        if self._accept("overrides"):
            pattern.overrides.append(self._expect("name", "a pattern's name").text)
            while self._accept(","):
                pattern.overrides.append(self._expect("name", "a pattern's name").text)
        if self._accept("cost"):
            pattern.cost = self._constant()
        pattern.symbol = self._expect("name", "the symbol that the pattern makes").text
        pattern.assignments = self._bracketed("[", "]", self._assignment)
        self._expect("=")
        while self._next == "name" or not pattern.children:
            pattern.children.append(self._child())
        pattern.comment = self._comment()
        while self._next == "->":
            pattern.targets.append(self._target())
        return pattern

    def _child(self) -> syntax.Child:
        first = self._expect("name", "a symbol")
        symbol = self._expect("name", "a symbol") if self._accept(":") else first
        tests = self._bracketed("(", ")", lambda: self._test(self._expect("name", "a feature"), ""))
        return syntax.Child(
            symbol.text, first.text if first is not symbol else "", self._accept("?"), tests, symbol.location
        )

    def _target(self) -> syntax.Target:
        target = syntax.Target(location=self._take().location)
        while self._next in ("name", "string"):
            location = self._tokens[-1].location
            if self._next == "string":
                target.items.append(syntax.Item(form=self._constant(), location=location))
            else:
                name = self._take().text
                target.items.append(
                    syntax.Item(name, "", self._bracketed("[", "]", self._assignment), location)
                )
        while self._accept("," if target.conditions else "if"):
            child = "" if self._accept("^") else self._expect("name", "CHILD.feature or ^feature").text
            if child:
                self._expect(".")
            target.conditions.append(self._test(self._expect("name", "a feature"), child))
        target.comment = self._comment()
        return target

    def _test(self, feature: _Token, child: str) -> Constraint:
        if self._next not in ("=", "!=", "in", "!in"):
            self._expect("=", "'=', '!=', 'in' or '!in'")
        return Constraint(feature.text, self._take().text, child, self._values(), feature.location)

    def _assignment(self) -> Constraint:
        """`num=V.num` may be written `V.num`, and `case=^case` may be written `^case`."""
        location = self._tokens[-1].location
        if self._next == "name" and self._tokens[-2].kind == "=":
            feature = self._take().text
            self._take()
            return Constraint(feature, values=self._values(), location=location)
        value = self._value()
        if not value.feature:
            self._expect("=")
        return Constraint(value.feature, values=[value], location=location)

    def _values(self) -> list[Value]:
        values = [self._value()]
        while self._accept("|"):
            values.append(self._value())
        return values

    def _value(self) -> Value:
        location = self._tokens[-1].location
        child = ""
        if self._next == "name" and self._tokens[-2].kind == ".":
            child = self._take().text
        elif self._next != "^":
            return Value(self._constant(), location=location)
        self._take()
        feature = syntax.ALL if self._accept("*") else self._expect("name", "a feature").text
        return Value("", child, feature, location)

    def _constant(self) -> str:
        if self._next == "string" and len(self._tokens[-1].text) > 2:
            return re.sub(r'\\([\\"])', r"\1", self._take().text[1:-1])
        return (
            self._take().text if self._next in ("number", *KEYWORDS) else self._expect("name", "a value").text
        )

    def _bracketed(self, opening: str, closing: str, read: Callable[[], T]) -> list[T]:
        found = []
        if self._accept(opening):
            while not self._accept(closing):
                found.append(read())
                if self._next != closing:
                    self._expect(",", f"',' or '{closing}'")
        return found

    @property
    def _next(self) -> str:
        return self._tokens[-1].kind

    def _take(self) -> _Token:
        token = self._tokens.pop() if len(self._tokens) > 1 else self._tokens[0]
        if token.comment:
            self._comments.append(token.comment)
        return token

    def _accept(self, kind: str) -> bool:
        return self._next == kind and bool(self._take())

    def _expect(self, kind: str, description: str = "") -> _Token:
        token = self._tokens[-1]
        if token.kind != kind:
            found = f"'{token.text[:40]}'" if token.text else "its end"
            raise _failure(token, f"expected {description or repr(kind)}, found {found}")
        return self._take()

    def _comment(self) -> str:
        comment, self._comments = "\n".join(self._comments), []
        return comment


def _failure(token: _Token, message: str) -> TrasllatError:
    return TrasllatError(Diagnostic(token.location, message, length=len(token.text)))
