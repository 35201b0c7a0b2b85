"""A choice that the user makes for the whole document, and the words that it reaches in each unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from trasllat.assist.advice.alternatives import with_choice
from trasllat.assist.jobs.rendering import Lemma, Rendering
from trasllat.text.choices import Choice
from trasllat.text.forms import parse_form
from trasllat.text.words import Span

if TYPE_CHECKING:
    from trasllat.assist.jobs.unit import Unit


@dataclass(frozen=True)
class DocumentChoice:
    """An equivalent reaches every form of its word. Any other choice reaches the same spelling."""

    choice: Choice
    """As it was made, in one unit."""
    spelling: str
    lemma: str = ""
    """The source lemma in lower case, if the choice is of an equivalent."""
    expression: str = ""
    """The multiword that the chosen word was part of, in lower case."""
    is_name: bool = False
    """It is a word with a capital that is to stay untranslated, so the common word is not meant."""
    replaced: tuple[Choice, ...] = ()
    """The earlier choices at that word. The user has changed their mind about these everywhere."""

    @classmethod
    def made_in(cls, unit: "Unit", choice: Choice) -> "DocumentChoice":
        span = choice.start, choice.end
        spelling = unit.source.text[slice(*span)]
        lemmas = unit.current.lemmas if unit.current else []
        here = (lemma for lemma in lemmas if lemma.span == span)
        named = (lemma.source.lower() for lemma in here if _key_for(choice, lemma) is not None)
        return cls(
            choice,
            spelling,
            next(named, ""),
            _expression_around(unit, span),
            choice.untranslated and not spelling.islower(),
            _displaced(unit.choices, choice),
        )

    def applied(self, unit: "Unit") -> "Unit":
        """`unit` with this choice, except where the user typed over the word or chose otherwise.

        Only a unit's translation tells which words it has, so a unit without one awaits the choice.
        """
        if not unit.current:
            return replace(unit, awaited=(*unit.awaited, self))
        choices = unit.choices
        for own in self._occurrences(unit, unit.current):
            if own not in choices and not self._must_spare(unit, unit.current, own):
                choices = with_choice(choices, own)
        return unit if choices == unit.choices else unit.choosing(choices)

    def holds_in(self, unit: "Unit") -> bool | None:
        """Whether a translated unit has this choice. None if it does not have the word."""
        found = list(self._occurrences(unit, unit.current)) if unit.current else []
        made = {(choice.start, choice.end, _meaning(choice)) for choice in unit.choices}
        return any((own.start, own.end, _meaning(own)) in made for own in found) if found else None

    def _occurrences(self, unit: "Unit", rendering: Rendering) -> Iterator[Choice]:
        """The choice as each of its words in `unit` takes it."""
        if self.lemma:
            for lemma in rendering.lemmas:
                if lemma.source.lower() == self.lemma and (key := _key_for(self.choice, lemma)) is not None:
                    yield Choice(*lemma.span, equivalent=key)
            return
        words = r"\s+".join(map(re.escape, self.spelling.split()))
        for match in re.finditer(rf"(?<!\w){words}(?!\w)", unit.source.text, re.IGNORECASE) if words else ():
            is_common_word = self.is_name and match[0].islower()
            if not is_common_word and _expression_around(unit, match.span()) in ("", self.expression):
                reading = self.choice.reading
                if reading and match[0][0].isupper() != self.spelling[0].isupper():
                    reading = (str.upper if match[0][0].isupper() else str.lower)(reading[0]) + reading[1:]
                yield replace(self.choice, start=match.start(), end=match.end(), reading=reading)

    def _must_spare(self, unit: "Unit", rendering: Rendering, choice: Choice) -> bool:
        if any(kept.overlaps(choice.start, choice.end) for kept in unit.kept):
            return True
        if unit.state == "draft":  # its choices were all made for the whole document
            return False
        given_up = {_meaning(old) for old in (*self.replaced, choice)}
        if any(_meaning(old) not in given_up for old in _displaced(unit.choices, choice)):
            return True
        drafted, remaining = (
            any(word.source and choice.overlaps(*word.source) for word in words)
            for words in (rendering.words, unit.words())
        )
        return drafted and not remaining


def _key_for(choice: Choice, lemma: Lemma) -> str | None:
    """The equivalent of `lemma` that `choice` names, with the tags of this form of the word."""
    if choice.equivalent is None:
        return None
    tags = set(parse_form(choice.equivalent).tag_names)
    same = [key for key in lemma.equivalents if _entry(key) == _entry(choice.equivalent)]
    return max(same, key=lambda key: len(tags.intersection(parse_form(key).tag_names)), default=None)


def _entry(key: str) -> tuple[str, str]:
    """What all the forms of an equivalent share: its lemma and its category."""
    form = parse_form(key.lower())
    return form.lemma + form.tail, form.category


def _meaning(choice: Choice) -> object:
    """What a choice decides, whatever the place, the capitals and the inflection of its word."""
    entry = None if choice.equivalent is None else _entry(choice.equivalent)
    return (choice.reading or "").lower(), entry, choice.untranslated, choice.variety


def _displaced(choices: tuple[Choice, ...], choice: Choice) -> tuple[Choice, ...]:
    remaining = with_choice(choices, choice)[:-1]
    return tuple(old for old in choices if old not in remaining)


def _expression_around(unit: "Unit", span: Span) -> str:
    """The multiword of which `span` is only a part, if the unit's translation has one."""
    for lemma in unit.current.lemmas if unit.current else ():
        start, end = lemma.span
        if start <= span[0] and span[1] <= end and lemma.span != span:
            words = unit.source.text[start:end].lower().split()
            if len(words) > 1:
                return " ".join(words)
    return ""
