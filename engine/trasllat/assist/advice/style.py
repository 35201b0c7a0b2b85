"""The style assistant: rules of a controlled language, from the source language's `style` file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from trasllat.assist.advice.alternatives import Homograph
from trasllat.assist.revisions import Change
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.case import case_of, is_wordlike, raise_case
from trasllat.text.diagnostics import did_you_mean, error
from trasllat.text.expressions import Expression
from trasllat.text.settings import Settings
from trasllat.text.words import BilingualWord, SourceWord, Span
from trasllat.transfer.selection import Words

FORMAT = 1
_TESTS = ("words", "text", "longer-than", "check")
_CHECKS = ("homograph", "polysemy", "spelling")
_DOUBTFUL = 0.8
"""A homograph is reported if the reading in use is at most this likely."""


class Finding(NamedTuple):
    """Offsets count from the start of the segment."""

    span: Span
    rule: str
    explanation: str
    fixes: tuple[Change, ...] = ()


class _Hit(NamedTuple):
    span: Span
    detail: str = ""
    fixes: Sequence[str] = ()


class _Item(NamedTuple):
    words: Words
    repeat: str
    """`?` or `*`, if it may be left out or repeated."""
    is_context: bool


@dataclass
class _Rule:
    name: str
    explanation: str
    fixes: list[str]
    items: list[_Item]
    text: Expression | None
    longest: int
    check: str
    among: Words | None


class Style:
    def __init__(self, rules: Sequence[_Rule] = ()) -> None:
        self.rules = rules

    def findings(self, pair: Pair, segment: SegmentTranslation, doubts: Sequence[Homograph]) -> list[Finding]:
        """Of two rules that find the very same words, the first speaks. Text left untranslated is spared."""
        found: dict[Span, Finding] = {}
        spared = [choice for choice in segment.choices if choice.untranslated]
        for rule in self.rules:
            for (start, end), detail, fixes in _hits(rule, pair, segment, doubts):
                if any(own.start <= segment.start + start < segment.start + end <= own.end for own in spared):
                    continue
                text = segment.source[start:end]
                said = rule.explanation.replace("{detail}", detail).replace("{text}", " ".join(text.split()))
                changes = tuple(Change(start, end, raise_case(case_of(text), fix)) for fix in fixes)
                found.setdefault((start, end), Finding((start, end), rule.name, said, changes))
        return sorted(found.values())


def style_of(pair: Pair) -> Style:
    """It has no rules if the source language names no file."""
    file = pair.modules.source().file("style", pair.modules.sources)
    return read_style(file.text, file.path) if file else Style()


def read_style(text: str, file: str) -> Style:
    settings = Settings.parse(text, file, FORMAT)
    settings.allow(("format", "sets", "rule"))
    sets: dict[str, Words] = {}
    for name, members in settings.mapping("sets").items():
        sets[name] = _words(members.split(), settings.table("sets"), name, sets)
    return Style([_rule(table, sets) for table in settings.tables("rule")])


def _words(members: Sequence[str], settings: Settings, key: str, sets: dict[str, Words]) -> Words:
    words = Words()
    for member in members:
        words.add(member, settings.location(key), sets)
    return words


def _rule(table: Settings, sets: dict[str, Words]) -> _Rule:
    table.allow(("name", "explanation", "fix", "among", *_TESTS))
    name, check = table.get("name", str), table.get("check", str, "")
    if sum(test in table for test in _TESTS) != 1:
        raise error(table.location("name"), f"the rule '{name}' needs exactly one of {', '.join(_TESTS)}")
    if "check" in table and check not in _CHECKS:
        hint = did_you_mean(check, _CHECKS) or f"; the checks are {', '.join(_CHECKS)}"
        raise error(table.location("check"), f"there is no check '{check}'{hint}")
    items = []
    for field in table.get("words", str, "").split():
        repeat = field[-1] if len(field) > 1 and field[-1] in "?*" else ""
        field = field.removesuffix(repeat)
        is_context = len(field) > 2 and field[0] + field[-1] == "[]"
        items.append(
            _Item(_words([field[1:-1] if is_context else field], table, "words", sets), repeat, is_context)
        )
    return _Rule(
        name,
        " ".join(table.get("explanation", str).split()),
        table.strings("fix"),
        items,
        table.expression("text") if "text" in table else None,
        table.get("longer-than", int, 0),
        check,
        _words(table.get("among", str).split(), table, "among", sets) if "among" in table else None,
    )


def _hits(
    rule: _Rule, pair: Pair, segment: SegmentTranslation, doubts: Sequence[Homograph]
) -> Iterator[_Hit]:
    source = segment.source
    if rule.items:
        yield from (_Hit(span, "", rule.fixes) for span in _sequences(rule.items, segment.source_words))
    elif rule.text:
        position = 0
        while position < len(source) and (match := rule.text.search(source, position)):
            yield _Hit(match.span(), "", [rule.text.expand(match, fix) for fix in rule.fixes])
            position = max(match.end(), match.start() + 1)
    elif rule.longest:
        if (size := sum(map(is_wordlike, source.split()))) > rule.longest:
            yield _Hit((len(source) - len(source.lstrip()), len(source.rstrip())), str(size))
    elif rule.check:
        allowed = {
            (w.start, w.end) for w in segment.source_words if not rule.among or rule.among.holds[w.form]
        }
        yield from (hit for hit in _checked(rule.check, pair, segment, doubts) if hit.span in allowed)


def _checked(
    check: str, pair: Pair, segment: SegmentTranslation, doubts: Sequence[Homograph]
) -> Iterator[_Hit]:
    if check == "homograph":
        for start, end, certainty, decided in doubts:
            if not decided and certainty <= _DOUBTFUL:
                yield _Hit((start - segment.start, end - segment.start), f"{certainty:.0%}")
    elif check == "spelling":
        for token in segment.graph.tokens:
            if token.analysis.surface.islower() and (near := pair.modules.suggestions(token.analysis)):
                yield _Hit((token.start, token.end), "", [word for word, _ in near[:3]])
    else:
        for word in segment.rows_of(BilingualWord)[-1]:
            span = segment.start + word.source.start, segment.start + word.source.end
            senses = {
                form.lemma + form.tail: entry.sense
                for form, entry in word.equivalents
                if entry and not entry.variety and not entry.domain
            }
            is_settled = word.selected_by or any(choice.overlaps(*span) for choice in segment.choices)
            if len(senses) > 1 and len(set(senses.values())) > 1 and not is_settled:
                listed = (f"{lemma} ({sense})" if sense else lemma for lemma, sense in senses.items())
                yield _Hit((word.source.start, word.source.end), ", ".join(listed))


def _sequences(items: Sequence[_Item], words: Sequence[SourceWord]) -> Iterator[Span]:
    """The longest matches that do not overlap, without their context."""
    start = 0
    while start < len(words):
        # Each way of matching so far: the next word, and the span of the words that are not context.
        ways: dict[int, Span | None] = {start: None}
        for item in items:
            following = dict(ways) if item.repeat else {}
            for index, span in ways.items():
                while index < len(words) and item.words.holds[words[index].form]:
                    if not item.is_context:
                        span = span[0] if span else words[index].start, words[index].end
                    index += 1
                    following.setdefault(index, span)
                    if item.repeat != "*":
                        break
            if not (ways := following):
                break
        end = max(ways, default=start)
        if found := ways.get(end):
            yield found
        start = max(end, start + 1)
