"""Finding one's way in a job: filters, text search, and the next doubt."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from trasllat.assist.advice.doubts import SURE
from trasllat.assist.jobs.quality import faults
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.revisions import Change
from trasllat.text.words import Span

SOURCE, TARGET = 0, 1


class Place(NamedTuple):
    unit: int
    side: int
    span: Span


def _has_doubts(unit: Unit) -> bool:
    return any(
        not doubt.decided and doubt.certainty <= SURE
        for doubt in (unit.current.doubts if unit.current else ())
    )


FILTERS: dict[str, Callable[[Unit], bool]] = {
    "all": lambda unit: True,
    "unconfirmed": lambda unit: unit.state != "confirmed",
    "draft": lambda unit: unit.state == "draft",
    "edited": lambda unit: unit.state == "edited",
    "confirmed": lambda unit: unit.state == "confirmed",
    "doubts": lambda unit: unit.state != "confirmed" and _has_doubts(unit),
    "style": lambda unit: bool(unit.current and unit.current.findings),
    "faults": lambda unit: bool(faults(unit)),
}


class Query(NamedTuple):
    text: str = ""
    sides: tuple[int, ...] = (SOURCE, TARGET)
    match_case: bool = False
    whole_words: bool = False

    def spans(self, unit: Unit, side: int) -> list[Span]:
        if not self.text or side not in self.sides:
            return []
        pattern = rf"(?<!\w){re.escape(self.text)}(?!\w)" if self.whole_words else re.escape(self.text)
        text = (unit.source, unit.target)[side].text
        return [match.span() for match in re.finditer(pattern, text, 0 if self.match_case else re.IGNORECASE)]

    def places(self, units: Sequence[Unit], indexes: Sequence[int]) -> Iterator[Place]:
        for index in indexes:
            for side in self.sides:
                yield from (Place(index, side, span) for span in self.spans(units[index], side))

    def replaced(self, unit: Unit, new: str, only: Span | None = None) -> Unit:
        """In the target. Unless case is matched, a capital that the old text began with is kept."""
        for start, end in reversed(self.spans(unit, TARGET)):
            if only in (None, (start, end)):
                raised = not self.match_case and unit.target.text[start].isupper() and self.text[0].islower()
                unit = unit.typed(Change(start, end, new[:1].upper() + new[1:] if raised else new))
        return unit


def open_doubts(units: Sequence[Unit], indexes: Sequence[int]) -> list[Place]:
    """The undecided homographs of unconfirmed units, least certain first."""
    found = [
        (doubt.certainty, Place(index, SOURCE, (doubt.start, doubt.end)))
        for index in indexes
        if units[index].state != "confirmed" and (own := units[index].current)
        for doubt in own.doubts
        if not doubt.decided
    ]
    return [place for _, place in sorted(found)]


def marked_words(units: Sequence[Unit], indexes: Sequence[int]) -> Iterator[Place]:
    """The unknown, guessed and doubtful words of unconfirmed targets."""
    for index in indexes:
        yield from (Place(index, TARGET, span) for span, _ in units[index].suspects())
