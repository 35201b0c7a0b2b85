"""The window for those who use a screen reader, or only the keyboard."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenu,
    QProgressBar,
    QTabBar,
    QWidget,
)

from driver import CONTROL, LEFT
from trasllat_workbench import workspaces
from trasllat_workbench.shell.guide import Guide

Key = Qt.Key
CONTROLS = (QAbstractButton, QAbstractScrollArea, QComboBox, QLineEdit, QProgressBar, QTabBar)
MADE_OF_PARTS = (QComboBox, QLineEdit, QHeaderView)


def nameless(top):
    """The controls, shown or not, for which a screen reader would get no name. Not Qt's own parts."""

    def is_part(widget):
        own = widget.metaObject().className() in ("QTableCornerButton", "QDockWidgetTitleButton")
        return (
            own
            or widget.objectName().startswith("qt_")
            or isinstance(widget, QHeaderView)
            or is_inside(widget)
        )

    def is_inside(widget):
        return any(isinstance(parent, MADE_OF_PARTS) for parent in parents(widget))

    return [
        f"{type(widget).__name__} in {[type(parent).__name__ for parent in parents(widget)]}"
        for widget in top.findChildren(QWidget)
        if isinstance(widget, CONTROLS) and not is_part(widget) and not name_of(widget)
    ]


def parents(widget):
    while widget := widget.parentWidget():
        yield widget


def name_of(widget):
    if isinstance(widget, QComboBox):  # on Linux, Qt gives its value for its name
        return widget.accessibleName()
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def commands(user):
    return [entry for menu in user.window.menus.findChildren(QMenu) for entry in menu.actions()]


def test_every_control_of_the_window_has_a_name(user):
    user.tab("Read")
    user.tab("Rules")
    user.window.trace.tabs.setCurrentIndex(user.window.trace.tabs.count() - 1)
    user.press(Key.Key_D, CONTROL)
    assert nameless(user.window) == []


def test_every_control_of_the_dialogs_has_a_name(user):
    for workspace, text in (
        ("Translate", "Always Translate It"),
        ("Rules", "New Pair"),
        ("Rules", "Train the Tagger"),
        ("Rules", "Import Apertium"),
    ):
        user.tab(workspace)
        next(entry for entry in commands(user) if text in entry.text().replace("&", "")).trigger()
        dialog = QApplication.activeModalWidget()
        assert nameless(dialog) == [], text
        dialog.reject()


def test_no_key_has_two_commands(user):
    for name in workspaces.titles():
        user.window.switch_to(name)
        keys = Counter(key.toString() for entry in commands(user) for key in entry.shortcuts())
        assert keys["Ctrl+Q"] == max(keys.values()) == 1, keys.most_common(3)


def test_a_key_leads_out_of_the_editor_and_round_the_panes(user):
    rules, visited = user.tab("Rules"), []
    for _ in range(6):
        user.press(Key.Key_Tab, CONTROL)
        visited.append(QApplication.focusWidget())
    trace, problems = user.window.trace.table, rules.problems.list
    assert visited == [rules.source, rules.translation, trace, problems, rules.outline, rules.editor]
    assert not user.session.edits
    user.press(Key.Key_Tab, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    assert rules.outline.hasFocus()


def test_help_gives_the_steps_and_keys_of_the_workspace_in_front(user):
    user.press(Key.Key_F1)
    guide = user.window.findChild(Guide)
    assert "Enter confirms" in guide.steps.toPlainText()
    assert "Next Doubt\nF8" in guide.keys.toPlainText()
    assert "Next Problem" not in guide.keys.toPlainText()
    guide.reject()


def test_each_workspace_remembers_whether_it_shows_the_trace(user, start):
    trace = user.window.trace
    QTest.mouseClick(user.button(trace, "Hide the Trace"), LEFT)
    assert trace.isHidden()
    user.tab("Rules")
    assert trace.isVisible()
    user.tab("Translate")
    user.window.close()
    again = start()
    assert again.window.trace.isHidden()
    QTest.mouseClick(again.button(again.window.status, "Trace"), LEFT)
    assert again.window.trace.isVisible()


def test_the_text_of_each_workspace_can_be_made_larger(user):
    for title, pane in ("Translate", "draft"), ("Rules", "editor"), ("Read", "view"):
        workspace = user.tab(title)
        before = getattr(workspace, pane).font().pointSizeF()
        user.press(Key.Key_Equal, CONTROL)
        assert getattr(workspace, pane).font().pointSizeF() > before, title
