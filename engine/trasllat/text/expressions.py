"""Regular expressions that come from users' files: located errors, and a bound on their time.

They have the syntax of the `regex` package, which can stop a search that runs away. Most are too simple
to run away, and those go to the standard library, which compiles and matches several times faster.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from math import prod
from typing import Any, Final

from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.literals import Opening, openings
from trasllat.text.memo import Memo

SECONDS: Final = 1.0
"""The longest that one search may take."""
MOST_REPEATS: Final = 100_000
"""Counted repeats are unrolled when compiled, so their product is limited."""

SOUND: Final[dict[str, bool]] = {}
"""The expressions that are known to compile, and whether each is simple. They wait until they are used."""

Match = re.Match[str]
"""Or the `regex` package's, which is alike."""

_NONE: Final[list[int]] = []
_COUNT: Final = re.compile(r"(?<!\\)\{(\d{1,20})[,}]")
_LITERAL: Final = re.compile(r"\\.|\[\^?\]?(?:[^\]\\]|\\.)*\]|\(\?(?:[:=!]|<[=!])", re.DOTALL)
_NOT_STANDARD: Final = re.compile(r"\\[pPXK]|\[\[|--|&&|\|\||~~|\{[^\d]")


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

    def __init__(self, source: str, location: Location, suffix: str = "") -> None:
        """`suffix` is a harmless expression of the engine's that must match after the user's."""
        self.source = source
        self.location = location
        self._whole = f"(?:{source}){suffix}" if suffix else source
        self._compiled: Any = None
        self._beginnings: tuple[str, ...] = ()
        self._ran_away = False
        known = SOUND.get(self._whole)
        self.is_simple = _is_simple(source) if known is None else known
        if known is None and suffix and _unbalanced(source):
            raise error(location, "bad regular expression: unbalanced parenthesis")
        if known is None:
            self._compile()
            SOUND[self._whole] = self.is_simple

    def _compile(self) -> Any:
        if self.is_simple:
            with suppress(re.error, OverflowError):
                self._compiled = re.compile(self._whole)
                return self._compiled
        import regex

        self.is_simple = False
        try:
            if prod(max(1, int(count)) for count in _COUNT.findall(self.source)) > MOST_REPEATS:
                raise regex.error("its counted repeats are too large")
            self._compiled = regex.compile(self._whole)
        # The parser of `regex` also raises these on some malformed flags, names and deep nesting.
        except (regex.error, ValueError, LookupError, AttributeError, RecursionError, OverflowError) as cause:
            reason = getattr(cause, "msg", None) or "it cannot be read"
            raise error(self.location, f"bad regular expression: {reason}") from None
        return self._compiled

    def match(self, text: str, position: int = 0) -> Match | None:
        if not position and not text.startswith(self._beginnings or self._find_beginnings()):
            return None
        compiled = self._compiled or self._compile()
        found: Match | None = (
            compiled.match(text, position) if self.is_simple else self._timed("match", text, position)
        )
        return found

    def fullmatch(self, text: str, position: int = 0) -> Match | None:
        if not position and not text.startswith(self._beginnings or self._find_beginnings()):
            return None
        compiled = self._compiled or self._compile()
        found: Match | None = (
            compiled.fullmatch(text, position) if self.is_simple else self._timed("fullmatch", text, position)
        )
        return found

    def search(self, text: str, position: int = 0) -> Match | None:
        compiled = self._compiled or self._compile()
        found: Match | None = (
            compiled.search(text, position) if self.is_simple else self._timed("search", text, position)
        )
        return found

    def _find_beginnings(self) -> tuple[str, ...]:
        self._beginnings = tuple([opening[0] for opening in openings(self.source)])
        return self._beginnings

    def check_template(self, template: str, location: Location) -> None:
        """Raise `TrasllatError` now if `template` names a group that this expression lacks."""
        if "\\" in template:
            groups = (self._compiled or self._compile()).groups
            if any(isinstance(piece, int) and piece > groups for piece in _pieces(template) or ()):
                raise error(location, f"'{template}' names a group that '{self.source}' lacks")

    def expand(self, match: Match, template: str) -> str:
        """`template` with `\\1` and the like filled in from `match`."""
        try:
            if "\\" not in template:
                return template
            if pieces := _pieces(template):  # the standard library reads a template anew each time
                return "".join([piece if isinstance(piece, str) else match[piece] or "" for piece in pieces])
            return match.expand(template)
        except Exception:  # each of the two libraries has its own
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
        return "".join(pieces) + text[position:] if pieces else text

    def _timed(self, method: str, text: str, position: int) -> Any:
        try:
            if not self._ran_away:
                return getattr(self._compiled, method)(text, position, timeout=SECONDS)
        except (TimeoutError, MemoryError):
            self._ran_away = True  # or each further word would cost as much again
        raise error(self.location, "this regular expression takes too long; avoid a repeat inside a repeat")


def any_of(expressions: Sequence[Expression]) -> Expression | None:
    """One that matches where any of them does, since setting a search's time limit costs more than most
    searches. None if they cannot be joined."""
    sources = [each.source for each in expressions]
    scoped = [f"(?i:{source[4:]})" if source.startswith("(?i)") else f"(?:{source})" for source in sources]
    if len(scoped) > 1 and not any(re.search(r"\(\?(?![:=!]|<[=!])", source[3:]) for source in scoped):
        with suppress(TrasllatError):
            return Expression(f"(?|{'|'.join(scoped)})", expressions[0].location)
    return None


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
        self._expression = Expression(source, location, r"(?=<|$|[^<>]*>)")
        self._openings: list[Opening] | None = None
        self._reads_lemma: bool | None = None

    @property
    def openings(self) -> list[Opening]:
        if self._openings is None:
            self._openings = openings(self.source)
        return self._openings

    @property
    def reads_lemma(self) -> bool:
        if self._reads_lemma is None:
            self._reads_lemma = not all(text.startswith("<") for text, _ in self.openings)
        return self._reads_lemma

    def may_match(self, beginning: str) -> bool:
        return any(text.startswith(beginning) or beginning.startswith(text) for text, _ in self.openings)

    def match(self, text: str) -> str | None:
        for opening, rest in self.openings:
            if text.startswith(opening):
                if not rest and (len(text) == len(opening) or text[len(opening)] == "<"):
                    return opening
                found = self._expression.match(text)
                return None if found is None else found[0]
        return None

    def find(self, lemma: str, tags: str) -> str | None:
        """The text that matches, if any. A lemma is tried as written and in lower case."""
        found = self.match(tags) if tags else None
        if found is None and self.reads_lemma:
            found = self.match(lemma + tags)
            if found is None and not lemma.islower():
                return self.match(lemma.lower() + tags)
        return found


class FormClassifier:
    """Which of many patterns select a form. Few forms have a pattern that names their lemma."""

    def __init__(self, patterns: Sequence[FormPattern]) -> None:
        self._patterns = list(patterns)
        self._by_tags: Memo[str, tuple[int, ...]] = Memo(self._match_tags)
        self._by_category: Memo[str, list[int]] = Memo(self._may_match)
        self._by_lemma: dict[str, list[int]] = {}
        self._open: list[tuple[str, int]] = []
        """The patterns that can match many lemmas, each with what those begin with."""
        for index, pattern in enumerate(patterns):
            for text, rest in pattern.openings:
                lemma = text.partition("<")[0]
                if lemma != text or not rest:
                    self._by_lemma.setdefault(lemma, []).append(index)
                elif (lemma, index) not in self._open:
                    self._open.append((lemma, index))
        self._by_lemma.pop("", None)

    def matching(self, lemma: str, tags: str) -> tuple[int, ...]:
        """The indexes of the patterns that match, ascending."""
        found = self._with_lemma(self._by_tags[tags], lemma, tags)
        return found if lemma.islower() else self._with_lemma(found, lemma.lower(), tags)

    def _with_lemma(self, found: tuple[int, ...], lemma: str, tags: str) -> tuple[int, ...]:
        for index in self._by_lemma.get(lemma, _NONE):
            found = self._tried(found, index, lemma + tags)
        for beginning, index in self._open:
            if lemma.startswith(beginning):
                found = self._tried(found, index, lemma + tags)
        return found

    def _tried(self, found: tuple[int, ...], index: int, text: str) -> tuple[int, ...]:
        if index in found or self._patterns[index].match(text) is None:
            return found
        return tuple(sorted([*found, index]))

    def _match_tags(self, tags: str) -> tuple[int, ...]:
        candidates = self._by_category[tags[: tags.find(">") + 1]] if tags else _NONE
        return tuple([index for index in candidates if self._patterns[index].match(tags) is not None])

    def _may_match(self, category: str) -> list[int]:
        return [index for index, pattern in enumerate(self._patterns) if pattern.may_match(category)]
