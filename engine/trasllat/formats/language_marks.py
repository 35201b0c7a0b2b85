"""Which of a document's language marks to believe. Every format follows this one policy.

Text that is marked as another language than the source is left alone. But templates and word processors put
marks on text that nobody looked at, so a mark is disbelieved when the words under it read as the source
language. A document's default, or a mark on most of its text, needs little such evidence. Any other mark
needs a lot, since two languages may share all the words of a short quotation.
"""

import re
from collections.abc import Iterable
from functools import cache
from itertools import islice
from typing import NamedTuple

from trasllat.formats.skeleton import Request
from trasllat.formats.untranslated import Untranslated, warnings_about
from trasllat.text.diagnostics import Diagnostic, Location
from trasllat.text.language_tags import primary_language

_NOT_LANGUAGE = "zxx"
"""The tag for part numbers and the like. Word processors also use it for "do not check the spelling"."""
_WORD = re.compile(r"(?<![\w@/.\\-])[^\W\d_]++(?:['’·][^\W\d_]++)*+(?![\w@/\\]|\.\w)")
_SAMPLE = 400
"""No more words of a passage than this are looked up."""
_SHORT = 4

# Evidence is the logarithm of how much likelier a word is in the source language than in a related one.
# A dictionary has nearly all the short words of its language, so a short unknown word says the most.
_KNOWN_SHORT, _KNOWN_LONG, _UNKNOWN_SHORT, _UNKNOWN_LONG = 0.5, 1.0, -3.5, -2.0
_BENEFIT_OF_DOUBT = 1.5
"""The evidence that a default starts with, since the user did ask for this document to be translated."""
_PLAIN = 5.0
"""The evidence with which one passage goes against the others that have its mark."""
_OVERWHELMING = 12.0
"""The evidence, from some twenty words, that overrules a mark which is neither a default nor widespread."""
_NEARLY_ALL = 0.8


class Passage(NamedTuple):
    """All the adjacent text of one paragraph that has one language mark."""

    text: str
    tag: str
    """The mark that holds for the text, such as `en-GB`. It is empty if there is none."""
    location: Location
    is_default: bool = False
    """Whether the text only inherits the mark from the document as a whole."""
    place: str = ""
    """Where the text is in a document that has no lines, such as "paragraph 3"."""


class LanguageMarks:
    """The verdict on the marks of one document, given all its passages, whether they are marked or not."""

    def __init__(self, request: Request, passages: Iterable[Passage]) -> None:
        self._request = request
        self._is_known = cache(request.is_known)
        self._kept: set[Passage] = set()
        self._disbelieved: dict[tuple[str, bool], bool] = {}
        worded = [passage for passage in passages if any(map(str.isalpha, passage.text))]
        groups: dict[tuple[str, bool], list[Passage]] = {}
        for passage in worded:
            if self.is_foreign(passage.tag):
                groups.setdefault(_mark(passage.tag, passage.is_default), []).append(passage)
        whole = _extent(worded)
        # Defaults come first, because a mark that repeats a wrong default deserves less belief.
        for mark in sorted(groups, key=lambda mark: not mark[1]):
            self._judge(*mark, groups[mark], widespread=2 * _extent(groups[mark]) > whole)
        self._listed = [passage for passage in worded if passage in self._kept]

    def is_other_language(self, tag: str) -> bool:
        """Whether `tag` names a language, and not the source. `und`, `zxx` and `x-none` name none."""
        return bool(primary_language(tag)) and not self._request.source.names(tag)

    def is_foreign(self, tag: str) -> bool:
        """Whether `tag` says that text is not in the source language."""
        return self.is_other_language(tag) or _is_no_language(tag)

    def keeps(self, passage: Passage) -> bool:
        """Whether this passage is to be left untranslated."""
        return passage in self._kept

    def becomes_target(self, tag: str, is_default: bool = False) -> bool:
        """Whether to write the target's tag for this mark, because most text under it is translated."""
        if not self._request.changes_language or _is_no_language(tag):
            return False
        return self._request.source.names(tag) or self._disbelieved.get(_mark(tag, is_default), False)

    @property
    def warnings(self) -> list[Diagnostic]:
        """They list the text that is left alone."""
        return warnings_about(
            Untranslated(f"text marked as '{passage.tag}'", passage.text, passage.location, passage.place)
            for passage in self._listed
        )

    def _judge(self, tag: str, is_default: bool, passages: list[Passage], widespread: bool) -> None:
        evidence = {passage: self._evidence(passage.text) for passage in passages}
        for_source = sum(max(0.0, weight) for weight in evidence.values())
        if is_default or (widespread and for_source >= _PLAIN):
            start = _BENEFIT_OF_DOUBT
        elif for_source >= _OVERWHELMING or _is_no_language(tag) or self._disbelieved.get((tag, True)):
            start = 0.0
        else:
            self._kept.update(passages)
            return
        telling = [passage for passage in passages if evidence[passage]]
        in_source = _extent(passage for passage in telling if evidence[passage] + start > 0)
        if in_source >= _NEARLY_ALL * _extent(telling) and (start or for_source >= _OVERWHELMING):
            needed = -_PLAIN
        elif in_source <= (1 - _NEARLY_ALL) * _extent(telling):
            needed = _PLAIN
        else:
            needed = 0.0
        kept = [passage for passage in passages if evidence[passage] <= needed]
        self._kept.update(kept)
        self._disbelieved[tag, is_default] = 2 * _extent(kept) < _extent(passages)

    def _evidence(self, text: str) -> float:
        """It is positive if `text` reads as the source language, and negative if it reads as another."""
        words = [match[0] for match in islice(_WORD.finditer(text), _SAMPLE)]
        # Capitals set names apart, except in a heading that has them on every word.
        has_names = any(word.islower() for word in words)
        total = 0.0
        for word in words:
            short = len(word) <= _SHORT
            if self._is_known(word):
                total += _KNOWN_SHORT if short else _KNOWN_LONG
            elif word.islower():
                total += _UNKNOWN_SHORT if short else _UNKNOWN_LONG
            elif not has_names and len(words) > 1:
                total += _UNKNOWN_LONG
        return total


def _mark(tag: str, is_default: bool) -> tuple[str, bool]:
    return tag.strip().lower().replace("_", "-"), is_default


def _is_no_language(tag: str) -> bool:
    return tag.strip().lower().partition("-")[0] == _NOT_LANGUAGE


def _extent(passages: Iterable[Passage]) -> int:
    return sum(len(passage.text) for passage in passages)
