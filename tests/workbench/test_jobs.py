"""Whole jobs, and the ways in which one might be lost."""

import os
import shutil

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

import english_spanish
from documents import docx, odt, read_back, rtf, run
from driver import CONTROL, answering
from killing import kill_repeatedly
from trasllat.assist.memory.entry import Entry
from trasllat.formats.inline import Formatted

Key = Qt.Key


def open_file(user, path, *answers):
    with answering(path, *answers) as said:
        user.press(Key.Key_O, CONTROL)
    return said[-1]


def command(user, menu, text, *answers):
    with answering(*answers) as said:
        next(
            e for e in user.window.menus.menus[menu].actions() if text in e.text().replace("&", "")
        ).trigger()
        user.settle()
    return said


@pytest.fixture
def text(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.txt").write_text("Lo dog. La kata.")
    return tmp_path / "in" / "a.txt"


def confirm_first(user, path):
    open_file(user, path)
    user.type(user.front.draft, "So ")
    user.press(Key.Key_Return)


def test_a_whole_job(start, spa_cat, tmp_path):
    body = run("Tengo ") + run("la tarjeta nueva", "<w:b/>") + run(". El portavoz vino.")
    (tmp_path / "in.docx").write_bytes(docx(f"<w:p>{body}</w:p>"))
    user = start("spa-cat")
    open_file(user, tmp_path / "in.docx")
    user.pick(user.click_word(user.front.source, "vino"), "vino: noun")
    user.pick(user.click_word(user.front.draft, "targeta"), "carnet")
    user.type(user.front.draft, " a casa", before=".")
    user.press(Key.Key_Z, CONTROL)
    assert user.front.draft.text == "Tinc el carnet nou a."
    user.type(user.front.draft, " punt")
    user.press(Key.Key_Return)
    assert user.window.close()

    user = start()
    user.press(Key.Key_R, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    assert [unit.state for unit in user.front.desk.units] == ["confirmed", "edited"]
    assert user.front.desk.index == 1
    with answering(tmp_path / "out.docx"):
        user.press(Key.Key_E, CONTROL)
    exported = "".join(read_back(spa_cat, (tmp_path / "out.docx").read_bytes()))
    assert exported == "Tinc {bold}el carnet nou a punt{}. El portaveu vi."
    assert "Edits per 100 words: 83.3" in command(user, "tools", "Effort", "Ok")[0]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("in.html", b"<p>La <b>kata</b> bona</p>"),
        ("in.rtf", rtf(r"La {\b kata} bona\par")),
        ("in.odt", odt('<text:p>La <text:span text:style-name="b">kata</text:span> bona</text:p>')),
    ],
    ids=["html", "rtf", "odt"],
)
def test_formatting_is_shown_survives_typing_and_is_exported(user, tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    open_file(user, tmp_path / name)
    user.retype(user.front.draft, "gat", "katze")
    (shown,) = user.front.draft.document().firstBlock().layout().formats()
    assert (shown.start, shown.length, shown.format.font().bold()) == (3, 5, True)
    user.front.draft.move_caret(0)
    user.press(Key.Key_B, CONTROL)
    QTest.keyClick(QApplication.activePopupWidget(), Key.Key_Return)
    with answering(tmp_path / f"out-{name}"):
        user.press(Key.Key_E, CONTROL)
    exported = (tmp_path / f"out-{name}").read_bytes()
    assert read_back(user.session.pair, exported, name) == ["{bold}Zo{} {bold}katze{} guto"]


def test_export_asks_about_faults_and_never_replaces_the_source(user, text):
    open_file(user, text)
    user.window.shell.dialogs.file_to_save = lambda *_: text  # as if the user had agreed to replace it
    with answering("Ok") as said:
        user.press(Key.Key_E, CONTROL)
    assert "source document" in said[0]
    assert text.read_text() == "Lo dog. La kata."
    user.type(user.front.draft, "7 ")
    with answering("Cancel") as said:
        user.press(Key.Key_E, CONTROL)
    assert "1: The number 7 is not in the source." in said[0]
    assert user.front.assistants.checks.isVisible()


def test_xliff_and_tmx_go_out_and_come_back(user, text, tmp_path):
    confirm_first(user, text)
    xliff, tmx = tmp_path / "out.xlf", tmp_path / "out.tmx"
    command(user, "file", "Export XLIFF", xliff)
    xliff.write_text(xliff.read_text().replace("So Zo", "Revised"))
    command(user, "file", "Import XLIFF", xliff)
    command(user, "file", "Export the Memory", tmx)
    tmx.write_text(tmx.read_text().replace("Lo dog", "La kata").replace("hund", "katze"))
    command(user, "file", "Import TMX", tmx)
    assert user.drafts() == "Revised hund. Revised katze."


def test_the_variety_is_offered_and_kept_in_the_job(user, start, text):
    text.write_text("Dog pisav.")
    open_file(user, text)
    QTest.keyClick(user.front.bar.variety, Key.Key_Down)
    assert user.settle().drafts() == "Hund trampew."
    user.window.close()
    again = start()
    open_file(again, text)
    assert (again.front.bar.variety.currentText(), again.drafts()) == ("North", "Hund trampew.")


def test_a_job_cannot_be_opened_twice(user, start, manifest, text):
    confirm_first(user, text)
    other = start(manifest)
    assert "in use in another window" in open_file(other, text, "Ok")
    user.window.close()
    open_file(other, text)
    assert other.drafts() == "So Zo hund. Zo gat."


def test_a_damaged_job_is_left_alone_and_the_memory_restores_its_work(user, start, text):
    confirm_first(user, text)
    user.window.close()
    (job,) = text.parent.glob("*.trjob")
    job.write_bytes(damaged := job.read_bytes()[:5000])
    again = start()
    assert "damaged" in open_file(again, text, "Yes")
    assert again.drafts() == "So Zo hund. Zo gat."
    again.press(Key.Key_Return)
    assert job.read_bytes() == damaged


def test_a_full_disk_is_told_and_the_work_can_be_saved_elsewhere(user, start, text, tmp_path):
    confirm_first(user, text)
    user.front.saver.autosave.file._connection.execute("PRAGMA max_page_count = 1")  # SQLite's own full disk
    with answering("Ok") as said:
        user.front.draft.insertPlainText("long " * 2000)
        user.press(Key.Key_Return)
    assert "the disk is full" in said[0]
    assert "Not saved" in user.front.bar.note.text()
    with answering("Cancel"):
        assert not user.window.close()
    with answering("Save", tmp_path / "safe.trjob"):
        assert user.window.close()
    again = start()
    open_file(again, tmp_path / "safe.trjob")
    assert again.drafts().count("long") == 2000


def test_a_job_for_a_read_only_folder_is_kept_with_the_users_data(user, start, text, own_data):
    text.parent.chmod(0o555)
    try:
        if os.access(text.parent, os.W_OK):
            pytest.skip("this user can write in any folder")
        open_file(user, text)
        user.press(Key.Key_Return)
        assert str(own_data / "jobs") in "".join(user.front.notices.texts)
        user.window.close()
        again = start()
        open_file(again, text)
        assert again.front.desk.units[0].state == "confirmed"
    finally:
        text.parent.chmod(0o755)


def test_kills_lose_no_confirmed_segment(tmp_path):
    assert kill_repeatedly(tmp_path, 2, seed=0)


def test_a_job_is_put_away_under_other_languages_and_brings_back_its_pair(user, text, tmp_path, manifest):
    confirm_first(user, text)
    user.session.open(english_spanish.write(tmp_path / "other", "patterns"))
    assert user.settle().front.document() != "a.txt"
    user.press(Key.Key_R, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    assert (user.session.manifest.path, user.drafts()) == (manifest, "So Zo hund. Zo gat.")


def test_a_moved_folder_is_where_the_export_goes_and_its_source_is_safe(user, start, text, tmp_path):
    confirm_first(user, text)
    user.window.close()
    moved = shutil.move(text.parent, tmp_path / "moved") / "a.txt"
    again, offered = start(), []
    open_file(again, next(moved.parent.glob("*.trjob")))
    again.window.shell.dialogs.file_to_save = lambda *asked: offered.append(str(asked)) or moved
    with answering("Ok") as said:
        again.press(Key.Key_E, CONTROL)
    assert str(moved.parent) in offered[0] and "source document" in said[0]
    assert moved.read_text() == "Lo dog. La kata."


def test_a_damaged_memory_stays_on_screen_until_it_is_mended(user, text, own_data):
    confirm_first(user, text)
    (memory,) = own_data.rglob("*.sqlite")
    memory.write_bytes(b"damaged" * 1000)
    user.press(Key.Key_Return)
    user.press(Key.Key_Up)
    assert "not in the memory" in "".join(user.front.notices.texts)
    QTest.mouseClick(user.button(user.front.notices, "Start a New Memory"), Qt.MouseButton.LeftButton)
    assert "not in the memory" not in "".join(user.settle().front.notices.texts)
    assert [entry.texts[0] for entry in user.front.desk.memory.entries()] == ["Lo dog.", "La kata."]


def test_a_conflict_with_a_returned_xliff_is_put_to_the_user(user, text, tmp_path):
    confirm_first(user, text)
    xliff = tmp_path / "out.xlf"
    command(user, "file", "Export XLIFF", xliff)
    xliff.write_text(xliff.read_text().replace("So Zo", "Revised"))
    user.retype(user.holding(user.front.draft, "So Zo"), "So", "Mine")
    command(user, "file", "Import XLIFF", xliff)
    (dialog,) = [own for own in user.window.findChildren(QDialog) if own.isVisible()]
    assert user.drafts().startswith("Mine Zo")
    for title in ("Take &All from the File", "Apply"):
        QTest.mouseClick(user.button(dialog, title), Qt.MouseButton.LeftButton)
    assert user.settle().drafts().startswith("Revised hund.")


@pytest.mark.parametrize(
    ("dead_key", "typed", "expected"),
    [(Key.Key_Dead_Grave, "aa", "àa"), (Key.Key_Dead_Diaeresis, "U", "Ü"), (Key.Key_Dead_Acute, "q", "´q")],
)
def test_a_dead_key_that_closes_a_words_menu_still_accents_its_letter(user, text, dead_key, typed, expected):
    open_file(user, text)
    menu = user.click_word(user.front.draft, "hund")
    QApplication.sendEvent(menu, QKeyEvent(QEvent.Type.KeyPress, dead_key, Qt.KeyboardModifier.NoModifier))
    QTest.keyClicks(user.front.draft, typed)
    assert expected in user.settle().drafts()


def test_retyping_a_segment_leaves_its_field_after_the_new_words(user, tmp_path):
    page = f'<w:r><w:tab/></w:r><w:fldSimple w:instr="PAGEREF a">{run("7")}</w:fldSimple>'
    (tmp_path / "a.docx").write_bytes(docx(f"<w:p>{run('Lo dog')}{page}</w:p>"))
    open_file(user, tmp_path / "a.docx")
    size = len(user.front.draft.text)
    assert "7" in user.front.draft.tips_at(user.front.draft.rect_of((size - 1, size)).center())
    user.front.draft.selectAll()
    QTest.keyClicks(user.front.draft, "Real words")
    assert user.settle().front.draft.text == "Real words\t▣"


def test_a_match_that_is_not_exact_is_labelled_with_its_score(user, text):
    open_file(user, text)
    desk = user.front.desk
    entry = Entry(Formatted("Lo dog pisa."), Formatted("Remembered."))
    row = user.front.draft.parent()
    assert row.state_of(desk.unit.with_entry(entry, 94))[0] == "≈ 94% match"
    assert "%" not in row.state_of(desk.unit.with_entry(entry))[0]
