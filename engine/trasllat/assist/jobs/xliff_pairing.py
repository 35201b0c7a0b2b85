"""Finds the job's unit for each unit of an XLIFF file: by its source, and among repeats by its place."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff_file import FileUnit
from trasllat.assist.jobs.xliff_fingerprint import read_stamp
from trasllat.assist.memory.tmx import xml_text
from trasllat.formats.inline import PLACEHOLDER

_NUMBERED = re.compile(r"(\D*)(\d{1,9})(\D*)")


class Pairing(NamedTuple):
    entry: FileUnit
    position: int | None
    """It is None if the job has no unit, or no further unit, with this source."""
    is_sure: bool = True
    """If not, the entry may be meant for another repeat of its source."""


def source_key(text: str) -> str:
    """Sources are the same if they differ only in white space, pictures or the composition of accents."""
    return unicodedata.normalize("NFC", "".join(xml_text(text, str).replace(PLACEHOLDER, "").split()))


def pairings(entries: Sequence[FileUnit], units: Sequence[Unit]) -> list[Pairing]:
    """An entry whose source is a paragraph of the job's is taken sentence by sentence, if it marks them."""
    places: dict[str, list[int]] = {}
    for index, unit in enumerate(units):
        places.setdefault(source_key(unit.source.text), []).append(index)
    parts = (
        part
        for entry in entries
        for part in ([entry] if source_key(entry.source.text) in places else entry.segments or [entry])
    )
    return list(_Pairer([part for part in parts if source_key(part.source.text)], places, len(units)))


class _Pairer:
    """An anchor is an entry whose source occurs once in the file and once in the job."""

    def __init__(self, entries: list[FileUnit], places: dict[str, list[int]], size: int) -> None:
        self._places = places
        keys = [source_key(entry.source.text) for entry in entries]
        groups = _positions(keys)
        anchors = {
            own[0]: places[k][0] for k, own in groups.items() if len(own) == len(places.get(k, ())) == 1
        }

        def disorder(order: Sequence[int]) -> int:
            return sum(a > b for a, b in pairwise(anchors[at] for at in order if at in anchors))

        order: Sequence[int] = range(len(entries))
        numbers = _numbers(entries)
        if numbers:
            by_number = sorted(order, key=numbers.__getitem__)
            are_places = max(numbers) - min(numbers) < size
            if disorder(by_number) < disorder(order) + are_places:
                order = by_number
        self._is_in_order = not disorder(order)
        self._entries = [entries[at] for at in order]
        self._groups = _positions([keys[at] for at in order])
        self._anchors = [(position, anchors[at]) for position, at in enumerate(order) if at in anchors]
        are_ours = numbers and all(numbers[at] == index + 1 for at, index in anchors.items())
        self._named = [numbers[at] - 1 if are_ours else -1 for at in order]
        """The index in the job that each entry's number names, if the anchors' numbers name theirs."""

    def __iter__(self) -> Iterator[Pairing]:
        for key, positions in self._groups.items():
            entries = [self._entries[position] for position in positions]
            indexes, named = self._places.get(key, []), [self._named[position] for position in positions]
            are_alike = len({entry.target and entry.target.text for entry in entries}) == 1
            if set(named) <= set(indexes):
                yield from map(Pairing, entries, named)
            elif len(entries) == len(indexes) and (self._is_in_order or are_alike):
                yield from map(Pairing, entries, indexes)
            elif indexes and are_alike:
                yield from (Pairing(entries[0], index) for index in indexes)
            else:
                yield from self._by_neighbours(positions, indexes)

    def _by_neighbours(self, positions: list[int], indexes: list[int]) -> Iterator[Pairing]:
        """A repeat belongs as far from the anchor before or after it as it lies in the file."""
        free = dict.fromkeys(indexes)
        rest = []
        for position in positions:
            after = bisect_left(self._anchors, (position, 0))
            near = sorted(self._anchors[max(0, after - 1) : after + 1], key=lambda a: abs(a[0] - position))
            if fitting := [index + position - at for at, index in near if index + position - at in free]:
                del free[fitting[0]]
                yield Pairing(self._entries[position], fitting[0], self._is_in_order)
            else:
                rest.append(self._entries[position])
        spare = iter(free)
        yield from (Pairing(entry, next(spare, None), False) for entry in rest)


def _positions(keys: list[str]) -> dict[str, list[int]]:
    positions: dict[str, list[int]] = {}
    for position, key in enumerate(keys):
        positions.setdefault(key, []).append(position)
    return positions


def _numbers(entries: list[FileUnit]) -> list[int]:
    """The entries' numbers, from our own stamps or from ids such as `7` or `tu-7`. It is empty without."""
    stamps = [read_stamp(entry.extradata) for entry in entries]
    numbers = [stamp.number for stamp in stamps if stamp]
    if len(numbers) < len(entries):
        ids = [found for entry in entries if (found := _NUMBERED.fullmatch(entry.id))]
        numbers = [int(found[2]) for found in ids] if len({found.group(1, 3) for found in ids}) == 1 else []
    return numbers if len(set(numbers)) == len(entries) else []
