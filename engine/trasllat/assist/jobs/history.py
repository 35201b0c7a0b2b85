"""Who last changed each unit of a job, so that two copies of the job can be merged.

Each opening of a job is a writer. A unit bears the stamp of the save that last changed it, and the job knows
the latest save of each writer that it includes (a version vector). So a merge can tell an older version of
a unit, which it drops, from one that was written apart, which it must not lose.
"""

import os
import time
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from trasllat.assist.jobs.alignment import Alignment, text_of
from trasllat.assist.jobs.carrying import carried, has_work, is_rewritten
from trasllat.assist.jobs.job import Job
from trasllat.assist.jobs.unit import Unit
from trasllat.formats.inline import Formatted
from trasllat.formats.skeleton import Paragraph


class Stamp(NamedTuple):
    writer: str
    time: int
    """Nanoseconds since 1970, or 0 for work that was saved before there were stamps."""


class Rival(NamedTuple):
    """Another copy's version of a unit that both copies changed. It is kept until the user decides."""

    unit: Unit
    near: int
    """The index of the unit when the rival was found."""
    stamp: Stamp

    def place_in(self, job: Job) -> int | None:
        """None if the job does not have its sentence."""
        text = text_of(self.unit)
        same = (index for index, unit in enumerate(job.units) if text_of(unit) == text)
        return min(same, key=lambda index: abs(index - self.near), default=None)


class Merge(NamedTuple):
    taken: list[int]
    """The units that now have the other copy's work."""
    unplaced: int = 0
    """How many units with work are of sentences that this version of the document lacks."""


@dataclass
class History:
    units: list[Unit] = field(default_factory=list)
    """As they were when they were last stamped."""
    stamps: list[Stamp | None] = field(default_factory=list)
    """None for a unit that nobody has changed."""
    seen: dict[str, int] = field(default_factory=dict)
    rivals: list[Rival] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)
    """The sources of the confirmations that could not be added to the memory."""
    writer: str = field(default_factory=lambda: os.urandom(6).hex())

    @classmethod
    def of(cls, job: Job) -> "History":
        """For a job that has never been saved."""
        history = cls(list(job.units), [None] * len(job.units))
        sentences = {segment.source.text for segment in job.document.segments}
        stamp = None
        for index, unit in enumerate(job.units):
            if has_work(unit) or (unit.original.text and unit.original.text not in sentences):
                history.stamps[index] = stamp = stamp or history._new_stamp()
        return history

    @property
    def last_change(self) -> int:
        return max(self.seen.values(), default=0)

    def copy(self) -> "History":
        """Another thread may read it while this one changes."""
        return History(
            list(self.units), list(self.stamps), dict(self.seen), list(self.rivals), list(self.missed)
        )

    def includes(self, other: "History") -> bool:
        return all(self._has_seen(Stamp(*save)) for save in other.seen.items())

    def note(self, job: Job) -> None:
        """Stamp the units that have changed since the last call."""
        units = job.units
        changed: Iterable[int] = job.unsaved
        if len(units) != len(self.units):
            self._new_stamp()  # a unit that is gone leaves no other trace
            pairs = Alignment(units, self.units).pairs
            changed = range(len(units))
            self.stamps = [self.stamps[pairs[index]] if index in pairs else None for index in changed]
            self.units = [self.units[pairs[index]] if index in pairs else _ABSENT for index in changed]
        for index in changed:
            if index < len(units):
                if _work_in(units[index]) != _work_in(self.units[index]):
                    self.stamps[index] = self._new_stamp()
                self.units[index] = units[index]

    def merge(self, job: Job, other: "History", is_same_document: bool, can_undo: bool) -> Merge:
        """Bring into `job` the work that only `other` has."""
        self.note(job)
        is_recut = list(map(text_of, job.units)) != list(map(text_of, other.units))
        if job.is_plain and is_same_document and is_recut and other.includes(self):
            paragraph = job.units[0].paragraph
            self.units = [replace(unit, paragraph=paragraph) for unit in other.units]
            self.stamps = list(other.stamps)
            self._merge_notes(other)
            return Merge(job.change_all(list(self.units)))
        pairs = Alignment(other.units, job.units).pairs
        taken: dict[int, Unit] = {}
        apart: list[tuple[Unit, int]] = []
        unplaced = 0
        for there, (theirs, stamp) in enumerate(zip(other.units, other.stamps, strict=True)):
            here = pairs.get(there)
            if here is None:
                if stamp and not self._has_seen(stamp) and is_same_document:
                    apart.append((theirs, there))
                elif stamp and not self._has_seen(stamp):
                    unplaced += _weight(theirs) == _BY_HAND
                continue
            unit = mine = job.units[here]
            if stamp and (takes := self._takes(here, theirs, stamp, other)) is None:
                apart.append((theirs, here))
            elif stamp and takes:
                self.stamps[here] = stamp
                if _work_in(new := carried(theirs, mine)) != _work_in(mine):
                    unit = taken[here] = new
            exported = (*mine.exported, *theirs.exported)
            if set(unit.exported) != set(exported):
                unit = replace(unit, exported=tuple(dict.fromkeys(exported)))
            if unit is not mine:
                job.unsaved.add(here)
                self.units[here] = unit
                if can_undo and here in taken:
                    taken[here] = unit
                else:
                    job.units[here] = unit
        if can_undo:
            job.change(taken)
        self._merge_notes(other)
        self.rivals += [Rival(unit, near, self._new_stamp()) for unit, near in apart]
        return Merge(list(taken), unplaced)

    def settle(self, rival: Rival) -> None:
        """The user has chosen between this version and the job's own."""
        self.rivals.remove(rival)
        self._new_stamp()

    def _takes(self, here: int, theirs: Unit, stamp: Stamp, other: "History") -> bool | None:
        """Whether their version of a unit replaces this one. None if only the user can decide."""
        mine, own = self.units[here], self.stamps[here]
        if own is None:
            return True
        knows_theirs, knows_mine = self._has_seen(stamp), other._has_seen(own)
        if knows_theirs or knows_mine:
            return knows_mine and (not knows_theirs or stamp.time > own.time)
        if _weight(mine) == _weight(theirs) == _BY_HAND and _texts_in(mine) != _texts_in(theirs):
            return None
        return (_weight(theirs), theirs.state == "confirmed", stamp.time) > (
            _weight(mine),
            mine.state == "confirmed",
            own.time,
        )

    def _merge_notes(self, other: "History") -> None:
        """A rival that a copy has seen and no longer has was settled there."""
        theirs = {rival.stamp for rival in other.rivals}
        self.rivals = [own for own in self.rivals if own.stamp in theirs or not other._has_seen(own.stamp)]
        self.rivals += [rival for rival in other.rivals if not self._has_seen(rival.stamp)]
        if not self.includes(other):
            self.missed = list(dict.fromkeys([*self.missed, *other.missed]))
        self.seen |= {writer: max(last, self.seen.get(writer, 0)) for writer, last in other.seen.items()}

    def _has_seen(self, stamp: Stamp) -> bool:
        return self.seen.get(stamp.writer, -1) >= stamp.time

    def _new_stamp(self) -> Stamp:
        """It is later than all that the job has seen, even if this computer's clock is behind."""
        self.seen[self.writer] = now = max(time.time_ns(), self.last_change + 1)
        return Stamp(self.writer, now)


_ABSENT = Unit(Paragraph(""), Formatted("\0"), Formatted("\0"))
"""Stands for the earlier version of a unit that is new."""
_NO_WORK, _PREFILLED, _BY_HAND = range(3)


def _weight(unit: Unit) -> int:
    if unit.prefilled and not is_rewritten(unit):
        return _PREFILLED
    return _BY_HAND if unit.state != "draft" or is_rewritten(unit) else int(has_work(unit))


def _work_in(unit: Unit) -> Hashable:
    target = None if unit.state == "draft" else unit.target
    return unit.original.text, unit.source, unit.choices, unit.state, unit.prefilled, target


def _texts_in(unit: Unit) -> Sequence[object]:
    return unit.source.text.split(), "" if unit.state == "draft" else unit.target.text
