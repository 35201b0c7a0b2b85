"""A page's pictures, fetched and decoded off the GUI thread."""

import time
from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QByteArray, QSize
from PySide6.QtGui import QImage, QImageReader

from trasllat.assist.reading.fetching import fetch
from trasllat.assist.reading.markup import Picture
from trasllat.text.diagnostics import TrasllatError

_FORMATS = (b"png", b"jpeg", b"gif", b"webp", b"bmp")
"""Not SVG, which can name files."""
_MOST_PIXELS = 25_000_000
_LARGEST = QSize(1000, 2000)
_BATCH = 0.3
"""Seconds. The page is laid out again after each batch."""


def load_batch(pictures: Sequence[Picture], first: int, deadline: float) -> tuple[dict[int, QImage], int]:
    """Those that could be read, by number, and the number to go on from."""
    loaded, until = {}, time.monotonic() + _BATCH
    for number in range(first, len(pictures)):
        if image := _load(pictures[number], deadline):
            loaded[number] = image
        if time.monotonic() > until:
            return loaded, number + 1
    return loaded, len(pictures)


def _load(picture: Picture, deadline: float) -> QImage | None:
    try:
        data = picture.source if isinstance(picture.source, bytes) else fetch(picture.source, deadline).data
    except TrasllatError:
        return None
    # Left to itself, Qt would let its SVG reader have a look.
    for kind in _FORMATS:
        buffer = QBuffer()
        buffer.setData(QByteArray(data))
        reader = QImageReader(buffer, kind)
        reader.setAutoDetectImageFormat(False)
        if reader.canRead() and 0 < (size := reader.size()).width() * size.height() <= _MOST_PIXELS:
            wanted = (picture.width or size.width()) / size.width()
            scale = min(wanted, _LARGEST.width() / size.width(), _LARGEST.height() / size.height())
            reader.setScaledSize((size * scale).expandedTo(QSize(1, 1)))
            image = reader.read()
            return None if image.isNull() else image
    return None
