"""A long list of plain data that loads at once, because each item is unpacked only when it is asked for."""

import marshal
from array import array
from collections.abc import Iterable
from itertools import accumulate
from typing import Generic, TypeVar

T = TypeVar("T")

Packed = tuple[bytes, bytes]
"""The items one after another, and their offsets."""


def pack(items: Iterable[object]) -> Packed:
    each = [marshal.dumps(item) for item in items]  # type: ignore[arg-type]
    return b"".join(each), array("I", accumulate(map(len, each), initial=0)).tobytes()


class Shelf(Generic[T]):
    def __init__(self, items: Iterable[T] = (), packed: Packed = (b"", bytes(4))) -> None:
        """The `packed` items come first."""
        self._packed = packed
        self._offsets = memoryview(packed[1]).cast("I")
        self._items: list[T | None] = [None] * (len(self._offsets) - 1)
        self._items.extend(items)

    def __len__(self) -> int:
        return len(self._items)

    def at(self, index: int) -> T:
        item = self._items[index]
        if item is None:
            unpacked: T = marshal.loads(self._packed[0][self._offsets[index] : self._offsets[index + 1]])
            item = self._items[index] = unpacked
        return item

    def put(self, index: int, item: T) -> None:
        self._items[index] = item

    def add(self, item: T) -> int:
        self._items.append(item)
        return len(self._items) - 1

    def all(self) -> list[T]:
        return [self.at(index) for index in range(len(self._items))]

    def copy(self) -> "Shelf[T]":
        other: Shelf[T] = Shelf((), self._packed)
        other._items = self._items.copy()
        return other
