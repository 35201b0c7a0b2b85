"""The postgenerator: apostrophes, contractions and clitics, where one word's spelling depends on the next.

One pass from left to right. At each word the first rule that fits applies; later words are seen as earlier
rules have left them. Most words trigger no rule and cost one lookup.
"""

from dataclasses import replace

from trasllat.generation.spelling_rules import (
    BLOCK,
    NOTHING,
    SAME,
    UNTAGGED,
    SpellingRule,
    SpellingRules,
    WordTest,
)
from trasllat.text.blanks import PLAIN, is_silent, rehome
from trasllat.text.case import CAPITAL, LOWER, UPPER, case_of, raise_case
from trasllat.text.expressions import Match
from trasllat.text.memo import Memo
from trasllat.text.words import Segment, SurfaceWord

_Found = list[tuple[int, Match]]
"""For each word of a rule, its index and how it matched."""


class Postgenerator:
    def __init__(self, rules: SpellingRules) -> None:
        self._transparent = rules.transparent
        self._by_trigger: dict[WordTest, list[SpellingRule]] = {}
        for rule in rules.rules:
            self._by_trigger.setdefault(rule.tests[rule.trigger], []).append(rule)
        self._by_tags: Memo[str, list[WordTest]] = Memo(
            lambda tags: [
                test for test in self._by_trigger if test.tags is None or test.tags.match(tags or UNTAGGED)
            ]
        )
        self._triggered = Memo(self._rules_for)

    def __call__(self, segment: Segment[SurfaceWord]) -> Segment[SurfaceWord]:
        words = segment.words.copy()
        orphans: list[tuple[int, str]] = []
        triggered = self._triggered
        for index, word in enumerate(words):
            for rule in triggered[word.text, word.target.form.tags]:
                if found := self._fit(rule, words, index):
                    _apply(rule, found, words, orphans)
                    break
        if not orphans:
            return Segment(words, segment.trailing)
        words = [replace(word) for word in words]  # the generator's words stay as the trace shows them
        return Segment(words, rehome(words, sorted(orphans, key=lambda orphan: orphan[0]), segment.trailing))

    def _rules_for(self, word: tuple[str, str]) -> list[SpellingRule]:
        tests = [test for test in self._by_tags[word[1]] if test.match(*word)]
        return sorted(
            (rule for test in tests for rule in self._by_trigger[test]), key=lambda rule: rule.location
        )

    def _fit(self, rule: SpellingRule, words: list[SurfaceWord], trigger: int) -> _Found | None:
        index = trigger - rule.trigger
        if index < 0:
            return None
        found: _Found = []
        for test, change in zip(rule.tests, rule.changes, strict=True):
            if index > trigger and change.is_context and self._transparent:
                while index < len(words) and self._transparent.fullmatch(words[index].text):
                    index += 1
            if index >= len(words):
                return None
            word = words[index]
            match = test.match(word.text, word.target.form.tags)
            if match is None or (found and not is_silent(word.blank)):
                return None
            found.append((index, match))
            index += 1
        return found


def _apply(
    rule: SpellingRule, found: _Found, words: list[SurfaceWord], orphans: list[tuple[int, str]]
) -> None:
    def unspace(index: int, owner: int) -> None:
        """Take away the blank before a word; a line end in it moves before the word `owner`."""
        if index < len(words) and words[index].blank:
            if words[index].blank not in PLAIN:
                orphans.append((owner, words[index].blank))
            words[index] = replace(words[index], blank="")

    first = found[rule.trigger][0]
    cases = [case_of(words[index].text) for index, _ in found]
    removed = []
    for (index, match), test, change, case in zip(found, rule.tests, rule.changes, cases, strict=True):
        word = words[index]
        if change.template == NOTHING:
            removed.append(index)
        elif change.template not in (SAME, BLOCK):
            if case == CAPITAL and word.text.isupper() and UPPER in cases:
                case = UPPER
            text = test.surface.expand(match, change.template).replace("_", " ")
            text = _with_capitals(text, word.text, LOWER if test.cased else case)
            words[index] = replace(word, text=text, respelled_by=rule.location)
        elif change.join_before or change.join_after:
            words[index] = replace(word, respelled_by=rule.location)
        if change.join_before:
            unspace(index, max(0, index - 1))
        if change.join_after:
            unspace(index + 1, index)
    for index in reversed(removed):
        _remove(index, index - 1 if index > first else index + 1, words, orphans)


def _with_capitals(text: str, old: str, case: str) -> str:
    """Letters that the change left in place keep their own case."""
    if case == LOWER and old.islower():
        return text
    kept = next(
        (i for i, pair in enumerate(zip(text, old.lower(), strict=False)) if pair[0] != pair[1]), None
    )
    kept = min(len(text), len(old)) if kept is None else kept
    return raise_case(case, old[:kept] + text[kept:])


def _remove(index: int, heir: int, words: list[SurfaceWord], orphans: list[tuple[int, str]]) -> None:
    """The word `heir` absorbs a word that goes. If it comes after, it also takes its place and capital."""
    word = words[index]
    blank = word.blank
    if heir < len(words):
        absorbed = (*words[heir].absorbed, word.target, *word.absorbed)
        words[heir] = replace(words[heir], absorbed=absorbed)
        if heir > index:
            text = raise_case(LOWER if case_of(word.text) == LOWER else CAPITAL, words[heir].text)
            blank, words[heir] = words[heir].blank, replace(words[heir], blank=blank, text=text)
    del words[index]
    orphans[:] = [(owner - (owner > index), orphan) for owner, orphan in orphans]
    if blank not in PLAIN:
        orphans.append((min(index, heir), blank))
