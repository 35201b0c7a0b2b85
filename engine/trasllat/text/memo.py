"""A bounded cache. Work done per distinct word is cheap; work done per token is not."""

from collections.abc import Callable
from typing import Final, TypeVar

K = TypeVar("K")
V = TypeVar("V")
MOST_ITEMS: Final = 12_000
"""The distinct words of some 55,000 of running text. Past that length, memory stays as it is."""
FEWER_ITEMS: Final = MOST_ITEMS // 5
"""For a table that only some words enter, so that it is full as soon as the others."""


class Memo(dict[K, V]):
    """`memo[key]` is `compute(key)`, at the price of one dictionary lookup on a hit.

    It starts afresh when full: frequent words return at once, and hits need no bookkeeping.
    """

    def __init__(self, compute: Callable[[K], V], limit: int = MOST_ITEMS) -> None:
        self._compute = compute
        self._limit = limit

    def __missing__(self, key: K) -> V:
        if len(self) >= self._limit:
            self.clear()
        value = self[key] = self._compute(key)
        return value


def remember(table: dict[K, V], key: K, value: V, limit: int = MOST_ITEMS) -> V:
    """A `Memo` by hand, for the hottest paths: compiled, a plain dictionary and a direct call are quicker."""
    if len(table) >= limit:
        table.clear()
    table[key] = value
    return value
