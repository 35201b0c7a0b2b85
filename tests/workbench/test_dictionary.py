import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import toy
from driver import CONTROL, LEFT

Key = Qt.Key


def column(view, index=0):
    return [view.topLevelItem(row).text(index) for row in range(view.topLevelItemCount())]


def click(user, button):
    QTest.mouseClick(button, LEFT)
    user.settle()


@pytest.fixture
def open_dictionary(start, manifest):
    def opened(table=None):
        if table:
            manifest.with_name("words.tsv").write_bytes(table)
        user = start(manifest, "rules")
        user.press(Key.Key_D, CONTROL)
        return user, user.front.dictionary

    return opened


def test_an_unknown_word_of_the_corpus_is_added_with_suggested_paradigms(open_dictionary, tmp_path):
    user, page = open_dictionary()
    (tmp_path / "corpus.txt").write_text("Lo xyz sano.\nLo dog sano.\n")
    user.front.impact.open(tmp_path / "corpus.txt")
    user.retype(user.front.source, "bona", "sana")
    user.tab("Unknown words", page.tabs)
    assert (column(page.unknown), column(page.unknown, 1)) == (["sano", "xyz"], ["2", "1"])
    user.click_item(page.unknown, page.unknown.topLevelItem(0))
    user.type(QApplication.focusWidget(), "slekto")
    source, target = page.form.sides
    assert (source.word, source.note.text()) == (("sano", "adj"), "Suggested: like bono")
    assert column(source.forms) == ["sano", "sana", "sanos", "sanas"]
    assert column(target.forms) == ["slekto", "slekta", "slektos", "slektas"]
    user.press(Key.Key_Return)
    assert user.front.translation.text.startswith("Zo gat slekto.")
    assert column(page.unknown) == ["xyz"]


def test_saving_touches_only_the_changed_line(open_dictionary, manifest):
    table = (toy.LEXICON + "año\t m \tjahr\tm\n").replace("\t", ";").replace("\n", "\r\n").encode("cp1252")
    user, page = open_dictionary(table)
    user.type(QApplication.focusWidget(), "hun")
    assert column(page.entries) == ["dog  ·  m"]
    user.press(Key.Key_Return)
    page.form.sides[1].lemma.selectAll()
    user.type(page.form.sides[1].lemma, "wolf")
    click(user, page.form.apply)
    assert "wolf" in user.front.translation.text
    user.press(Key.Key_S, CONTROL)
    assert manifest.with_name("words.tsv").read_bytes() == table.replace(b"hund", b"wolf")
    click(user, page.form.locate)
    assert user.front.editor.textCursor().block().text() == "dog;m;wolf;m"


def test_the_selected_word_is_looked_up_and_removal_can_be_taken_back(open_dictionary):
    user, page = open_dictionary()
    user.press(Key.Key_D, CONTROL)
    user.click_word(user.front.source, "bona")
    user.press(Key.Key_D, CONTROL)
    assert page.query.text() == "bono"
    user.click_item(page.entries, page.entries.topLevelItem(0))
    click(user, page.form.remove)
    assert (column(page.entries), "bona" in user.front.translation.text) == ([], True)
    click(user, page.form.apply)
    assert "guto" in user.front.translation.text


@pytest.mark.parametrize(
    ("lemmas", "paradigm", "rank", "complaint"),
    [
        (("dog", "hund"), "m", "", "already at words.tsv:5"),
        (("x", "y"), "v", "", "does not match"),
        (("x", "y"), "m", "z", "a rank is"),
    ],
)
def test_a_bad_entry_is_refused_in_the_form(open_dictionary, lemmas, paradigm, rank, complaint):
    user, page = open_dictionary()
    for side, lemma in zip(page.form.sides, lemmas, strict=True):
        user.type(side.paradigm.lineEdit(), paradigm)
        user.type(side.lemma, lemma)
    user.type(page.form.fields["rank"], rank)
    click(user, page.form.apply)
    assert complaint in page.form.note.text() + page.form.sides[0].note.text()
    assert not user.session.edits


def test_a_table_written_the_other_way_round(open_dictionary):
    header = "bbb\tbbb paradigm\taaa\taaa paradigm\tdirection"
    user, page = open_dictionary(f"{header}\nhund\tm\tdog\tm\t<\n".encode())
    user.click_item(page.entries, page.entries.topLevelItem(0))
    assert (page.form.sides[0].word.lemma, page.form.direction.currentText()) == ("dog", "→ This way")
    user.type(page.form.fields["rank"], "2")
    click(user, page.form.apply)
    assert user.session.edits == {"words.tsv": f"{header}\treverse rank\nhund\tm\tdog\tm\t<\t2\n"}
