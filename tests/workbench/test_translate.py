import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import toy
from driver import CONTROL, LEFT, answering, lit

Key, SHIFT = Qt.Key, Qt.KeyboardModifier.ShiftModifier


def paste(user, text):
    QApplication.clipboard().setText(text)
    user.press(Key.Key_V, CONTROL | SHIFT)


def states(user):
    return [unit.state for unit in user.front.desk.units]


def marked(cell, look):
    return [cell.text[slice(*mark.span)] for mark in cell.marks(0, 999) if mark.look == look]


def cards(listed):
    return [listed.item(row).text() for row in range(listed.count())]


def in_popup(user, *keys):
    for key in keys:
        QTest.keyClick(QApplication.activePopupWidget(), *key if isinstance(key, tuple) else (key,))
    user.settle()


def test_it_opens_on_the_sample_translated(user, own_data):
    assert user.drafts().startswith("Zo gat guto. Zo hund ")
    assert not user.window.isWindowModified()
    assert not (own_data / "jobs").exists()


def test_a_homograph_is_marked_and_offers_its_readings(user):
    assert user.click_word(user.front.source, "dog") is None
    assert marked(user.front.source, "dotted") == ["pisa"]
    for reading, result in (("pisar: verb", "trampe"), ("pisa: noun", "stein")):
        menu = user.click_word(user.front.source, "pisa")
        assert any(reading in e.text() and result in e.text() and "%" in e.text() for e in menu.actions())
        user.pick(menu, reading)
        assert user.front.draft.text == f"Zo hund {result}."
    user.pick(user.click_word(user.front.source, "pisa"), "Leave untranslated")
    assert user.front.draft.text == "Zo hund pisa."


def test_keys_resolve_a_doubt_throughout_the_document(user):
    paste(user, "Lo dog pisa. La kata pisa.")
    before = user.drafts()
    user.press(Key.Key_F8)
    step = Key.Key_Down if QApplication.activePopupWidget().actions()[0].isChecked() else Key.Key_Up
    in_popup(user, step, (Key.Key_Return, SHIFT))
    assert user.drafts().count("stein" if "trampe" in before else "trampe") == 2
    user.press(Key.Key_F8)
    assert QApplication.activePopupWidget() is None
    user.press(Key.Key_Z, CONTROL)
    assert user.drafts() == before


def test_an_alternative_keeps_what_was_typed_and_one_history_undoes_both(user):
    user.type(user.front.draft, "very ", before="guto")
    user.pick(user.click_word(user.front.draft, "gat"), "arpa")
    assert user.front.draft.text == "Z'arpa very guta."
    user.type(user.front.source, "Mult ", before="La")
    assert user.front.draft.text.lower() == "viel z'arpa very guta."
    seen = []
    while user.front.draft.text != "Zo gat guto." and len(seen) < 9:
        user.press(Key.Key_Z, CONTROL)
        seen.append(user.front.draft.text)
    assert "Zo gat very guto." in seen
    for _ in seen:
        user.press(Key.Key_Z, CONTROL | SHIFT)
    assert user.front.draft.text.lower() == "viel z'arpa very guta."


def test_typing_goes_through_the_menu_to_the_draft(user):
    user.type(user.click_word(user.front.draft, "hund"), "X")
    assert QApplication.activePopupWidget() is None
    assert "huXnd" in user.front.draft.text


def test_a_word_lights_up_on_both_sides_after_wide_characters(user):
    paste(user, "😀😀\u00a0lo dog\r\n")
    user.click_word(user.front.source, "dog")
    source, draft = user.front.source, user.front.draft
    assert (draft.text, lit(source), lit(draft)) == ("😀😀\u00a0zo hund", ["dog"], ["hund"])
    assert source.offset_at(source.rect_of((6, 6)).center()) == 6


def test_typed_text_becomes_segments(user):
    user.press(Key.Key_N, CONTROL)
    for letter in "Lo dog. La kata.":
        QTest.keyClicks(QApplication.focusWidget(), letter)
    assert user.settle().drafts() == "Zo hund. Zo gat."
    assert len(states(user)) == 2
    user.press(Key.Key_C, CONTROL | SHIFT)
    assert QApplication.clipboard().text() == "Zo hund. Zo gat."


def test_confirming_goes_on_fills_repeats_and_feeds_the_memory(user):
    paste(user, "Lo dog de Roma a vez. Lo dog de Roma a vez. Lo dog de Roma a min. La kata.")
    user.retype(user.front.draft, "hund", "wolf")
    user.press(Key.Key_Return)
    assert (states(user), user.front.desk.index) == (["confirmed", "edited", "draft", "draft"], 1)
    user.press(Key.Key_Return)
    assert user.front.bar.title.text() == "2 of 4 confirmed"
    (match,) = user.front.assistants.matches.cards
    assert {("vez", "old"), ("min", "new")} <= set(match.lines[1])
    user.press(Key.Key_R, CONTROL)
    assert user.drafts().count("wolf") == 3
    user.press(Key.Key_K, CONTROL)
    user.type(QApplication.focusWidget(), "WOLF")
    assert len(cards(user.front.assistants.concordance)) == 1
    user.press(Key.Key_Escape)
    user.press(Key.Key_L, CONTROL)
    for key in (Key.Key_Down, Key.Key_Return):
        QTest.keyClick(user.front.bar.filter.view(), key)
    assert user.front.desk.rows == [2, 3]
    paste(user, "Lo dog de Roma a vez.")
    assert "wolf" in user.drafts()


def test_a_selection_does_not_stay_behind_in_another_segment(user):
    first = user.front.draft
    first.selectAll()
    user.press(Qt.Key.Key_Down, Qt.KeyboardModifier.AltModifier)
    assert user.front.draft is not first and not first.textCursor().hasSelection()


def test_a_term_needs_both_its_sides(user):
    user.press(Qt.Key.Key_G, CONTROL)
    dialog = QApplication.activeModalWidget()
    dialog.target.clear()
    QTest.mouseClick(dialog.go, LEFT)
    assert dialog.isVisible() and "Give the term" in dialog.note.text()
    dialog.reject()


def test_find_and_replace(user):
    paste(user, "Dog a. La kata. Lo dog de dog.")
    user.press(Key.Key_H, CONTROL)
    user.type(QApplication.focusWidget(), "hund")
    for expected in (0, 2):
        user.press(Key.Key_Return)
        assert (user.front.desk.index, user.front.draft.textCursor().selectedText().lower()) == (
            expected,
            "hund",
        )
    user.press(Key.Key_Tab)
    user.type(QApplication.focusWidget(), "wolf")
    user.press(Key.Key_Return)
    assert user.drafts() == "Hund to. Zo gat. Zo wolf of hund."
    user.front.find_bar.replace_all.click()
    assert user.drafts() == "Wolf to. Zo gat. Zo wolf of wolf."


def test_a_term_is_learnt_by_unconfirmed_segments_and_checked_in_the_others(user):
    paste(user, "La kata. Las katas. La kata bona.")
    user.press(Key.Key_Return)
    user.click_word(user.front.source, "katas")
    user.press(Key.Key_G, CONTROL)
    dialog = QApplication.activeModalWidget()
    assert (dialog.source.text(), dialog.target.text()) == ("kata", "gat")
    QTest.keyClicks(dialog.target, "stein\r")
    assert user.settle().drafts() == "Zo gat. Zos steins. Zo stein guto."
    user.press(Key.Key_F7)
    assert cards(user.front.assistants.checks) == ["1  Your glossary translates “kata” as “stein”."]


def test_a_change_to_the_dictionary_spares_edited_and_confirmed_text(user):
    paste(user, "Lo dog. Lo dog a. Lo dog de.")
    user.press(Key.Key_Return)
    user.type(user.front.draft, "So ")
    user.session.write("words.tsv", toy.LEXICON.replace("hund", "wolf"))
    assert user.settle().drafts() == "Zo hund. So Zo hund to. Zo wolf of."


def test_a_segment_goes_to_the_testbed(user, manifest):
    user.retype(user.front.draft, "gat", "katze")
    user.press(Key.Key_F9)
    assert "> La kata bona.\n= Zo katze guto." in (manifest.parent / "toy.testbed.txt").read_text()


def test_a_long_text_scrolls_and_its_translation_can_be_cancelled(user, tmp_path):
    (tmp_path / "long.txt").write_text("".join(f"Lo dog {number}.\n\n" for number in range(400)))
    front = user.front
    front.desk.loaded.connect(front.bar.stop_or_resume, Qt.ConnectionType.QueuedConnection)
    front.open_file(tmp_path / "long.txt")
    user.settle()
    assert front.drafting.waiting > 300
    assert front.bar.stop.text() == "Translate the Rest"
    QTest.keyClick(front.grid.verticalScrollBar(), Key.Key_End)
    QTest.qWait(5)
    assert user.settle().drafts().endswith("Zo hund 399.")
    assert len(front.grid.shown) < 40
    with answering(tmp_path / "out.txt"):
        user.press(Key.Key_E, CONTROL)
    assert (tmp_path / "out.txt").read_text().count("hund") == 400


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_a_text_is_opened_edited_and_exported(user, tmp_path, encoding):
    (tmp_path / "in.txt").write_bytes("«Lo dog»\r\n\r\nRoma\r\n".encode(encoding))
    with answering(tmp_path / "in.txt"):
        user.press(Key.Key_O, CONTROL)
    user.type(user.front.draft, "old ", before="Rom")
    with answering(tmp_path / "out.txt"):
        user.press(Key.Key_E, CONTROL)
    assert (tmp_path / "out.txt").read_bytes().decode("utf-8-sig") == "«Zo hund»\r\n\r\nold Rom\r\n"


def test_a_file_that_is_not_text_is_refused(user, tmp_path):
    (tmp_path / "picture.txt").write_bytes(b"\x89PNG\0\1\2")
    with answering(tmp_path / "picture.txt", "Ok") as said:
        user.press(Key.Key_O, CONTROL)
    assert "picture.txt" in said[1]
    assert "binary" in said[1]
    assert user.front.source.text.startswith("La kata")
