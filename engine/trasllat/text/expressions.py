"""Regular expressions that come from users' files: located errors, and a bound on their time.

They have the syntax of the `regex` package, which can stop a search that runs away. Most are too simple
to run away, and those go to the standard library, which compiles and matches several times faster.
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from math import prod
from typing import Protocol, cast

import regex

from trasllat.text.diagnostics import Location, error
from trasllat.text.memo import Memo

SECONDS = 1.0
"""The longest that one search may take."""
MOST_REPEATS = 100_000
"""Counted repeats are unrolled when compiled, so their product is limited."""

Match = regex.Match[str]


class Search(Protocol):
    def __call__(self, text: str, position: int = 0, /) -> Match | None: ...


_COUNT = re.compile(r"(?<!\\)\{(\d{1,20})[,}]")
_LITERAL = re.compile(r"\\.|\[\^?\]?(?:[^\]\\]|\\.)*\]|\(\?(?:[:=!]|<[=!])", re.DOTALL)
_NOT_STANDARD = re.compile(r"\\[pPXK]|\[\[|--|&&|\|\||~~|\{[^\d]")


def _is_simple(source: str) -> bool:
    """Whether backtracking is bounded by a small multiple of the square of the text's length."""
    if _NOT_STANDARD.search(source):
        return False
    shape = _LITERAL.sub(lambda match: "(" if match[0][0] == "(" else "x", source)
    # Alternatives are tried one after another, so their costs add up. The two libraries differ on classes.
    apart = "(" not in shape and not re.search(r"\\[wWbBdDsS]", source)
    repeats = max(sum(map(part.count, "*+{")) for part in (shape.split("|") if apart else [shape]))
    return repeats <= 2 and shape.count("?") + shape.count("(") <= 8 and not re.search(r"\)[*+{]|\(\?", shape)


@lru_cache(maxsize=1000)
def _pieces(template: str) -> list[str | int]:
    """A template's texts and group numbers; none if it has escapes of any other kind."""
    pieces = re.split(r"\\([1-9])(?![0-9])", template)
    if "\\" in "".join(pieces):
        return []
    return [int(piece) if index % 2 else piece for index, piece in enumerate(pieces)]


class Expression:
    """`match`, `fullmatch` and `search` are those of a compiled pattern, but cannot run away."""

    match: Search
    fullmatch: Search
    search: Search

    def __init__(self, source: str, location: Location, suffix: str = "") -> None:
        """`suffix` is a harmless expression of the engine's that must match after the user's."""
        self.source = source
        self.location = location
        self._ran_away = False
        if suffix and _unbalanced(source):
            raise error(location, "bad regular expression: unbalanced parenthesis")
        whole = f"(?:{source}){suffix}" if suffix else source
        if _is_simple(source):
            with suppress(re.error, OverflowError):
                simple = cast("regex.Pattern[str]", re.compile(whole))
                self.match, self.fullmatch, self.search = simple.match, simple.fullmatch, simple.search
                return
        try:
            if prod(max(1, int(count)) for count in _COUNT.findall(source)) > MOST_REPEATS:
                raise regex.error("its counted repeats are too large")
            compiled = regex.compile(whole)
        # The parser of `regex` also raises these on some malformed flags, names and deep nesting.
        except (regex.error, ValueError, LookupError, AttributeError, RecursionError, OverflowError) as cause:
            reason = getattr(cause, "msg", None) or "it cannot be read"
            raise error(location, f"bad regular expression: {reason}") from None
        methods = compiled.match, compiled.fullmatch, compiled.search
        self.match, self.fullmatch, self.search = (partial(self._timed, method) for method in methods)

    def expand(self, match: Match, template: str) -> str:
        """`template` with `\\1` and the like filled in from `match`."""
        try:
            if "\\" not in template:
                return template
            if pieces := _pieces(template):  # the standard library reads a template anew each time
                return "".join([piece if isinstance(piece, str) else match[piece] or "" for piece in pieces])
            return match.expand(template)
        except (regex.error, re.error, IndexError):
            raise error(self.location, f"'{template}' names a group that '{self.source}' lacks") from None

    def replace(self, text: str, template: str) -> str | None:
        """`text` with the first match replaced; None if there is no match."""
        match = self.search(text)
        if match is None:
            return None
        return text[: match.start()] + self.expand(match, template) + text[match.end() :]

    def replace_all(self, text: str, template: str) -> str:
        pieces = []
        position = 0
        while position < len(text) and (match := self.search(text, position)):
            end = max(match.end(), match.start() + 1)
            pieces += [text[position : match.start()], self.expand(match, template), text[match.end() : end]]
            position = end
        return "".join(pieces) + text[position:]

    def _timed(self, method: Callable[..., Match | None], text: str, position: int = 0) -> Match | None:
        try:
            if not self._ran_away:
                return method(text, position, timeout=SECONDS)
        except (TimeoutError, MemoryError):
            self._ran_away = True  # or each further word would cost as much again
        raise error(self.location, "this regular expression takes too long; avoid a repeat inside a repeat")


def _unbalanced(source: str) -> bool:
    """Whether `source` could close the group that it is to be wrapped in."""
    depth = 0
    for character in _LITERAL.sub(lambda match: "(" if match[0][0] == "(" else "", source):
        depth += (character == "(") - (character == ")")
        if depth < 0 or character == "\\":
            return True
    return False


class FormPattern:
    """Selects lexical forms: from the first tag on, or from the lemma when it begins with one.

    What follows the match is free, but a match cannot stop in the middle of the lemma.
    """

    def __init__(self, source: str, location: Location) -> None:
        self.source = source
        self.reads_lemma = re.search(r"(?:^|\|)(?:\((?:\?:)?)*+[^<]", _outside_tags(source)) is not None
        self.match = Expression(source, location, r"(?=<|$|[^<>]*>)").match

    def find(self, lemma: str, tags: str) -> str | None:
        """The text that matches, if any. A lemma is tried as written and in lower case."""
        match = self.match
        found = match(tags) if tags else None
        if found is None and self.reads_lemma:
            found = match(lemma + tags) or (None if lemma.islower() else match(lemma.lower() + tags))
        return None if found is None else found[0]


def _outside_tags(source: str) -> str:
    return re.sub(r"<[^<>]*>", "<>", source)


class FormClassifier:
    """Which of many patterns select a form. Few forms have a pattern that names their lemma."""

    def __init__(self, patterns: Sequence[FormPattern]) -> None:
        self._patterns = patterns
        self._by_lemma = [(index, pattern) for index, pattern in enumerate(patterns) if pattern.reads_lemma]
        self._by_tags: Memo[str, tuple[int, ...]] = Memo(self._match_tags)
        self._screen: re.Pattern[str] | None = None
        plain = [pattern.source for _, pattern in self._by_lemma if self._can_be_screened(pattern.source)]
        self._unscreened = [item for item in self._by_lemma if item[1].source not in plain]
        with suppress(re.error, OverflowError):
            self._screen = re.compile("(?:" + "|".join(plain) + r")(?=<|$|[^<>]*>)") if plain else None
        if self._screen is None:
            self._unscreened = self._by_lemma

    def matching(self, lemma: str, tags: str) -> tuple[int, ...]:
        """The indexes of the patterns that match, ascending."""
        screen, found = self._screen, self._by_tags[tags]
        for text in (lemma + tags,) if lemma.islower() else (lemma + tags, lemma.lower() + tags):
            candidates = self._by_lemma if screen and screen.match(text) else self._unscreened
            if candidates and (named := [index for index, pattern in candidates if pattern.match(text)]):
                found = tuple(sorted({*found, *named}))
        return found

    def _match_tags(self, tags: str) -> tuple[int, ...]:
        return tuple([i for i, pattern in enumerate(self._patterns) if pattern.match(tags)]) if tags else ()

    @staticmethod
    def _can_be_screened(source: str) -> bool:
        return _is_simple(source) and not re.search(r"\\\d", source)
