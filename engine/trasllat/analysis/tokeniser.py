"""Cuts a run of characters with no white space into tokens, by rules that the language file gives."""

from typing import Final
from unicodedata import category, normalize

from trasllat.text.expressions import Expression, any_of
from trasllat.text.settings import Settings

LONGEST_RUN: Final = 2000
"""Characters. A longer run is no word of any language, and passes as it is."""
_NEVER: Final = r"(?!)"
_FIRST_MODIFIER: Final = "\u02b0"
"""Unicode counts one kind of apostrophe as a letter, from this block."""
_LIGATURES: Final = {code: normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}


Cut = tuple[int, int, bool]
"""A token's start and end, and whether it is a word apart from the one that it is written together with."""


class Tokeniser:
    def __init__(
        self,
        word: Expression,
        proclitic: Expression,
        enclitic: Expression,
        verbatim: list[tuple[Expression, str]],
        spellings: list[tuple[Expression, str]],
        abbreviations: frozenset[str],
        abbreviation_tags: str,
        placeholder_tags: str = "",
    ) -> None:
        """`verbatim` has numbers, addresses, punctuation and the like, which translate to themselves."""
        self.word, self.proclitic, self.enclitic = word, proclitic, enclitic
        self.verbatim = verbatim
        self.spellings = spellings
        self.abbreviations = abbreviations
        self.abbreviation_tags = abbreviation_tags
        self.placeholder_tags = placeholder_tags
        self.verbatim_tags = frozenset(
            {abbreviation_tags, placeholder_tags, *(tags for _, tags in verbatim)} - {""}
        )
        self._simple = [item for item in verbatim if item[0].is_simple]
        self._any_other = any_of([expression for expression, _ in verbatim if not expression.is_simple])

    @classmethod
    def from_settings(cls, settings: Settings, abbreviations: frozenset[str]) -> "Tokeniser":
        settings.allow(
            ["word", "proclitic", "enclitic", "verbatim", "spellings", "abbreviation", "placeholder"]
        )
        location = settings.location("spellings")
        return cls(
            settings.expression("word", r"[\p{L}\p{M}\p{N}\p{Cf}]+"),
            settings.expression("proclitic", _NEVER),
            settings.expression("enclitic", _NEVER),
            [(item.expression("pattern"), item.get("tags", str)) for item in settings.tables("verbatim")],
            [(Expression(old, location), new) for old, new in settings.mapping("spellings").items()],
            abbreviations,
            settings.get("abbreviation", str, ""),
            settings.get("placeholder", str, ""),
        )

    def cut(self, run: str) -> list[Cut]:
        """Clitics first; then the longest of a word, an abbreviation and the verbatim patterns."""
        if is_plain_word(run) or len(run) > LONGEST_RUN:
            return [(0, len(run), False)]
        cuts = []
        position = 0
        apart = False
        while position < len(run):
            enclitic = _end(self.enclitic, run, position) if position and not apart else 0
            proclitic = 0 if enclitic else _end(self.proclitic, run, position)
            end = enclitic or proclitic or self._longest(run, position)
            cuts.append((position, end, apart or bool(enclitic)))
            position, apart = end, bool(proclitic)
        return cuts

    def normalise(self, surface: str) -> str:
        """The spelling that dictionaries use: composed, with no ligatures and no invisible characters."""
        if not is_plain_word(surface) and not surface.isascii():
            surface = normalize("NFC", "".join(letter for letter in surface if category(letter) != "Cf"))
            surface = surface.translate(_LIGATURES)
        for expression, replacement in self.spellings:
            surface = expression.replace_all(surface, replacement)
        return surface

    def tags_of(self, surface: str) -> str:
        """The tags of a token that passes verbatim; empty for any other."""
        if surface.lower() in self.abbreviations:
            return self.abbreviation_tags
        return next((tags for each, tags in self._may_finish(surface, 0) if each.fullmatch(surface)), "")

    def _may_finish(self, run: str, position: int) -> list[tuple[Expression, str]]:
        """Among these are all the verbatim patterns that match from `position` to the end."""
        if self._any_other is None or self._any_other.fullmatch(run, position):
            return self.verbatim
        return self._simple

    def _longest(self, run: str, position: int) -> int:
        if position + 1 == len(run) or (end := _end(self.word, run, position)) == len(run):
            return len(run)
        stop = end or position
        while (stop := run.find(".", stop, position + 20)) >= 0:
            stop += 1
            if run[position:stop].lower() in self.abbreviations:
                end = stop
        if end:
            candidates = self._may_finish(run, position) if end == len(run) - 1 else self.verbatim
        else:
            candidates = (
                self._simple
                if self._any_other and not self._any_other.match(run, position)
                else self.verbatim
            )
        for expression, _ in candidates:
            if (match := expression.match(run, position)) and match.end() > end:
                end = match.end()
        return max(position + 1, end)


def is_plain_word(run: str) -> bool:
    """Letters alone, none of which has another spelling."""
    return run.isalpha() and (run.isascii() or max(run) < _FIRST_MODIFIER)


def _end(expression: Expression, run: str, position: int) -> int:
    match = expression.match(run, position)
    return match.end() if match and match.end() > position else 0
