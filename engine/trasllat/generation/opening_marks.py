"""Marks that open a question or an exclamation, in languages that write them."""

from collections.abc import Callable
from typing import Final

from trasllat.generation.spelling_rules import Opening, SpellingRules, WordTest
from trasllat.text.case import is_wordlike
from trasllat.text.words import SurfaceWord

_LONGEST_LABEL: Final = 8
"""In words, each sign counting as one."""
_LONGEST_HEADING: Final = 8


class OpeningMarks:
    def __init__(self, rules: SpellingRules, passes: Callable[[SurfaceWord, WordTest], bool]) -> None:
        self._rules = rules
        self._passes = passes

    def add(self, words: list[SurfaceWord], closers: list[int]) -> None:
        """Insert a mark for each of the words at `closers` that lacks one. It stands for that word."""
        size = len(words)
        for index in closers:
            closer = words[index + len(words) - size]
            for opening in self._rules.openings:
                end = index + len(words) - size
                if self._passes(closer, opening.closer) and (at := self._place(opening, words, end)) < end:
                    mark = SurfaceWord(
                        words[at].blank, opening.mark, "", closer.target, None, opening.location
                    )
                    words[at : at + 1] = mark, words[at].rewritten("", words[at].text)

    def _place(self, opening: Opening, words: list[SurfaceWord], end: int) -> int:
        """Where the mark goes, found by reading backwards; `end` if it is there already, or has no words."""
        depth = start = 0
        for index in range(end - 1, -1, -1):
            if words[index].text == opening.mark and not depth:
                return end
            depth += self._nesting(words, index)
            if depth < 0 or (not depth and (self._starts_after(words, index) or _ends_heading(words, index))):
                start = index + 1
                break
        start = self._past_label(words, start, end)
        while start < end and not is_wordlike(words[start].text) and self._nesting(words, start) >= 0:
            start += 1
        return start

    def _past_label(self, words: list[SurfaceWord], start: int, end: int) -> int:
        """An item's letter or a time is no part of the question that follows it."""
        text = ""
        for index in range(start, min(end - 1, start + _LONGEST_LABEL)):
            text += words[index].text
            if words[index + 1].blank:
                label = self._rules.label
                is_label = label is not None and label.fullmatch(text) is not None
                return (
                    index + 1
                    if is_label and (not text[-1].isalnum() or not words[index + 1].text[:1].islower())
                    else start
                )
        return start

    def _nesting(self, words: list[SurfaceWord], index: int) -> int:
        """1 for a mark that closes a quotation or bracket, -1 for one that opens it; spaces tell."""
        enclosing = self._rules.enclosing
        if enclosing is None or not self._passes(words[index], enclosing):
            return 0
        following = words[index + 1]
        touches_next = not following.blank and (
            is_wordlike(following.text) or words[index].blank or not index
        )
        if index and not words[index].blank and not (touches_next and not is_wordlike(words[index - 1].text)):
            return 0 if touches_next else 1
        return -1 if touches_next else 0

    def _starts_after(self, words: list[SurfaceWord], index: int) -> bool:
        return any(
            len(tests) <= len(words) - index
            and all(self._passes(words[index + offset], test) for offset, test in enumerate(tests))
            for tests in self._rules.starts
        )


def _ends_heading(words: list[SurfaceWord], index: int) -> bool:
    """Whether a short line ends with this word, and the next begins with a capital that is not a name's."""
    following = words[index + 1]
    if "\n" not in following.blank or not following.text[:1].isupper():
        return False
    is_short = index < _LONGEST_HEADING or any(
        "\n" in word.blank for word in words[index - _LONGEST_HEADING + 1 : index + 1]
    )
    return is_short and not following.target.form.tags.startswith("<np>")
