"""The parser's place among the tokens, and how it gives up on a construct."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final, NoReturn

from trasllat.text.diagnostics import Problems
from trasllat.transfer.morphtrans.keywords import DECLARATIONS, KEYWORDS
from trasllat.transfer.morphtrans.scanner import Token

DEEPEST: Final = 60
"""How far statements, conditions and functions may nest."""


class Abandoned(Exception):
    """The construct in hand has an error, which has been reported."""


class Cursor:
    def __init__(self, tokens: list[Token], problems: Problems, declared: set[str]) -> None:
        """A name in `declared` is the user's, even if it is spelt like one of our keywords."""
        self.problems = problems
        self.declared = declared
        self.token = tokens[0]
        self.previous = tokens[0]
        self.failures = 0
        self._tokens = tokens
        self._index = 0
        self._depth = 0

    @property
    def keyword(self) -> str | None:
        text = self.token.text
        return None if text in self.declared else KEYWORDS.get(text)

    @property
    def following(self) -> Token:
        return self._tokens[min(self._index + 1, len(self._tokens) - 1)]

    @property
    def at_declaration(self) -> bool:
        if self.token.kind == "end":
            return True
        named = self.following.kind in ("name", "string", "number")
        return (
            self.keyword in DECLARATIONS
            and self.previous.kind != "."
            and (named or self.token.location.column == 1)
        )

    @property
    def at_assignment(self) -> bool:
        """Whether `$1.meta.gen :=` or `$1.meta :=` begins here."""
        ahead = self._tokens[self._index + 3 : self._index + 6]
        return bool(ahead) and (ahead[0].kind == ":=" or (ahead[0].kind == "." and ahead[-1].kind == ":="))

    @property
    def index(self) -> int:
        return self._index

    def taken_since(self, index: int) -> list[Token]:
        return self._tokens[index : self._index]

    def take(self) -> Token:
        token = self.token
        if token.kind != "end":
            self._index += 1
            self.previous, self.token = token, self._tokens[self._index]
        return token

    def accept(self, kind: str) -> bool:
        return self.token.kind == kind and bool(self.take())

    def accept_keyword(self, keyword: str) -> bool:
        return self.keyword == keyword and bool(self.take())

    def expect(self, kind: str, description: str = "") -> Token:
        if self.token.kind != kind:
            self.fail(f"expected {description or repr(kind)}")
        return self.take()

    def fail(self, expectation: str) -> NoReturn:
        token = self.token
        found = "the end of the file" if token.kind == "end" else f"'{token.text[:40]}'"
        self.report(f"{expectation}, found {found}")
        raise Abandoned

    def report(self, message: str, token: Token | None = None) -> None:
        token = token or self.token
        self.failures += 1
        if token.kind != "stray":
            self.problems.error(token.location, message, len(token.text))

    def end_statement(self) -> None:
        """A `;` missing at the end of a line is reported there, and parsing goes on as if it were not."""
        if self.accept(";"):
            return
        if self.token.location.line == self.previous.location.line and self.token.kind != "end":
            self.fail("expected ';'")
        self.report(f"missing ';' after '{self.previous.text[:40]}'", self.previous)

    @contextmanager
    def nested(self) -> Iterator[None]:
        if self._depth >= DEEPEST:
            self.report(f"nested more than {DEEPEST} deep; move a part into a macro")
            raise Abandoned
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1
