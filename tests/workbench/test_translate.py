import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from driver import CONTROL, answering, lit


def test_it_opens_on_the_sample_translated(user):
    assert user.front.source.text == "La kata bona. Lo dog pisa."
    assert user.front.draft.text.startswith("Zo gat guto. Zo hund ")
    assert not user.window.isWindowModified()


def test_a_homograph_is_marked_and_offers_its_readings(user):
    source, draft = user.front.source, user.front.draft
    assert [source.text[slice(*m.span)] for m in source.marks(0, 99) if m.look == "dotted"] == ["pisa"]
    assert user.click_word(source, "dog") is None
    for reading, result in (("pisar: verb", "trampe"), ("pisa: noun", "stein")):
        menu = user.click_word(source, "pisa")
        assert any(reading in e.text() and result in e.text() and "%" in e.text() for e in menu.actions())
        user.pick(menu, reading)
        assert draft.text.endswith(f"hund {result}.")


def test_a_choice_follows_its_word(user):
    user.pick(user.click_word(user.front.draft, "gat"), "arpa")
    user.type(user.front.source, "Dog. ", before="La")
    assert user.front.draft.text.startswith("Hund. Z'arpa guta.")


def test_an_alternative_makes_its_neighbours_agree_and_keeps_what_was_typed(user):
    draft = user.front.draft
    user.type(draft, "very ", before="guto")
    user.retype(draft, "hund", "wolf")
    user.pick(user.click_word(draft, "gat"), "arpa")
    assert draft.text.startswith("Z'arpa very guta. Zo wolf ")
    user.retype(user.front.source, "Lo dog", "Los dogs")
    assert "very guta." in draft.text
    assert draft.text.count("wolf") == 1


def test_typing_goes_through_the_menu_to_the_draft(user):
    menu = user.click_word(user.front.draft, "hund")
    user.type(menu, "X")
    assert QApplication.activePopupWidget() is None
    assert "huXnd" in user.front.draft.text


def test_the_keyboard_reaches_homographs(user):
    user.press(Qt.Key.Key_F8)
    assert len(QApplication.activePopupWidget().actions()) == 2


def test_a_word_lights_up_on_both_sides_after_wide_characters(user):
    QApplication.clipboard().setText("😀😀\u00a0lo dog\r\n")
    user.press(Qt.Key.Key_V, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    user.click_word(user.front.source, "dog")
    assert user.front.draft.text == "😀😀\u00a0zo hund\n"
    assert (lit(user.front.source), lit(user.front.draft)) == (["dog"], ["hund"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_is_opened_edited_and_saved(user, tmp_path, encoding):
    (tmp_path / "in.txt").write_bytes("«Lo dog»\r\n\r\nRoma\r\n".encode(encoding))
    with answering(tmp_path / "in.txt"):
        user.press(Qt.Key.Key_O, CONTROL)
    user.type(user.front.draft, "old ", before="Rom")
    with answering("Cancel"):
        assert not user.window.close()
    with answering("Save", tmp_path / "out.txt"):
        assert user.window.close()
    assert (tmp_path / "out.txt").read_bytes().decode() == "«Zo hund»\r\n\r\nold Rom\r\n"


def test_a_file_that_is_not_text_is_refused(user, tmp_path):
    (tmp_path / "picture.txt").write_bytes(b"\x89PNG\0\1\2")
    with answering(tmp_path / "picture.txt", "Ok") as said:
        user.press(Qt.Key.Key_O, CONTROL)
    assert "picture.txt" in said[1]
    assert "binary" in said[1]
    assert user.front.source.text.startswith("La kata")
