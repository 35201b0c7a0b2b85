"""Warnings about the text that a document shows, but that is left untranslated."""

from collections.abc import Iterable
from typing import NamedTuple

from trasllat.formats.inline import PLACEHOLDER
from trasllat.text.diagnostics import Diagnostic, Location, warning

MOST_LISTED = 10
"""Of each kind of text, this many places get a warning of their own. One more warning counts the rest."""
_LONGEST_EXCERPT = 50


class Untranslated(NamedTuple):
    kind: str
    """What the text is, as the subject of a sentence: "the text of a formula"."""
    text: str
    location: Location
    place: str = ""
    """Where the text is in a document that has no lines, such as "paragraph 3"."""


def warnings_about(texts: Iterable[Untranslated]) -> list[Diagnostic]:
    by_kind: dict[str, list[Untranslated]] = {}
    for own in texts:
        by_kind.setdefault(own.kind, []).append(own)
    warnings = []
    for found in by_kind.values():
        for index, (kind, text, location, place) in enumerate(found[: MOST_LISTED + 1]):
            where = f" ({place})" if place else ""
            later = len(found) - index - 1 if index == MOST_LISTED else 0
            rest = f", and so is such text in {later} more {'places' if later > 1 else 'place'}" * bool(later)
            warnings.append(
                warning(location, f'{kind} is left untranslated{where}: "{_excerpt(text)}"{rest}')
            )
    return warnings


def _excerpt(text: str) -> str:
    line = " ".join(text.replace(PLACEHOLDER, " ").split()).strip('"“”«»')
    line = "".join(filter(str.isprintable, line[: 2 * _LONGEST_EXCERPT]))
    return line if len(line) <= _LONGEST_EXCERPT else line[:_LONGEST_EXCERPT].rsplit(" ", 1)[0] + "…"
