"""The postgenerator: apostrophes, contractions and clitics, where one word's spelling depends on the next.

One pass from left to right. At each word the first rule that fits applies; later words are seen as earlier
rules have left them. Most words trigger no rule and cost one lookup.
"""

import re
from operator import attrgetter
from typing import Final

from trasllat.generation.opening_marks import OpeningMarks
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
from trasllat.text.literals import may_begin, openings
from trasllat.text.memo import Memo, remember
from trasllat.text.words import Segment, SurfaceWord

_Found = list[tuple[int, Match]]
"""For each word of a rule, its index and how it matched."""
_PLACE: Final = attrgetter("location")

_ONLY_TAGS: Final = re.compile(r"(?: ?\[\\?[<\[](?:[^\\\]]|\\.)*+\])+ ?")
_SPACE_BESIDE_TAGS: Final = re.compile(r"\A | \Z|(?<=\]) (?=\[)")


class _Known:
    """Of a written word with its tags: the rules that it triggers, and how it fared in each test."""

    __slots__ = ("_results", "closes", "rules", "tags", "text", "transparent")

    def __init__(
        self, text: str, tags: str, rules: list[SpellingRule], transparent: bool, closes: bool
    ) -> None:
        self.text = text
        self.tags = tags
        self.rules = rules
        self.transparent = transparent
        self.closes = closes
        """It may end what an opening mark begins."""
        self._results: dict[WordTest, Match | None] | None = None

    def result(self, test: WordTest) -> Match | None:
        if self._results is None:
            self._results = {}
        if test in self._results:
            return self._results[test]
        match = self._results[test] = test.match(self.text, self.tags)
        return match


class Postgenerator:
    def __init__(self, rules: SpellingRules) -> None:
        self._transparent = rules.transparent
        self._by_trigger: dict[WordTest, list[SpellingRule]] = {}
        for rule in rules.rules:
            self._by_trigger.setdefault(rule.tests[rule.trigger], []).append(rule)
        self._by_tags: Memo[str, frozenset[WordTest]] = Memo(
            lambda tags: frozenset(
                t for t in self._by_trigger if t.tags is None or t.tags.match(tags or UNTAGGED)
            )
        )
        self._openings = {test: openings(test.surface.source) for test in self._by_trigger}
        self._by_initial: Memo[str, list[WordTest]] = Memo(self._with_initial)
        self._known: dict[tuple[str, str], _Known] = {}
        self._closers = [opening.closer.surface for opening in rules.openings]
        self._marks = OpeningMarks(rules, lambda word, test: self._about(word).result(test) is not None)

    def __call__(self, segment: Segment[SurfaceWord]) -> Segment[SurfaceWord]:
        words = segment.words.copy()
        orphans: list[tuple[int, str]] = []
        known = [self._about(word) for word in words]
        if ends := [index for index, each in enumerate(known) if each.closes]:
            self._marks.add(words, ends)
            known = [self._about(word) for word in words]
        index = 0
        while index < len(words):
            for rule in self._at(index, words, known).rules:
                if found := self._fit(rule, words, known, index):
                    _apply(rule, found, words, orphans)
                    break
            index += 1
        if not orphans:
            return Segment(words, segment.trailing)
        words = [_own(words, index) for index in range(len(words))]
        return Segment(words, rehome(words, sorted(orphans, key=lambda orphan: orphan[0]), segment.trailing))

    def _with_initial(self, initial: str) -> list[WordTest]:
        initials = initial, initial.lower()[:1]
        return [test for test, known in self._openings.items() if may_begin(known, initials)]

    def _about(self, word: SurfaceWord) -> _Known:
        return self._known.get((word.text, word.target.form.tags)) or self._learn(
            word.text, word.target.form.tags
        )

    def _at(self, index: int, words: list[SurfaceWord], known: list[_Known]) -> _Known:
        """`known` was of the words before any rule changed or removed one."""
        word, found = words[index], known[index]
        if found.text != word.text or found.tags != word.target.form.tags:
            found = known[index] = self._about(word)
        return found

    def _learn(self, text: str, tags: str) -> _Known:
        small = text.lower()
        rules: list[SpellingRule] = []
        for test in self._by_initial[text[:1]]:
            if test in self._by_tags[tags] and test.surface.fullmatch(text if test.cased else small):
                own = self._by_trigger[test]
                rules = sorted(rules + own, key=_PLACE) if rules else own
        transparent = self._transparent is not None and self._transparent.fullmatch(text) is not None
        closes = any(closer.fullmatch(text) for closer in self._closers)
        return remember(self._known, (text, tags), _Known(text, tags, rules, transparent, closes))

    def _fit(
        self, rule: SpellingRule, words: list[SurfaceWord], all_known: list[_Known], trigger: int
    ) -> _Found | None:
        index = trigger - rule.trigger
        if index < 0:
            return None
        found: _Found = []
        for test in rule.tests:
            while True:
                if index >= len(words):
                    return None
                word = words[index]
                known = self._at(index, words, all_known)
                if not (known.transparent and index > trigger and rule.changes[len(found)].is_context):
                    break
                index += 1
            match = known.result(test)
            if match is None or (found and not is_silent(word.blank)):
                return None
            found.append((index, match))
            index += 1
        return found


def _own(words: list[SurfaceWord], index: int) -> SurfaceWord:
    """Put a copy in a word's place, to be changed: the generator's words stay as the trace shows them."""
    old = words[index]
    words[index] = old.rewritten(old.blank, old.text)
    return words[index]


def _apply(
    rule: SpellingRule, found: _Found, words: list[SurfaceWord], orphans: list[tuple[int, str]]
) -> None:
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
            word = _own(words, index)
            word.text = _with_capitals(text, word.text, LOWER if test.cased else case)
            word.respelled_by = rule.location
        elif change.join_before or change.join_after:
            _own(words, index).respelled_by = rule.location
        if change.join_before:
            _unspace(index, max(0, index - 1), words, orphans)
        if change.join_after:
            _unspace(index + 1, index, words, orphans)
    for index in reversed(removed):
        _remove(index, index - 1 if index > first else index + 1, words, orphans)


def _unspace(index: int, owner: int, words: list[SurfaceWord], orphans: list[tuple[int, str]]) -> None:
    """Take away the blank before a word; a line end in it moves before the word `owner`, and tags stay."""
    if index < len(words) and words[index].blank:
        blank = words[index].blank
        tags = _SPACE_BESIDE_TAGS.sub("", blank) if _ONLY_TAGS.fullmatch(blank) else ""
        if blank not in PLAIN and not tags:
            orphans.append((owner, blank))
        _own(words, index).blank = tags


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
        taker = _own(words, heir)
        taker.absorbed += (word.target, *word.absorbed)
        if heir > index:
            taker.text = raise_case(LOWER if case_of(word.text) == LOWER else CAPITAL, taker.text)
            blank, taker.blank = taker.blank, blank
    del words[index]
    orphans[:] = [(owner - (owner > index), orphan) for owner, orphan in orphans]
    if blank not in PLAIN:
        orphans.append((min(index, heir), blank))
