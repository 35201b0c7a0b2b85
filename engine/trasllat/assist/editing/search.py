"""Find and replace."""

import re
from dataclasses import dataclass

import regex

from trasllat.text.diagnostics import Location, error
from trasllat.text.expressions import Expression
from trasllat.text.words import Span

_HERE = Location("<search>")
_SECONDS = 0.5


@dataclass(frozen=True)
class Query:
    text: str
    exact_case: bool = False
    whole_words: bool = False
    is_expression: bool = False

    def spans(self, text: str) -> list[Span]:
        """Raises `TrasllatError` for an expression that is malformed or too slow."""
        return [match.span() for match in self._matches(text)]

    def replaced(self, text: str, replacement: str, only: Span | None = None) -> tuple[str, int]:
        """The text with every match replaced, or the one at `only`; and how many were."""
        pieces, position = [], 0
        for match in self._matches(text):
            if only in (None, match.span()):
                try:
                    new = match.expand(replacement) if self.is_expression else replacement
                except (regex.error, re.error, IndexError):
                    raise error(_HERE, "the replacement has a bad escape, or names no group") from None
                pieces += [text[position : match.start()], new]
                position = match.end()
        return "".join(pieces) + text[position:], len(pieces) // 2

    def _matches(self, text: str) -> list[regex.Match[str]]:
        if not self.text:
            return []
        source = Expression(self.text, _HERE).source if self.is_expression else regex.escape(self.text)
        if self.whole_words:
            source = rf"(?<![\w-])(?:{source})(?![\w-])"
        try:
            pattern = regex.compile(source, regex.MULTILINE | (0 if self.exact_case else regex.IGNORECASE))
            return list(pattern.finditer(text, timeout=_SECONDS, concurrent=True))
        except regex.error as cause:
            raise error(_HERE, f"bad regular expression: {cause}") from None
        except TimeoutError:
            raise error(_HERE, "this regular expression takes too long") from None
