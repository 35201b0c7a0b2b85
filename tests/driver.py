"""Drives the window as a user does: with clicks, keys, menus and dialogs."""

from contextlib import contextmanager

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QMessageBox

from trasllat_workbench.window import MainWindow

LEFT = Qt.MouseButton.LeftButton
CONTROL = Qt.KeyboardModifier.ControlModifier


class Driver:
    def __init__(self, pair=None, workspace=""):
        self.window = MainWindow(pair, workspace)
        self.session = self.window.shell.session
        self.window.resize(1340, 720)
        self.window.show()

    def settle(self):
        """Until the engine has nothing more to do."""
        for _ in range(12_000):
            QApplication.processEvents()
            if not (self.window.shell.worker.busy or self.session.is_waiting or self.window.is_switching):
                QApplication.processEvents()
                return self
            QTest.qWait(5)
        raise TimeoutError("the engine is still at work")

    def close(self):
        """Whatever is unsaved."""
        if menu := QApplication.activePopupWidget():
            menu.close()
        self.window.shell.dialogs.may_discard = lambda what, save: True
        self.window.close()
        self.window.deleteLater()

    @property
    def front(self):
        return self.window.centralWidget().currentWidget()

    def tab(self, title, tabs=None):
        tabs = tabs or self.window.tabs
        index = [tabs.tabText(index) for index in range(tabs.count())].index(title)
        QTest.mouseClick(tabs, LEFT, pos=tabs.tabRect(index).center())
        return self.settle().front

    def holding(self, pane, text):
        """`pane`, or the first of its column of segments that has `text`."""
        if text in pane.text or not hasattr(pane, "side"):
            return pane
        cells = (row.cells[pane.side] for _, row in sorted(self.front.grid.shown.items()))
        return next(cell for cell in cells if text in cell.text)

    def drafts(self):
        """The translation in the Translate workspace, as its rows show it."""
        return " ".join(row.cells[1].text for _, row in sorted(self.front.grid.shown.items()))

    def click_word(self, pane, word):
        """Returns the menu that opens, if one does."""
        pane = self.holding(pane, word)
        start = pane.text.index(word)
        pane.scroll_to(start)
        QTest.mouseClick(pane.viewport(), LEFT, pos=pane.rect_of((start, start + len(word))).center())
        self.settle()
        return QApplication.activePopupWidget()

    def click_item(self, view, item):
        QTest.mouseClick(view.viewport(), LEFT, pos=view.visualItemRect(item).center())
        self.settle()

    def button(self, owner, text):
        return next(b for b in owner.findChildren(QAbstractButton) if b.text() == text and b.isVisible())

    def pick(self, menu, text):
        entry = next(entry for entry in menu.actions() if text in entry.text().replace("&", ""))
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
        self.settle()

    def type(self, pane, text, before=None):
        """At the caret, or `before` some text of the pane."""
        if before is not None:
            pane = self.holding(pane, before)
            pane.move_caret(pane.text.index(before))
        QTest.keyClicks(pane, text)
        self.settle()

    def retype(self, pane, old, new):
        pane = self.holding(pane, old)
        start = pane.text.index(old)
        pane.setTextCursor(pane.cursor_over((start, start + len(old))))
        QTest.keyClick(pane, Qt.Key.Key_Delete)
        self.type(pane, new)

    def press(self, key, modifiers=Qt.KeyboardModifier.NoModifier):
        self.window.activateWindow()
        assert QTest.qWaitForWindowActive(self.window)
        QTest.keyClick(QApplication.focusWidget() or self.window, key, modifiers)
        self.settle()


def lit(pane):
    return [pane.text[slice(*mark.span)] for mark in pane.shown_marks if mark.look == "lit"]


@contextmanager
def answering(*answers):
    """Answer the next dialogs in turn, by a button's name or a file's path. Yields what they said."""
    waiting, said = list(answers), []

    def answer():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QMessageBox):
            said.append(dialog.text())
            name = waiting.pop(0) if waiting else None
            QTest.mouseClick(
                dialog.button(QMessageBox.StandardButton[name]), LEFT
            ) if name else dialog.reject()
        elif isinstance(dialog, QFileDialog):
            said.append(dialog.windowTitle())
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(waiting.pop(0)))
            dialog.accept()

    timer = QTimer(interval=10)
    timer.timeout.connect(answer)
    timer.start()
    try:
        yield said
    finally:
        timer.stop()
    assert len(said) == len(answers), said
