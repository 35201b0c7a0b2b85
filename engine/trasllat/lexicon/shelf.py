"""A long list of plain data that loads at once, because each item is unpacked only when it is asked for."""

import marshal
from array import array
from collections.abc import Iterable
from itertools import accumulate
from typing import Final, Generic, TypeVar

T = TypeVar("T")

_MOST_UNPACKED: Final = 6000
_LOAD: Final = marshal.loads

Packed = tuple[bytes, bytes]
"""The items one after another, and their offsets."""


def pack(items: Iterable[object]) -> Packed:
    each = [marshal.dumps(item) for item in items]  # type: ignore[arg-type]
    return b"".join(each), array("I", accumulate(map(len, each), initial=0)).tobytes()


class Shelf(Generic[T]):
    def __init__(self, items: Iterable[T] = (), packed: Packed = (b"", bytes(4))) -> None:
        """The `packed` items come first."""
        self._data = packed[0]
        self._offsets = memoryview(packed[1]).cast("I")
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
        other: Shelf[T] = Shelf((), (self._data, self._offsets.tobytes()))
        other._items = self._items.copy()
        other._unpacked = self._unpacked.copy()
        return other
