import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTreeWidgetItemIterator

import toy
from driver import CONTROL, LEFT

RULES = (
    toy.DECLARATIONS
    + """\
state seen;
macro agree($word, $head) {
    if ($word.target.gen == $head.target.gen) seen := "same"
    else $word.target.gen := $head.target.gen
}
rule picky detect det noun adj { if ($2.source.lem != "dog") reject; send $1.target $2.target $3.target }
rule phrase detect det noun { agree($1, $2); seen := $2.source.lem; send $1.target &1 $2.target }
rule twin detect det noun { send $2.target; drop $1 }
rule article detect det { send $1.target }
"""
)


def rows(view):
    found, walk = [], QTreeWidgetItemIterator(view)
    while item := walk.value():
        found.append(tuple(item.text(column) for column in range(2)))
        walk += 1
    return found


@pytest.fixture
def user(start, manifest):
    manifest.with_name("rules.trf").write_text(RULES)
    return start(manifest, "rules")


def test_a_firing_is_shown_step_by_step_beside_the_rules_that_lost(user):
    trace = user.window.trace
    assert trace.table.item(trace.table.stages.index("lost"), 0).text().startswith("picky: declined")
    user.press(Qt.Key.Key_F10)
    debugger = trace.debugger
    assert rows(debugger.rules) == [
        ("phrase", "fired"),
        ("picky", "declined"),
        ("twin", "later"),
        ("article", "shorter"),
    ]
    assert rows(debugger.steps)[:5] == [
        ("agree($1, $2)", "zo<det><f><sg>, gat<n><m><sg>"),
        (
            "if ($word.target.gen == $head.target.gen)",
            "✕ not taken: $word.target.gen = <f>, $head.target.gen = <m>",
        ),
        ("else", "✓ taken"),
        ("$word.target.gen := $head.target.gen", "<f> → <m>"),
        ("seen := $2.source.lem", '"" → kata'),
    ]
    assert rows(debugger.state) == [("seen", '"" → kata')]
    user.click_item(debugger.steps, debugger.steps.topLevelItem(0).child(1))
    QTest.keyClick(debugger.steps, Qt.Key.Key_Return)
    assert user.settle().front.editor.textCursor().block().text().startswith("    else")
    user.click_item(debugger.rules, debugger.rules.topLevelItem(1))
    assert rows(debugger.steps)[1] == ("reject", "")


def test_a_rule_is_switched_off_in_the_debugger_and_stays_off_through_an_edit(user):
    user.press(Qt.Key.Key_F10)
    rules = user.window.trace.debugger.rules
    QTest.mouseClick(
        rules.viewport(), LEFT, pos=QPoint(9, rules.visualItemRect(rules.topLevelItem(0)).center().y())
    )
    assert user.settle().front.translation.text.startswith("Gat guta.")
    user.type(user.front.editor, " ", before="state seen")
    assert ("phrase", "off") in rows(rules)
    assert user.window.status.health.text() == "▲ Rules switched off: 1 of 4"
    assert user.session.edits["rules.trf"].split() == RULES.split()


def test_rules_are_switched_in_the_outline_and_all_at_once(user):
    outline, translation = user.front.outline, user.front.translation
    user.press(Qt.Key.Key_0, CONTROL)
    assert translation.text.startswith("Za gat guta.")
    item = next(item for item in outline.rule_items() if item.text(0) == "phrase")
    assert item.text(1) == "off"
    at = outline.visualItemRect(item).center()
    QApplication.sendEvent(outline.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, at))
    user.pick(QApplication.activePopupWidget(), "Switch On")
    assert translation.text.startswith("Zo gat guta.")
    assert not user.front.switches.all_off.isChecked()


def test_a_rule_that_fails_names_its_line_and_its_words_go_word_for_word(user):
    user.session.write(
        "rules.trf",
        RULES.replace(
            "else $word", 'else { seen := "x";\n' + "seen := seen seen seen seen; " * 7 + "}; $word"
        ),
    )
    assert user.settle().front.translation.text.startswith("Za gat guta.")
    assert user.window.trace.heading.note.text() == "✕ The rule phrase failed at rules.trf:14"
    user.press(Qt.Key.Key_F10)
    assert rows(user.window.trace.debugger.steps)[-2][1] == "✕ failed at line 14"


def test_the_window_goes_on_beating_while_an_expression_runs_away(user, monkeypatch):
    monkeypatch.setattr("trasllat.text.expressions.SECONDS", 0.3)
    user.retype(user.front.source, "bona", "x" * 40)
    beats, timer = [], QTimer(interval=5)
    timer.timeout.connect(lambda: beats.append(user.window.shell.worker.busy))
    timer.start()
    user.session.write(
        "rules.trf", RULES + r'category slow := "\*(x|xx|x+)+(x+x+)+[yz]"; detect slow { drop $1 }'
    )
    user.settle()
    assert sum(beats) > 10
    assert "takes too long" in user.front.passage.sentences[0].rendering.problems[0].message
    assert user.front.translation.text.startswith("Za gat xxx")


def test_a_recursive_macro_is_refused_and_the_last_good_rules_run(user):
    user.type(user.front.editor, "agree($head, $word); ", before="if ($word")
    assert "cannot call itself" in user.session.diagnostics[0].message
    assert user.front.translation.text.startswith("Zo gat")
