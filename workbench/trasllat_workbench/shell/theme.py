"""Light and dark. Widgets ask for colours by meaning, and ask again on a palette change."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

Role = QPalette.ColorRole
_ICONS = Path(__file__).parents[1] / "icons"

# Each is for a light palette, then for a dark one.
_MEANINGS = {
    "error": ("#c0262d", "#ff8585"),
    "warning": ("#955b00", "#f0b955"),
    "good": ("#1a7340", "#6fd398"),
    "accent": ("#1f5fbf", "#82b4ff"),
    "muted": ("#626b78", "#9ba4b2"),
    "keyword": ("#7a35b5", "#cfa3ff"),
    "tag": ("#0b6e7a", "#62ccd6"),
}
_PALETTE = {
    (Role.Window, Role.Button): ("#f3f4f6", "#262a31"),
    (Role.Base, Role.ToolTipBase): ("#ffffff", "#1b1e24"),
    (Role.AlternateBase,): ("#f7f8fa", "#21252c"),
    (Role.Text, Role.WindowText, Role.ButtonText, Role.ToolTipText): ("#1d232b", "#e3e6eb"),
    (Role.PlaceholderText,): _MEANINGS["muted"],
    (Role.Highlight, Role.Accent): ("#1f5fbf", "#3671cc"),
    (Role.HighlightedText,): ("#ffffff", "#ffffff"),
    (Role.Link,): _MEANINGS["accent"],
    (Role.Mid,): ("#d5d9e0", "#3b414b"),
}


def _is_dark() -> bool:
    return QApplication.palette().base().color().lightness() < 128


def colour(meaning: str) -> QColor:
    return QColor(_MEANINGS[meaning][_is_dark()])


def tint(meaning: str, strength: float = 0.18) -> QColor:
    """A see-through background on which ordinary text stays readable."""
    faint = colour(meaning)
    faint.setAlphaF(strength)
    return faint


def icon(name: str) -> QIcon:
    """In one grey, which shows on both themes. Left to Qt, a disabled one would be brighter on dark."""
    drawing, made = QIcon(str(_ICONS / f"{name}.svg")), QIcon()
    for ratio in {2.0, *(screen.devicePixelRatio() for screen in QApplication.screens())}:
        full = drawing.pixmap(QSize(16, 16), ratio)
        faint = QPixmap(full)
        faint.fill(Qt.GlobalColor.transparent)
        with QPainter(faint) as painter:
            painter.setOpacity(0.4)
            painter.drawPixmap(0, 0, full)
        made.addPixmap(full)
        made.addPixmap(faint, QIcon.Mode.Disabled)
    return made


def code_font(scale: float = 1) -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF((QApplication.font().pointSizeF() + 0.5) * scale)
    return font


def apply_theme(name: str) -> None:
    """`light`, `dark`, or anything else for the desktop's own palette, if it has one."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.setStyleSheet("")  # a style sheet holds on to the palette that it was set under
    palette = QPalette()
    application.setPalette(palette)
    if name not in ("light", "dark") and application.styleHints().colorScheme() == Qt.ColorScheme.Unknown:
        name = "dark" if _is_dark() else "light"
    if name in ("light", "dark"):
        dark = name == "dark"
        palette = QPalette(QColor(_PALETTE[Role.Window, Role.Button][dark]))
        for roles, colours in _PALETTE.items():
            for role in roles:
                palette.setColor(role, QColor(colours[dark]))
        for role in (Role.Text, Role.WindowText, Role.ButtonText):
            palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#868d98"))
    application.setPalette(palette)
    style = Path(__file__).with_name("style.qss").read_text(encoding="utf-8")
    application.setStyleSheet(style.replace("ICONS", _ICONS.as_posix()))
