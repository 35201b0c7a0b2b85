"""Long lists and tables of plain data that load at once, because an item is unpacked when it is asked for."""

import marshal
from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate
from typing import Final, Generic, TypeVar

T = TypeVar("T")

_MOST_UNPACKED: Final = 6000
_LOAD: Final = marshal.loads

_OFFSET: Final = 4
"""Bytes."""
GROUPED: Final = 3
"""An index keeps together the keys that share this many first characters."""

Packed = bytes | memoryview
"""Where each piece starts and the last one ends, and then the pieces."""


def joined(pieces: list[bytes]) -> bytes:
    offsets = accumulate(map(len, pieces), initial=_OFFSET * (len(pieces) + 1))
    return b"".join([array("I", offsets).tobytes(), *pieces])


def pieces_of(packed: Packed) -> list[memoryview]:
    """What was `joined`, without a copy."""
    data, offsets = memoryview(packed), _offsets(packed)
    return [data[offsets[n] : offsets[n + 1]] for n in range(len(offsets) - 1)]


def _offsets(packed: Packed) -> memoryview:
    data = memoryview(packed)
    return data[: data[:_OFFSET].cast("I")[0]].cast("I")


def pack(items: Iterable[object]) -> bytes:
    return joined([marshal.dumps(item) for item in items])  # type: ignore[arg-type]


def pack_index(table: Mapping[str, object]) -> bytes:
    groups: dict[str, dict[str, object]] = {}
    for key, value in table.items():
        groups.setdefault(key[:GROUPED], {})[key] = value
    return pack([{beginning: place for place, beginning in enumerate(groups, 1)}, *groups.values()])


_NO_ITEMS: Final = pack([])
_NO_KEYS: Final = pack_index({})


class Shelf(Generic[T]):
    def __init__(self, items: Iterable[T] = (), packed: Packed = _NO_ITEMS) -> None:
        """The `packed` items come first."""
        self._data = memoryview(packed)
        self._offsets = _offsets(packed)
        self._items: list[T | None] = [None] * (len(self._offsets) - 1)
        self._items.extend(items)
        self._unpacked: list[int] = []
        """Which of the packed ones are in `_items` too. They are dropped when they grow many."""

    def __len__(self) -> int:
        return len(self._items)

    def at(self, index: int) -> T:
        item = self._items[index]
        if item is None:
            if len(self._unpacked) >= _MOST_UNPACKED:
                dropped, self._unpacked = self._unpacked, []
                for old in dropped:
                    self._items[old] = None
            item = self._items[index] = self.read(index)
            self._unpacked.append(index)
        return item

    def read(self, index: int) -> T:
        """Like `at`, for an item that is not worth keeping."""
        item = self._items[index]
        if item is not None:
            return item
        unpacked: T = _LOAD(self._data[self._offsets[index] : self._offsets[index + 1]])
        return unpacked

    def put(self, index: int, item: T) -> None:
        self._items[index] = item
        self._unpacked = [other for other in self._unpacked if other != index]

    def add(self, item: T) -> int:
        self._items.append(item)
        return len(self._items) - 1

    def all(self) -> list[T]:
        return [self.read(index) for index in range(len(self._items))]

    def copy(self) -> "Shelf[T]":
        other: Shelf[T] = Shelf((), self._data)
        other._items = self._items.copy()
        other._unpacked = self._unpacked.copy()
        return other


class Index(Generic[T]):
    def __init__(self, packed: Packed = _NO_KEYS) -> None:
        self._groups: Shelf[dict[str, T]] = Shelf((), packed)
        self._places: dict[str, int] = Shelf[dict[str, int]]((), packed).read(0)
        self._nothing: dict[str, T] = {}

    def group(self, key: str) -> dict[str, T]:
        """The part of the table that `key` would be in."""
        place = self._places.get(key[:GROUPED])
        return self._nothing if place is None else self._groups.at(place)

    def get(self, key: str) -> T | None:
        return self.group(key).get(key)

    def all_keys(self) -> list[str]:
        return [key for place in self._places.values() for key in self._groups.at(place)]
