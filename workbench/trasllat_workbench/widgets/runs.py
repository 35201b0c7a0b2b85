"""A line of text in several colours, painted as plain text."""

import re
from collections.abc import Iterable

from PySide6.QtCore import QPoint
from PySide6.QtGui import QFontMetrics, QPainter
from PySide6.QtWidgets import QApplication

from trasllat_workbench.shell.theme import colour, tint

Run = tuple[str, str]
"""Text with its meaning: a colour of the theme, none, or `old` and `new`, the two sides of a difference."""

_TAGS = re.compile(r"((?:<[^<>]*>)+)")
_SIDES = {"old": "error", "new": "good"}


def form_runs(form: str, faint: bool = False) -> list[Run]:
    meanings = ("muted", "muted") if faint else ("", "tag")
    return [(piece, meanings[odd % 2]) for odd, piece in enumerate(_TAGS.split(form)) if piece]


def width_of(metrics: QFontMetrics, runs: Iterable[Run]) -> int:
    return sum(metrics.horizontalAdvance(text) for text, _ in runs)


def draw_runs(painter: QPainter, corner: QPoint, runs: Iterable[Run]) -> None:
    """What is old is also struck out, and what is new is also underlined."""
    metrics, (left, top) = painter.fontMetrics(), (corner.x(), corner.y())
    baseline = top + metrics.ascent()
    for text, meaning in runs:
        width = metrics.horizontalAdvance(text)
        pen = colour(_SIDES.get(meaning, meaning)) if meaning else QApplication.palette().text().color()
        if meaning in _SIDES:
            painter.fillRect(left, top, width, metrics.height(), tint(_SIDES[meaning], 0.12))
            rule = -metrics.strikeOutPos() if meaning == "old" else metrics.underlinePos() + 1
            painter.fillRect(left, baseline + rule, width, 1, pen)
        painter.setPen(pen)
        painter.drawText(left, baseline, text)
        left += width + (4 if meaning == "old" else 0)
