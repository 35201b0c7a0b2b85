"""Text that a document holds in several places, which must agree in the translation as they did before.

A word processor refreshes a field from the place where its text is stored, so translating what is shown is
not enough. Such text has one segment, and every other place gets a copy of that segment's target.
"""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from trasllat.formats.inline import OBJECT, Formatted
from trasllat.formats.placement import completed
from trasllat.formats.skeleton import Code, Markup, Paragraph, paragraphs_in
from trasllat.formats.survey import Place, Survey

LABEL = "label"
"""The group that the words of numbering labels are shared in, such as "Article" in "Article 1"."""
FIELD_RESULT = "the result of a field"

_Targets = Mapping[Paragraph, Formatted]
_CORE = re.compile(r"\w(?:.*\w)?", re.DOTALL)
_MOST_ANCHORS = 4
"""A name has a start and an end. Only a damaged document gives it more."""


class _Cut(NamedTuple):
    """The start or the end of a code, or of the paragraph if `code` is None."""

    code: int | None
    is_end: bool


class _Stretch(NamedTuple):
    paragraph: Paragraph
    start: _Cut = _Cut(None, False)
    end: _Cut = _Cut(None, True)


class Copies:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._originals: dict[tuple[Hashable, str], Paragraph] = {}
        self._shared: dict[Paragraph, Paragraph] = {}
        self._continuations: dict[Paragraph, Paragraph] = {}
        self._anchors: dict[str, list[Code]] = {}
        self._shown: dict[Code, str | Paragraph] = {}
        self._references: list[tuple[Paragraph, str, Place]] = []
        self._followed: dict[Paragraph, _Stretch] = {}
        self._labelled: dict[Paragraph, list[Paragraph]] = {}

    def share(self, paragraph: Paragraph, group: Hashable) -> None:
        """Of the paragraphs of a `group` that have one text, the first is translated and the rest copy it."""
        original = self._originals.setdefault((group, paragraph.text), paragraph)
        if original is not paragraph:
            paragraph.is_copy = True
            self._shared[paragraph] = original

    def continue_in(self, first: Paragraph, later: Paragraph) -> None:
        """`later` holds the end of the text of `first`, and is emptied when that is written anew."""
        later.is_copy = True
        self._continuations[later] = first

    def anchor(self, name: str, code: Code) -> None:
        """References to `name` repeat text that begins or ends at `code`."""
        self._anchors.setdefault(name.casefold(), []).append(code)

    def show(self, code: Code, text: str | Paragraph) -> None:
        """Note what an object displays, since a reference to the text around it repeats that too."""
        self._shown[code] = text
        code.shown = text if isinstance(text, str) else text.text

    def refer(self, result: Paragraph, name: str, place: Place) -> None:
        """`result` is what a field displays. It may repeat the text at the anchors of `name`."""
        result.is_copy = True
        self._references.append((result, name.casefold(), place))

    def resolve(self, parts: Sequence[Markup]) -> None:
        """Find what each field repeats. One that repeats nothing is reported as untranslated."""
        if not self._references:
            return
        paragraphs = [paragraph for part in parts for paragraph in paragraphs_in(part)]
        homes = {code: (own, number) for own in paragraphs for number, code in enumerate(own.codes)}
        by_text = {_key(self._text(_Stretch(own), {})): _Stretch(own) for own in reversed(paragraphs)}
        labels = {text.casefold(): own for (group, text), own in self._originals.items() if group == LABEL}
        at_anchors: dict[str, dict[str, _Stretch]] = {}
        for result, name, place in self._references:
            if name not in at_anchors:
                anchors = [homes[code] for code in self._anchors.get(name, ()) if code in homes]
                at_anchors[name] = {_key(self._text(own, {})): own for own in _stretches(anchors)}
            key = _key(result.text)
            words = {word.strip().casefold() for word in re.findall(r"[^\W\d_][^\d.]+", result.text)}
            if stretch := at_anchors[name].get(key) or by_text.get(key):
                self._followed[result] = stretch
            elif words and words <= labels.keys():
                self._labelled[result] = [labels[word] for word in sorted(words)]
            else:
                self._survey.leave(FIELD_RESULT, result.text, place)

    def added_to(self, changed: _Targets) -> _Targets:
        """The targets of the paragraphs that have `changed`, and those of their copies."""
        targets = dict(changed)

        def write(copy: Paragraph, text: str) -> None:
            if text != copy.text:
                source = Formatted(copy.text, tuple(copy.inlines))
                targets[copy] = completed(source, copy.codes, source.edited(text))

        for copy, original in self._shared.items():
            if original in changed:
                write(copy, changed[original].text)
        for result, stretch in self._followed.items():
            old, new = _core(self._text(stretch, {})), _core(self._text(stretch, targets))
            if (shown := _core(result.text)) and new and new != old:
                write(result, result.text.replace(shown, _in_case(shown, old, new), 1))
        for result, labels in self._labelled.items():
            text = result.text
            for label in labels:
                if label in changed and (found := re.search(re.escape(label.text), text, re.IGNORECASE)):
                    text = text.replace(found[0], _in_case(found[0], label.text, changed[label].text))
            write(result, text)
        emptied = (later for later, first in self._continuations.items() if first in targets)
        return targets | dict.fromkeys(emptied, Formatted(""))

    def _text(self, stretch: _Stretch, targets: _Targets) -> str:
        """The text of `stretch` as a reader sees it, with what its objects display."""
        paragraph = stretch.paragraph
        text, inlines = targets.get(paragraph) or (paragraph.text, paragraph.inlines)
        spans: dict[int | None, tuple[int, int]] = {code: (start, end) for start, end, code in inlines}
        spans[None] = 0, len(text)
        start, end = (spans.get(cut.code, spans[None])[cut.is_end] for cut in (stretch.start, stretch.end))
        letters = list(text)
        for first, last, number in inlines:
            if first < last and paragraph.codes[number].kind == OBJECT:
                shown = self._shown.get(paragraph.codes[number], "")
                letters[first] = shown if isinstance(shown, str) else targets.get(shown, shown).text
        return "".join(letters[start:end])


def _stretches(anchors: Sequence[tuple[Paragraph, int]]) -> Iterator[_Stretch]:
    """What a reference to these anchors may repeat. Of those with the same text, the last is the surest."""
    for paragraph in dict.fromkeys(paragraph for paragraph, _ in anchors[:_MOST_ANCHORS]):
        numbers = [number for own, number in anchors[:_MOST_ANCHORS] if own is paragraph]
        cuts = [_Cut(number, is_end) for number in numbers for is_end in (False, True)]
        whole = _Stretch(paragraph)
        yield from (whole._replace(start=cut) for cut in cuts)
        yield from (whole._replace(end=cut) for cut in cuts)
        yield from (_Stretch(paragraph, start, end) for start, end in combinations(cuts, 2))
        yield whole


def _core(text: str) -> str:
    """The text from its first letter or digit to its last."""
    found = _CORE.search(text)
    return found[0] if found else ""


def _key(text: str) -> str:
    return " ".join(_core(text).split()).casefold()


def _in_case(shown: str, old: str, new: str) -> str:
    """A field may show the text `old` in small letters or in capitals, and then does the same to `new`."""
    if shown != old:
        for change in (str.lower, str.upper, str.capitalize):
            if shown == change(old):
                return change(new)
    return new
