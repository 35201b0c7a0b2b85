"""Qt counts UTF-16 units, and the engine code points. This is the only place that knows."""

import re
from bisect import bisect_left

_WIDE = re.compile("[\U00010000-\U0010ffff]")


class Offsets:
    """Converts between an *offset* in `text`, in code points, and Qt's *position* in it."""

    def __init__(self, text: str) -> None:
        self._offsets = [match.start() for match in _WIDE.finditer(text)]
        self._positions = [offset + index for index, offset in enumerate(self._offsets)]

    def position(self, offset: int) -> int:
        return offset + bisect_left(self._offsets, offset)

    def offset(self, position: int) -> int:
        return position - bisect_left(self._positions, position)
