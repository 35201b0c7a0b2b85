"""The checks before export."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from trasllat.assist.jobs.placing import Placed, placing_faults
from trasllat.assist.jobs.unit import Unit
from trasllat.text.forms import UNKNOWN
from trasllat.text.words import Span

_NUMBER = re.compile(r"\d+(?:[.,:'’\u00a0\u202f]\d+)*")
_WORD = re.compile(r"\w+")


class Fault(NamedTuple):
    kind: Literal["empty", "number", "formatting", "unknown", "term"]
    message: str
    span: Span | None = None
    """In the target."""


def faults_in(units: Sequence[Unit]) -> Iterator[tuple[int, Fault]]:
    return ((index, fault) for index, unit in enumerate(units) for fault in faults(unit))


def faults(unit: Unit) -> list[Fault]:
    if unit.state == "draft" and not unit.current:
        return []
    if unit.source.text.strip() and not unit.target.text.strip():
        return [Fault("empty", "The translation is empty.")]
    return [*_numbers(unit), *_formatting(unit), *_unknown_words(unit), *_terms(unit)]


def _numbers(unit: Unit) -> Iterator[Fault]:
    """Languages differ in the signs between digits, so any sign stands for any other."""
    source, target = (
        [(re.sub(r"\D", ".", match[0]), match) for match in _NUMBER.finditer(side.text)]
        for side in (unit.source, unit.target)
    )
    spare = Counter(key for key, _ in source)
    spare.subtract(key for key, _ in target)
    missing = [match[0] for key, match in dict(source).items() if spare[key] > 0]
    added = [match for key, match in dict(target).items() if spare[key] < 0]
    for match in added:
        if missing:
            yield Fault("number", f"The number {missing.pop(0)} has become {match[0]}.", match.span())
        else:
            yield Fault("number", f"The number {match[0]} is not in the source.", match.span())
    yield from (Fault("number", f"The number {number} is missing.") for number in missing)


def _formatting(unit: Unit) -> Iterator[Fault]:
    unsure = unit.unsure if unit.state != "confirmed" else ()
    for message in placing_faults(unit.source, unit.codes, Placed(unit.target, unsure)):
        yield Fault("formatting", message)


def _unknown_words(unit: Unit) -> Iterator[Fault]:
    """An unknown word with a capital is taken for a name. A guess that changes nothing counts as unknown."""
    if unit.current and any(word.mark or word.guessed for word in unit.current.words):
        for word in unit.words():
            text = unit.target.text[slice(*word.span)]
            is_copied = word.guessed and word.source and unit.source.text[slice(*word.source)] == text
            if (word.mark == UNKNOWN or is_copied) and text.islower():
                yield Fault("unknown", f"“{text}” is unknown, and was left as it is.", word.span)
            elif word.mark not in ("", UNKNOWN):
                yield Fault("unknown", f"“{text}” could not be translated or inflected.", word.span)


def _terms(unit: Unit) -> Iterator[Fault]:
    own = unit.current
    for lemma in own.lemmas if own else ():
        if own and lemma.term:
            forms = [lemma.term]
            if lemma.target == lemma.term:
                forms += [
                    " ".join(own.target.text[slice(*w.span)] for w in own.words if w.source == lemma.span)
                ]
            if not any(form and _has(unit.target.text, form) for form in forms):
                yield Fault("term", f"Your glossary translates “{lemma.source}” as “{lemma.term}”.")


def _has(text: str, term: str) -> bool:
    """Whether each word of `term` is in `text`, give or take an ending."""
    from rapidfuzz.distance import Prefix

    words = _WORD.findall(text.casefold())
    return all(
        any(Prefix.similarity(wanted, word) >= max(min(4, len(wanted)), len(wanted) - 2) for word in words)
        for wanted in _WORD.findall(term.casefold())
    )
