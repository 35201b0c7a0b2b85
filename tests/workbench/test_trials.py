import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

import toy
from driver import CONTROL, LEFT, answering

BREAKING = "$3.target.gen := $2.target.gen;"


@pytest.fixture
def user(start, manifest):
    rules = toy.RULES + "rule idle detect name { send $1.target }\n"
    manifest.with_name("rules.trf").write_text(rules)
    return start(manifest, "rules")


@pytest.fixture
def corpus(tmp_path):
    (tmp_path / "source.txt").write_text(
        "Lo dog bono de lo dog.\n\nLa kata bona.\nLa pisa bona de la kata.\n"
    )
    (tmp_path / "target.txt").write_text("Zo hund guto ov hund.\n\nZo gat guta.\nZo stein guto ov gat.\n")
    return tmp_path / "source.txt", tmp_path / "target.txt"


def press(user, owner, text):
    QTest.mouseClick(user.button(owner, text), LEFT)
    user.settle()


def click_row(user, view, row):
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(row)).center())
    user.settle()


def tools(user, text, *answers):
    menu = user.window.menus.menus["tools"]
    menu.popup(user.window.pos())
    with answering(*answers) as said:
        user.pick(menu, text)
    return said


def test_an_edit_lists_the_sentences_that_it_changes_until_it_is_saved(user, corpus):
    impact = user.front.impact
    impact.bring_forward()
    with answering(corpus[0]):
        press(user, impact, "Open Corpus…")
    assert impact.summary.text().startswith("No change")
    user.retype(user.front.editor, BREAKING, "")
    assert impact.changes.rows[0].text == "changed 3: La kata bona.\nZo gat [-guto-]{+guta+}."
    tools(user, "References", corpus[1])
    assert [row.text.partition(":")[0] for row in impact.changes.rows] == ["▼ worse 4", "▲ better 3"]
    assert impact.summary.text() == "2 of 3 changed: ▲ 1 better, ▼ 1 worse"
    assert impact.windowTitle() == "Impact ● 2"
    click_row(user, impact.changes, 0)
    table = user.window.trace.table
    assert (table.horizontalHeaderItem(1).text(), table.lit) == ("pisa", 2)
    user.press(Qt.Key.Key_S, CONTROL)
    assert not impact.changes.rows
    user.press(Qt.Key.Key_0, CONTROL)
    assert len(impact.changes.rows) == 2


def test_hits_and_gaps_of_a_corpus_that_is_remembered(user, corpus, start, manifest):
    tools(user, "Open Corpus", corpus[0])
    user.window.close()
    user = start(manifest, "rules")
    impact = user.front.impact
    assert [(item.text(0), item.text(1)) for item in user.front.outline.rule_items()] == [
        ("phrase", "5"),
        ("idle", "0"),
    ]
    user.tab("Gaps", impact.tabs)
    gaps = [impact.gaps.topLevelItem(row).text(0) for row in range(impact.gaps.topLevelItemCount())]
    assert "<pr> <det>" in gaps
    assert "<det> <n>" not in gaps
    user.tab("Hits", impact.tabs)
    first = impact.rules.topLevelItem(0)
    assert (first.text(0), first.text(1)) == ("idle", "never")
    user.click_item(impact.rules, first)
    assert user.front.editor.textCursor().block().text().startswith("rule idle")


def test_references_of_another_length_are_refused(user, corpus):
    tools(user, "Open Corpus", corpus[0])
    corpus[1].write_text("One.\n")
    assert "it has 1 lines" in tools(user, "References", corpus[1], "Ok")[1]
    assert user.front.impact.hits["phrase"] == 5


def test_a_key_adds_a_sentence_to_the_testbed_and_changes_are_rejected_or_accepted(user, manifest):
    testbed = user.front.testbed
    user.press(Qt.Key.Key_F9)
    user.click_word(user.front.source, "dog")
    user.press(Qt.Key.Key_F9)
    assert testbed.heading.note.text() == "✓ 2 of 2 pass"
    user.press(Qt.Key.Key_S, CONTROL)
    assert toy.command("test", manifest)[:2] == (0, "toy: 2 of 2 passed\n")
    user.front.reveal(user.session.rules[0].location)
    user.retype(user.front.editor, BREAKING, "")
    user.press(Qt.Key.Key_F6)
    assert testbed.list.rows[0].text == "● changed La kata bona.\nZo gat [-guto-]{+guta+}."
    click_row(user, testbed.list, 0)
    press(user, testbed, "Reject")
    assert testbed.list.rows[0].verdict[0] == "✕ rejected"
    assert list(user.session.edits) == ["rules.trf"]
    press(user, testbed, "Accept")
    assert testbed.heading.note.text() == "✓ 2 of 2 pass"
    click_row(user, testbed.list, 1)
    press(user, testbed, "Remove")
    user.press(Qt.Key.Key_S, CONTROL)
    assert (
        manifest.with_name("toy.testbed.txt").read_text()
        == "format 1\n\n[Unsorted]\n> La kata bona.\n= Zo gat guta.\n"
    )


def test_a_damaged_testbed_is_reported_and_left_alone(start, manifest):
    manifest.write_text(manifest.read_text() + 'testbed = "tests.txt"\n')
    manifest.with_name("tests.txt").write_text("> La kata.\n")
    user = start(manifest, "rules")
    assert user.front.testbed.heading.note.text().startswith("✕ tests.txt:1")
    with answering("Ok"):
        user.press(Qt.Key.Key_F9)
    assert not user.session.edits
