"""Regular expressions that come from users' files: located errors, and a bound on their time."""

from collections.abc import Iterator
from math import prod

import regex

from trasllat.text.diagnostics import Location, TrasllatError, error

SECONDS = 1.0
"""The longest that one search may take."""
MOST_REPEATS = 100_000
"""Counted repeats are unrolled when compiled, so their product is limited."""

Match = regex.Match[str]


class Expression:
    def __init__(self, source: str, location: Location, wrap: str = "{}") -> None:
        """`wrap` is an expression of the engine's, with `{}` where the user's goes."""
        self.source = source
        self.location = location
        try:
            if prod(max(1, int(n)) for n in regex.findall(r"(?<!\\)\{(\d+)[,}]", source)) > MOST_REPEATS:
                raise regex.error("its counted repeats are too large")
            self._compiled = regex.compile(source)
            if wrap != "{}":
                self._compiled = regex.compile(wrap.replace("{}", f"(?:{source})"))
        # The parser of `regex` also raises these on some malformed flags, names and deep nesting.
        except (regex.error, ValueError, LookupError, AttributeError, RecursionError, OverflowError) as cause:
            reason = getattr(cause, "msg", None) or "it cannot be read"
            raise error(location, f"bad regular expression: {reason}") from None

    def match(self, text: str, position: int = 0) -> Match | None:
        try:
            return self._compiled.match(text, position, timeout=SECONDS)
        except TimeoutError:
            raise self._too_slow() from None

    def fullmatch(self, text: str) -> Match | None:
        try:
            return self._compiled.fullmatch(text, timeout=SECONDS)
        except TimeoutError:
            raise self._too_slow() from None

    def search(self, text: str) -> Match | None:
        try:
            return self._compiled.search(text, timeout=SECONDS)
        except TimeoutError:
            raise self._too_slow() from None

    def finditer(self, text: str) -> Iterator[Match]:
        try:
            return iter(list(self._compiled.finditer(text, timeout=SECONDS + len(text) / 50_000)))
        except TimeoutError:
            raise self._too_slow() from None

    def expand(self, match: Match, template: str) -> str:
        """`template` with `\\1` and the like filled in from `match`."""
        try:
            return match.expand(template) if "\\" in template else template
        except (regex.error, IndexError):
            raise error(self.location, f"'{template}' names a group that '{self.source}' lacks") from None

    def replace(self, text: str, template: str) -> str | None:
        """`text` with the first match replaced; None if there is no match."""
        match = self.search(text)
        return match and text[: match.start()] + self.expand(match, template) + text[match.end() :]

    def _too_slow(self) -> TrasllatError:
        return error(self.location, "this regular expression takes too long; avoid a repeat inside a repeat")


class FormPattern:
    """Selects lexical forms: from the first tag on, or from the lemma when it begins with one.

    What follows the match is free, but a match cannot stop in the middle of the lemma.
    """

    def __init__(self, source: str, location: Location) -> None:
        self._expression = Expression(source, location, r"{}(?=<|$|[^<>]*>)")

    def find(self, lemma: str, tags: str) -> str | None:
        """The text that matches, if any. A lemma is tried as written and in lower case."""
        match = self._expression.match
        found = (match(tags) if tags else None) or match(lemma + tags)
        if found is None and not lemma.islower():
            found = match(lemma.lower() + tags)
        return None if found is None else found[0]
