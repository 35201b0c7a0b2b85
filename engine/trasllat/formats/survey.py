"""What is noted while a word processor's file is read, and judged at the end: its languages and omissions."""

import re
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import islice, pairwise
from typing import NamedTuple

from trasllat.formats.inline import PLACEHOLDER
from trasllat.formats.language_marks import LanguageMarks, Passage
from trasllat.formats.skeleton import LanguageMark, Markup, Paragraph, Request
from trasllat.formats.untranslated import Untranslated, warnings_about
from trasllat.text.diagnostics import Diagnostic, Location
from trasllat.text.words import Span

_WORD = re.compile(r"[^\W\d_]{3,}")
_MOST_LOOKED_UP = 200


class Place(NamedTuple):
    """A file or a part of one, and the number of a paragraph in it, which is 0 if there is none."""

    file: str
    paragraph: int = 0

    @property
    def description(self) -> str:
        return f"paragraph {self.paragraph}" if self.paragraph else ""


class Survey:
    def __init__(self, request: Request) -> None:
        self.request = request._replace(is_known=cache(request.is_known))
        self._passages: list[tuple[Passage, Paragraph, Span]] = []
        self._untranslated: list[Untranslated] = []

    def has_source_words(self, text: str) -> bool:
        """Names do not count, since translation would leave them as they are."""
        words = islice(_WORD.finditer(text), _MOST_LOOKED_UP)
        return any(self.request.is_known(word[0].lower()) for word in words)

    def leave(self, kind: str, text: str, place: Place, is_certain: bool = False) -> None:
        """Note text that stays untranslated, if it has words of the source or `is_certain` to matter."""
        if is_certain or self.has_source_words(text):
            self._untranslated.append(Untranslated(kind, text, Location(place.file), place.description))

    def note_marks(self, markup: Markup, marks: Sequence[tuple[int, LanguageMark]], place: Place) -> None:
        """Note the language `marks` of the paragraph that a `Builder` has finished as `markup`."""
        paragraph = markup[0] if len(markup) == 1 else ""
        if isinstance(paragraph, Paragraph):
            text = paragraph.text
            for (start, mark), (end, _) in pairwise([*marks, (len(text), LanguageMark())]):
                start, end = _whole_words(text, start, end)
                passage = Passage(
                    text[start:end], mark.tag, Location(place.file), mark.is_default, place.description
                )
                self._passages.append((passage, paragraph, (start, end)))

    def finish(self) -> list[Diagnostic]:
        """Keep the text of other languages out of translation, and return all the warnings."""
        for passage, paragraph, span in self._passages:
            if self._marks.keeps(self._as_judged(passage)):
                apart = [kept for kept in paragraph.kept if kept[1] <= span[0] or span[1] <= kept[0]]
                paragraph.kept = sorted([*apart, span])
        return [*self._marks.warnings, *warnings_about(dict.fromkeys(self._untranslated))]

    def becomes_target(self, tag: str, may_be_default: bool) -> bool:
        """Whether to write the target's tag for this one."""
        as_default = may_be_default or self._has_one_mark
        return self._marks.becomes_target(tag) or (as_default and self._marks.becomes_target(tag, True))

    @cached_property
    def _has_one_mark(self) -> bool:
        """A mark on all of a document's text says no more than a default does."""
        return len({passage.tag for passage, _, _ in self._passages}) == 1

    def _as_judged(self, passage: Passage) -> Passage:
        return passage._replace(is_default=True) if self._has_one_mark else passage

    @cached_property
    def _marks(self) -> LanguageMarks:
        return LanguageMarks(self.request, (self._as_judged(passage) for passage, _, _ in self._passages))


def _whole_words(text: str, start: int, end: int) -> Span:
    """The span without the blanks at its ends, and without the words that it only covers in part."""
    while 0 < start < end and text[start - 1].isalpha() and text[start].isalpha():
        start += 1
    while start < end < len(text) and text[end - 1].isalpha() and text[end].isalpha():
        end -= 1
    inner = text[start:end].replace(PLACEHOLDER, " ")
    start += len(inner) - len(inner.lstrip())
    return start, start + len(inner.strip())
