from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import apertium_toy
from driver import CONTROL, LEFT, answering


def open_dialog(user):
    menu = user.window.menus.menus["file"]
    menu.popup(user.window.pos())
    user.pick(menu, "Import Apertium Pair")
    return QApplication.activeModalWidget()


def test_a_checkout_is_imported_and_opened(user, tmp_path, own_data):
    dialog = open_dialog(user)
    QTest.keyClicks(dialog.source, str(apertium_toy.write(tmp_path / "checkout")))
    assert [dialog.modes.item(row).text() for row in range(dialog.modes.count())] == ["aa-bb"]
    QTest.keyClick(dialog.source, Qt.Key.Key_Return)
    user.settle().settle()
    assert user.session.manifest.path == own_data / "imported/aa-bb/aa-bb.toml"
    assert "aa-bb.prob" not in user.session.files
    rules = user.tab("Rules")
    rules.source.selectAll()
    user.type(rules.source, "de la kata")
    assert rules.translation.text == "do gat"


def test_a_failed_import_says_why_and_can_be_tried_again(user, tmp_path):
    dialog = open_dialog(user)
    QTest.keyClicks(dialog.source, str(tmp_path))
    assert not dialog.go.isEnabled() and "modes.xml: cannot read" in dialog.note.text()
    apertium_toy.write(tmp_path / "checkout", {"apertium-aa-bb.aa-bb.t1x": "<transfer>"})
    QTest.keyClicks(dialog.source, "/checkout")
    with answering("Ok") as said:
        QTest.mouseClick(dialog.go, LEFT)
        user.settle()
    assert "apertium-aa-bb.aa-bb.t1x:1" in said[0]
    assert dialog.isVisible() and dialog.go.isEnabled()
    dialog.reject()


def test_the_dictionary_page_forgets_the_last_pair(user, tmp_path):
    page = user.tab("Rules").dictionary
    user.press(Qt.Key.Key_D, CONTROL)
    assert page.count.text() and page.form.isVisible()
    dialog = open_dialog(user)
    QTest.keyClicks(dialog.source, f"{apertium_toy.write(tmp_path / 'checkout')}\r")
    user.settle().settle()
    assert not (page.count.text() or page.form.isVisible() or page.entries.topLevelItemCount())
