import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QHelpEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QTabBar, QToolTip

import toy
from driver import CONTROL, LEFT, answering

Key = Qt.Key
RULES = 'include "words.trf";\n' + toy.RULES.removeprefix(toy.DECLARATIONS)


@pytest.fixture
def user(start, manifest):
    manifest.with_name("rules.trf").write_text(RULES)
    manifest.with_name("words.trf").write_text(toy.DECLARATIONS)
    return start(manifest, "rules")


def open_file(user, name):
    outline = user.front.outline
    item = outline.findItems(name, Qt.MatchFlag.MatchExactly)[0]
    outline.scrollToItem(item)
    user.click_item(outline, item)
    return user.front.editor


def titles(tabs):
    return [tabs.tabText(index) for index in range(tabs.count())]


def line_at_caret(editor):
    return editor.textCursor().block().text()


def test_closing_a_tab_loses_no_edit(user):
    tabs = user.front.editors.tabs
    user.type(open_file(user, "words.trf"), "# ")
    assert titles(tabs) == ["rules.trf", "● words.trf"]
    QTest.mouseClick(tabs.tabButton(1, QTabBar.ButtonPosition.RightSide), LEFT)
    assert user.front.editor.name == "rules.trf"
    user.press(Key.Key_W, CONTROL)
    user.press(Key.Key_Slash, CONTROL)
    assert titles(tabs) == []
    assert open_file(user, "words.trf").text.startswith("# attribute")


def test_typing_indents_and_completes(user):
    editor = user.front.editor
    editor.move_caret(len(editor.text))
    for typed in ("detect ver\r {", "\rsend $1.\r", "\r}"):
        for piece in typed.replace("\r", "|\r|").split("|"):
            QTest.keyClick(editor, Key.Key_Return) if piece == "\r" else QTest.keyClicks(editor, piece)
    user.settle()
    assert editor.text == RULES + "detect verb {\n    send $1.source\n}"
    assert [editor.text[mark.span[0]] for mark in editor.shown_marks if mark.look == "lit"] == ["}", "{"]
    user.press(Key.Key_M, CONTROL)
    assert line_at_caret(editor) == "detect verb {"
    user.type(editor, "a", before="verb {")
    user.press(Key.Key_Space, CONTROL)
    assert editor.completions.topLevelItemCount() == 2
    user.press(Key.Key_Down)
    user.press(Key.Key_Tab)
    assert line_at_caret(editor) == "detect advverb {"


def test_lines_are_commented_and_indented_as_one_undo_step(user):
    editor = user.front.editor
    editor.setTextCursor(editor.cursor_over((RULES.index("rule"), len(RULES))))
    user.press(Key.Key_Slash, CONTROL)
    assert user.front.translation.text.startswith("Za gat guta.")
    user.press(Key.Key_Tab)
    assert "\n    # rule phrase" in editor.text
    user.press(Key.Key_Backtab)
    assert "\n# rule phrase" in editor.text
    for _ in range(3):
        user.press(Key.Key_Z, CONTROL)
    assert (editor.text, user.session.edits) == (RULES, {})


def test_find_and_replace(user):
    editor, finder = user.front.editor, user.front.editors.finder
    user.press(Key.Key_H, CONTROL)
    user.type(QApplication.focusWidget(), ".GEN")
    assert finder.count.text() == "1 of 4"
    user.press(Key.Key_Return)
    assert finder.count.text() == "2 of 4"
    user.type(finder.replacement, ".nbr")
    QTest.mouseClick(finder.replace_one, LEFT)
    user.settle()
    assert "$1.target.gen := $2.target.nbr" in editor.text
    QTest.mouseClick(finder.replace_all, LEFT)
    user.settle()
    assert (editor.text, finder.count.text()) == (RULES.replace(".gen", ".nbr"), "Replaced: 3")
    QTest.mouseClick(finder.expression, LEFT)
    user.type(finder.query, "(")
    assert "bad regular expression" in finder.count.text()
    user.press(Key.Key_Escape)
    assert finder.isHidden()


def test_definitions_and_help_cross_includes(user):
    editor = user.front.editor
    start = RULES.index("noun")
    point = editor.rect_of((start, start + 4)).center()
    QApplication.sendEvent(
        editor.viewport(), QHelpEvent(QEvent.Type.ToolTip, point, editor.mapToGlobal(point))
    )
    assert "category noun := &quot;&lt;n&gt;" in QToolTip.text()
    QToolTip.hideText()
    QTest.mouseClick(editor.viewport(), LEFT, CONTROL, point)
    assert (user.front.editor.name, line_at_caret(user.front.editor)) == (
        "words.trf",
        'category noun := "<n>";',
    )
    user.press(Key.Key_Left, Qt.KeyboardModifier.AltModifier)
    assert user.front.editor is editor
    editor.move_caret(RULES.index("gen"))
    user.press(Key.Key_B, CONTROL)
    assert line_at_caret(user.front.editor).startswith("attribute gen")


def test_the_outline_leads_to_declarations(user):
    outline = user.front.outline
    outline.findItems("words.trf", Qt.MatchFlag.MatchExactly)[0].setExpanded(True)
    item = outline.findItems("verb", Qt.MatchFlag.MatchRecursive)[0]
    item.parent().setExpanded(True)
    outline.scrollToItem(item)
    user.click_item(outline, item)
    assert line_at_caret(user.front.editor) == 'category verb := "<v>";'


def test_a_rule_starts_from_selected_words_and_shadows_show(user):
    rules = user.front
    rules.source.setTextCursor(rules.source.cursor_over((0, len("La kata bona"))))
    user.press(Key.Key_R, CONTROL)
    assert "# La kata bona → Zo gat guto\nrule det-noun-adj detect det noun adj {" in rules.editor.text
    assert line_at_caret(rules.editor) == "    send $1.target &1 $2.target &2 $3.target"
    assert rules.translation.text.startswith("Za gat guta.")
    user.type(rules.editor, "?", before=" {")
    assert "never fires" in rules.problems.list.item(0).text()
    assert [rules.editor.text[slice(*m.span)] for m in rules.editor.shown_marks if m.look == "wavy"] == [
        "phrase"
    ]


def test_the_manifest_is_edited_like_any_file(user):
    editor = open_file(user, "toy.toml")
    user.retype(editor, "rules =", "rulez =")
    assert "did you mean 'rules'" in editor.diagnostics[0].message
    user.retype(editor, "rulez =", "# rules =")
    assert user.front.translation.text.startswith("Za gat guta.")


def test_a_large_file_arrives_in_portions_and_whole(start, manifest, qtbot):
    text = toy.LEXICON + "# a long comment 😀\n" * 5000 + "last\tm\tend\tm\n"
    manifest.with_name("words.tsv").write_text(text, encoding="utf-8")
    user = start(manifest, "rules")
    user.retype(user.front.source, "kata", "last")
    editor = user.front.editors.open("words.tsv")
    assert editor.is_loading
    user.press(Key.Key_F12, Qt.KeyboardModifier.ShiftModifier)
    qtbot.waitUntil(lambda: not editor.is_loading)
    assert (editor.toPlainText(), line_at_caret(editor), user.session.edits) == (text, "last\tm\tend\tm", {})


def test_a_change_on_disk_is_loaded(user, manifest, qtbot):
    manifest.with_name("rules.trf").write_text("# nothing\n")
    qtbot.waitUntil(lambda: user.front.editor.text == "# nothing\n")
    assert user.settle().front.translation.text.startswith("Za gat guta.")
    assert not user.session.edits


def test_a_file_that_goes_and_comes_back_is_noticed(user, manifest):
    path = manifest.with_name("words.trf")
    for old, new, is_current in (path, path.with_name("away"), False), (path.with_name("away"), path, True):
        user.session.look_at_disk()
        old.rename(new)
        user.session.look_at_disk()
        assert user.settle().session.is_current == is_current


def test_a_new_file_can_be_included_before_it_is_saved(user, manifest):
    def name_it():
        dialog = QApplication.activeModalWidget()
        QTest.keyClicks(dialog.findChild(QLineEdit), "more/none.trf")
        dialog.accept()

    user.type(user.front.editor, 'include "more/none.trf"; ')
    QTimer.singleShot(0, name_it)
    next(entry for entry in user.front.menus["file"] if "File" in entry.text()).trigger()
    user.type(user.front.editor, "detect det noun adj { drop $1 }")
    assert "gat" not in user.front.translation.text
    user.press(Key.Key_S, CONTROL)
    assert (manifest.parent / "more/none.trf").read_text().startswith("detect")


def test_a_change_on_disk_is_never_overwritten_unasked(user, manifest):
    path, editors = manifest.with_name("rules.trf"), user.front.editors
    user.type(editors.current, " ")
    path.write_text("# theirs\n")
    with answering("Cancel") as said:
        user.press(Key.Key_S, CONTROL)
    assert "Another program has changed rules.trf" in said[0]
    assert (path.read_text(), editors.current.text) == ("# theirs\n", " " + RULES)
    QTest.mouseClick(editors.reload, LEFT)
    assert (editors.current.text, editors.conflict.isVisible()) == ("# theirs\n", False)
    user.press(Key.Key_Z, CONTROL)
    path.write_text("# theirs again\n")
    user.session.look_at_disk()
    QTest.mouseClick(editors.keep, LEFT)
    user.press(Key.Key_S, CONTROL)
    assert path.read_text() == " " + RULES


TYPIST = """
import sys
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from driver import Driver
application = QApplication([])
user = Driver(sys.argv[1], "rules").settle()
user.type(user.front.editor, "# mine ")
application.exec()
"""


def test_unsaved_work_survives_a_kill(start, manifest, own_data, qtbot):
    tests = str(Path(__file__).parents[1])
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([tests, os.environ.get("PYTHONPATH", "")])}
    with subprocess.Popen([sys.executable, "-c", TYPIST, manifest], env=environment) as window:
        try:
            qtbot.waitUntil(
                lambda: any(b"mine" in p.read_bytes() for p in own_data.glob("unsaved/*.json")),
                timeout=60_000,
            )
            assert not start(manifest, "rules").session.edits  # they are still the other window's
        finally:
            window.kill()
    user = start(manifest, "rules")
    assert user.front.editor.text == "# mine " + toy.RULES
    assert "Recovered" in user.window.status.currentMessage()
    assert manifest.with_name("rules.trf").read_text() == toy.RULES
    with answering("Discard"):
        user.window.close()
    assert not start(manifest).session.edits


def test_long_lines_wrap_on_request_also_in_files_opened_later(user):
    user.front.editor.insertPlainText("# word" * 80 + "\n")
    assert user.settle().front.editor.horizontalScrollBar().maximum() > 0
    user.press(Key.Key_Z, Qt.KeyboardModifier.AltModifier)
    editor = open_file(user, "words.trf")
    editor.insertPlainText("# word" * 80 + "\n")
    user.settle()
    assert editor.document().firstBlock().lineCount() > 1
