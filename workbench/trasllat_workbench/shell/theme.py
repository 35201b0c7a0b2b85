"""Light and dark. Widgets ask for colours by meaning, and ask again on a palette change."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPalette
from PySide6.QtWidgets import QApplication

Role = QPalette.ColorRole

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
_STYLE = """
QToolBar { border: 0; border-bottom: 1px solid palette(mid); spacing: 4px; }
QToolBar QToolButton { padding: 4px 8px; }
QTabBar[flat="true"]::tab { border: 0; border-bottom: 2px solid transparent; padding: 5px 12px; }
QTabBar[flat="true"]::tab:hover, QTabBar[flat="true"]::tab:focus { background: palette(base); }
QTabBar[flat="true"]::tab:selected { border-bottom-color: palette(link); color: palette(link); }
QToolBar QTabBar[flat="true"]::tab { padding: 9px 18px; font-weight: bold; }
QMainWindow > QTabBar::tab { border: 0; border-top: 2px solid transparent; padding: 4px 12px; }
QMainWindow > QTabBar::tab:selected { border-top-color: palette(link); color: palette(link); }
QSplitter::handle, QMainWindow::separator { background: palette(mid); width: 1px; height: 1px; }
QStatusBar { border-top: 1px solid palette(mid); }
QStatusBar::item { border: 0; }
Heading { background: palette(window); border-bottom: 1px solid palette(mid); }
QHeaderView { background: palette(base); }
QHeaderView::section, QTableCornerButton::section { background: palette(base); border: 0; padding: 3px 6px; }
QHeaderView::section:horizontal { border-bottom: 1px solid palette(mid); font-weight: bold; }
QHeaderView::section:vertical { border-right: 1px solid palette(mid); padding-left: 10px; }
QTreeView::item { padding: 2px 0; }
"""


def _is_dark() -> bool:
    return QApplication.palette().base().color().lightness() < 128


def colour(meaning: str) -> QColor:
    return QColor(_MEANINGS[meaning][_is_dark()])


def tint(meaning: str, strength: float = 0.18) -> QColor:
    """A see-through background on which ordinary text stays readable."""
    faint = colour(meaning)
    faint.setAlphaF(strength)
    return faint


def code_font() -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF(QApplication.font().pointSizeF() + 0.5)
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
    application.setStyleSheet(_STYLE)
