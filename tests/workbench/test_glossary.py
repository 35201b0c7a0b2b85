"""The user's glossary in the window."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from driver import answering


def test_a_warning_about_the_glossary_stays_in_the_status_bar_until_it_is_mended(start, manifest, own_data):
    glossary = own_data / "glossaries/toy.tsv"
    glossary.parent.mkdir()
    glossary.write_text("stein\tkata\nhund\tpisa\n")
    user = start(manifest)
    notice = user.window.statusBar().glossary
    assert notice.isVisible() and notice.text() == "▲ Glossary warnings: 1"
    with answering("Ok") as shown:
        QTest.mouseClick(notice, Qt.MouseButton.LeftButton)
    assert "toy.tsv:1: there is no header, so column 2 is taken for aaa" in shown[0]
    glossary.write_text("bbb\taaa\nstein\tkata\n")
    user.session.recompile()
    assert not user.settle().window.statusBar().glossary.isVisible()


def test_a_term_like_a_formula_is_saved_as_text_and_used_as_typed(user, own_data):
    user.click_word(user.front.source, "kata")
    user.press(Qt.Key.Key_G, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClicks(QApplication.activeModalWidget().target, "=1+1\r")
    assert "Zo =1+1 " in user.settle().drafts()
    assert (own_data / "glossaries/toy.tsv").read_text().endswith("kata\t'=1+1\n")
