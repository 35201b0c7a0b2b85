import threading

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import toy
from driver import CONTROL, LEFT

TAGGED = "^Lo/lo<det><m><sg>$ ^dog/dog<n><m><sg>$ ^pisa/pisar<v><pres>$\n"


def dialog_from(user, menu, entry):
    bar = user.window.menus
    QTest.mouseClick(bar, LEFT, pos=bar.actionGeometry(bar.menus[menu].menuAction()).center())
    user.pick(bar.menus[menu], entry)
    return QApplication.activeModalWidget()


def test_a_new_pair_opens_and_translates(user, own_data):
    rules = user.tab("Rules")
    dialog = dialog_from(user, "file", "New Pair")
    user.type(dialog.source, "eng")
    QTest.mouseClick(dialog.go, LEFT)
    user.settle()
    assert "no language code" in dialog.note.text()
    user.type(dialog.target, "ita")
    QTest.mouseClick(dialog.go, LEFT)
    user.settle()
    assert user.session.manifest.path == own_data.resolve() / "new-pairs/eng-ita/eng-ita.toml"
    assert rules.translation.text.startswith("Muna lalo")


def test_a_copy_takes_the_unsaved_edits_along(user, manifest, tmp_path):
    user.type(user.tab("Rules").editor, " ")
    dialog = dialog_from(user, "file", "New Pair")
    dialog.copy.click()
    dialog.folder.setText(str(tmp_path / "copy"))
    QTest.mouseClick(dialog.go, LEFT)
    user.settle()
    assert user.session.manifest.path == tmp_path.resolve() / "copy/toy.toml"
    assert (tmp_path / "copy/rules.trf").read_text() == " " + toy.RULES
    assert manifest.with_name("rules.trf").read_text() == toy.RULES


def test_training_changes_the_translation_and_is_saved_with_the_pair(user, manifest, tmp_path, qtbot):
    rules = user.tab("Rules")
    assert rules.translation.text.endswith("hund stein.")
    dialog = dialog_from(user, "tools", "Train")
    user.type(dialog.corpus, str(tmp_path / "tagged.txt"))
    QTest.mouseClick(dialog.go, LEFT)
    qtbot.waitUntil(lambda: "cannot read" in dialog.note.text())
    (tmp_path / "tagged.txt").write_text(TAGGED * 5)
    QTest.mouseClick(dialog.go, LEFT)
    qtbot.waitUntil(lambda: rules.translation.text.endswith("hund trampe."))
    user.press(Qt.Key.Key_S, CONTROL)
    assert (manifest.parent / "languages/aaa/tagger.tsv").read_text().startswith("# Trained on tagged.txt")


def test_training_shows_progress_and_stops_when_cancelled(user, tmp_path, qtbot):
    user.tab("Rules")
    (tmp_path / "raw.txt").write_text("Lo dog pisa la kata bona.\n" * 12_000)
    threads = set(threading.enumerate())
    dialog = dialog_from(user, "tools", "Train")
    user.type(dialog.corpus, str(tmp_path / "raw.txt"))
    dialog.raw.click()
    QTest.mouseClick(dialog.go, LEFT)
    qtbot.waitUntil(lambda: dialog.progress.value() > 0, timeout=30_000)
    QTest.mouseClick(dialog.cancel, LEFT)
    qtbot.waitUntil(lambda: set(threading.enumerate()) <= threads)
    assert not user.settle().session.edits
