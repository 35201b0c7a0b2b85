"""Cuts a run of characters with no white space into tokens, by rules that the language file gives."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from unicodedata import category, normalize

from trasllat.text.expressions import Expression
from trasllat.text.settings import Settings

LONGEST_RUN = 2000
"""Characters. A longer run is no word of any language, and passes as it is."""
_NEVER = r"(?!)"
_FIRST_MODIFIER = "\u02b0"
"""Unicode counts one kind of apostrophe as a letter, from this block."""
_LIGATURES = {code: normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}


class Cut(NamedTuple):
    start: int
    end: int
    apart: bool
    """A clitic boundary lies before it: the words are written together, but are two."""


@dataclass
class Tokeniser:
    word: Expression
    proclitic: Expression
    enclitic: Expression
    verbatim: list[tuple[Expression, str]]
    """Numbers, addresses, punctuation and the like, each with its tags. They translate to themselves."""
    spellings: list[tuple[Expression, str]]
    abbreviations: frozenset[str]
    abbreviation_tags: str

    @classmethod
    def from_settings(cls, settings: Settings, abbreviations: frozenset[str]) -> "Tokeniser":
        settings.allow(["word", "proclitic", "enclitic", "verbatim", "spellings", "abbreviation"])
        location = settings.location("spellings")
        return cls(
            settings.expression("word", r"[\p{L}\p{M}\p{N}\p{Cf}]+"),
            settings.expression("proclitic", _NEVER),
            settings.expression("enclitic", _NEVER),
            [(item.expression("pattern"), item.get("tags", str)) for item in settings.tables("verbatim")],
            [(Expression(old, location), new) for old, new in settings.mapping("spellings").items()],
            abbreviations,
            settings.get("abbreviation", str, ""),
        )

    @cached_property
    def verbatim_tags(self) -> frozenset[str]:
        return frozenset({self.abbreviation_tags, *(tags for _, tags in self.verbatim)} - {""})

    def cut(self, run: str) -> Iterator[Cut]:
        """Clitics first; then the longest of a word, an abbreviation and the verbatim patterns."""
        if (run.isalpha() and max(run) < _FIRST_MODIFIER) or len(run) > LONGEST_RUN:
            yield Cut(0, len(run), False)
            return
        position = 0
        apart = False
        while position < len(run):
            enclitic = _end(self.enclitic, run, position) if position and not apart else 0
            proclitic = 0 if enclitic else _end(self.proclitic, run, position)
            end = enclitic or proclitic or self._longest(run, position)
            yield Cut(position, end, apart or bool(enclitic))
            position, apart = end, bool(proclitic)

    def normalise(self, surface: str) -> str:
        """The spelling that dictionaries use: composed, with no ligatures and no invisible characters."""
        if not surface.isascii():
            surface = normalize("NFC", "".join(letter for letter in surface if category(letter) != "Cf"))
            surface = surface.translate(_LIGATURES)
        for expression, replacement in self.spellings:
            surface = expression.replace_all(surface, replacement)
        return surface

    def tags_of(self, surface: str) -> str:
        """The tags of a token that passes verbatim; empty for any other."""
        if surface.lower() in self.abbreviations:
            return self.abbreviation_tags
        return next((tags for expression, tags in self.verbatim if expression.fullmatch(surface)), "")

    def _longest(self, run: str, position: int) -> int:
        if position + 1 == len(run) or (end := _end(self.word, run, position)) == len(run):
            return len(run)
        stop = end or position
        while (stop := run.find(".", stop, position + 20)) >= 0:
            stop += 1
            if run[position:stop].lower() in self.abbreviations:
                end = stop
        for expression, _ in self.verbatim:
            if (match := expression.match(run, position)) and match.end() > end:
                end = match.end()
        return max(position + 1, end)


def _end(expression: Expression, run: str, position: int) -> int:
    match = expression.match(run, position)
    return match.end() if match and match.end() > position else 0
