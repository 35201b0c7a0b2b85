import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

import english_spanish
from driver import CONTROL, LEFT, lit


def row(table, stage):
    cells = (table.item(table.stages.index(stage), column) for column in range(table.columnCount()))
    return [cell.text() if cell else "" for cell in cells]


def test_the_selected_sentence_is_shown_by_word_and_as_streams(user):
    trace = user.window.trace
    assert row(trace.table, "postgenerator") == ["Zo", "gat", "guto", "."]
    assert row(trace.table, "rule") == ["phrase", "phrase", "phrase", ""]
    user.click_word(user.front.source, "dog")
    assert row(trace.table, "tagger")[trace.table.lit] == "dog<n><m><sg>"
    user.tab("Streams", trace.tabs)
    assert trace.streams.isVisible()
    assert [lit(pane) for pane in trace.streams.panes.values()] == [
        ["dog"],
        ["^dog/dog<n><m><sg>$"],
        ["^dog<n><m><sg>$"],
        ["^dog<n><m><sg>/hund<n><m><sg>$"],
        ["^hund<n><m><sg>$"],
        ["^hund/hund<n><m><sg>$"],
        ["hund"],
        ["hund"],
    ]


def test_a_column_lights_its_word_in_the_texts(user):
    table = user.window.trace.table
    user.click_item(table, table.item(0, 2))
    assert (lit(user.front.source), lit(user.front.draft)) == (["bona"], ["guto"])


def test_a_click_on_a_rule_leads_to_it(user):
    table = user.window.trace.table
    user.click_item(table, table.item(table.stages.index("rule"), 0))
    assert user.front.editor.textCursor().block().text().startswith("rule phrase")


def test_keys_lead_from_a_word_to_its_rule_and_its_entry(user):
    user.click_word(user.front.source, "dog")
    user.press(Qt.Key.Key_F12)
    assert user.front.editor.textCursor().block().text().startswith("rule phrase")
    user.press(Qt.Key.Key_F12, Qt.KeyboardModifier.ShiftModifier)
    assert user.front.editor.textCursor().block().text() == "dog\tm\thund\tm"


def click_box(user, canvas, text, click=QTest.mouseClick):
    box = next(box for box in canvas.boxes if text in box.text)
    click(canvas.sheet, LEFT, pos=box.rect.center())
    user.settle()


def test_the_word_graph_draws_every_reading_with_its_probability(user):
    trace = user.window.trace
    user.retype(user.front.source, "La kata bona.", "Lo dog pisa a vez.")
    user.tab("Word graph", trace.tabs)
    arcs = {box.text.rpartition("  ")[0]: box for box in trace.graph.boxes if box.frame}
    assert arcs["pisa<n><f><sg>"].share + arcs["pisar<v><pres>"].share == pytest.approx(1)
    assert {arcs["pisa<n><f><sg>"].frame, arcs["pisar<v><pres>"].frame} == {"accent", "muted"}
    assert arcs["a vez<adv>"].rect.left() == arcs["a<pr>"].rect.left()
    assert arcs["a vez<adv>"].rect.right() == arcs["vez<n><f><sg>"].rect.right()
    assert not any(a.rect.intersects(b.rect) for a in arcs.values() for b in arcs.values() if a is not b)
    click_box(user, trace.graph, "dog<n>")
    assert lit(user.front.draft) == ["hund"]
    QTest.keyClick(trace.graph, Qt.Key.Key_Left)
    assert lit(user.settle().front.draft) == ["Zo"]
    click_box(user, trace.graph, "pisar<v>", QTest.mouseDClick)
    assert user.front.editor.textCursor().block().text().startswith("pisar\t")


def test_typing_in_a_stream_runs_the_later_stages(user):
    streams = user.window.trace.streams
    user.tab("Streams", user.window.trace.tabs)
    tagger, result = streams.panes["tagger"], streams.panes["reformatter"]
    user.retype(tagger, "kata<n><f>", "dog<n><m>")
    assert result.text == "Zo hund guto."
    assert "kata" in streams.panes["analyser"].text
    user.type(tagger, "^", before="dog")
    assert "tagger:1:" in tagger.note.text()
    assert "no '$' closes" in tagger.note.text()
    QTest.mouseClick(user.button(user.window.trace, "Restore Streams"), LEFT)
    assert (result.text, tagger.note.text()) == ("Zo gat guto.", "")
    user.click_word(streams.panes["transfer"], "guto")
    assert lit(user.front.source) == ["bona"]


def test_the_trace_can_be_maximised_and_floated(user):
    trace = user.window.trace
    height = trace.height()
    user.press(Qt.Key.Key_T, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    assert trace.height() > 1.8 * height
    assert not user.front.isVisible()
    user.press(Qt.Key.Key_F12)
    assert user.front.editor.isVisible()
    QTest.mouseClick(user.button(trace, "Float the Trace"), LEFT)
    assert trace.screen().availableGeometry().contains(trace.geometry())
    assert user.settle().window.trace.isWindow()
    user.click_word(user.front.source, "dog")
    assert row(trace.table, "postgenerator")[trace.table.lit] == "hund"
    QTest.mouseClick(user.button(trace, "Float the Trace"), LEFT)
    assert not trace.isWindow()
    assert trace.isVisible()


def start_with(start, folder, strategy, text):
    user = start(english_spanish.write(folder, strategy))
    user.type(user.front.source, text)
    user.click_word(user.front.source, "white")
    return user


def test_patterns_nest_as_brackets_and_as_two_trees(start, tmp_path):
    user = start_with(start, tmp_path, "patterns", "the white cats sing")
    trace = user.window.trace
    rows = [number for number, stage in enumerate(trace.table.stages) if stage == "rule"]
    widths = [trace.table.columnSpan(number, 0) for number in rows if (number, 0) in trace.table.cells]
    assert widths[:2] == [4, 3]
    user.tab("Trees", trace.tabs)
    canvas = trace.trees.canvas
    assert [box.text for box in canvas.boxes if not box.frame] == ["source tree", "target tree"]
    assert [box.text.partition("\n")[0] for box in canvas.lit][-1] == "ADJ “blanco”"
    assert not any(a.rect.intersects(b.rect) for a in canvas.boxes for b in canvas.boxes if a is not b)
    click_box(user, canvas, "noun-phrase")
    assert lit(user.front.source) == ["the white cats"]
    assert lit(user.front.draft) == ["los", "gatos", "blancos"]
    QTest.keyClick(canvas, Qt.Key.Key_Return)
    assert "noun-phrase" in user.settle().front.editor.textCursor().block().text()


def test_each_stage_of_a_tree_pair_marks_what_it_changed(start, tmp_path):
    user = start_with(start, tmp_path, "trees", "the white cats sing")
    trees = user.window.trace.trees
    user.tab("Trees", user.window.trace.tabs)
    first = [box.text for box in trees.canvas.boxes]
    assert any(text.startswith("✱") for text in first)
    QTest.keyClick(trees.stage, Qt.Key.Key_Down)
    assert [box.text for box in trees.canvas.boxes] != first
    QTest.keyClick(trees.stage, Qt.Key.Key_Up)
    user.click_item(trees.events, trees.events.item(0))
    QTest.keyClick(trees.events, Qt.Key.Key_Return)
    assert (
        trees.events.item(0).text().partition(":")[0]
        in user.settle().front.editor.textCursor().block().text()
    )


def test_the_rules_of_many_stages_are_folded_under_them(start, tmp_path):
    user = start_with(start, tmp_path, "trees", "the white cats sing")
    table = user.window.trace.table

    def brackets():
        return [n for n, stage in enumerate(table.stages) if stage == "rule" and not table.isRowHidden(n)]

    assert not brackets()
    assert table.lit_items("rule")
    owner, header = table.stages.index("rule") - 1, table.verticalHeader()
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(20, header.sectionViewportPosition(owner) + 5))
    assert brackets()[0] == owner + 1
    user.click_item(table, table.item(owner, 0))
    QTest.keyClick(table, Qt.Key.Key_Space)
    assert not brackets()


def test_a_tree_without_attributes_is_smaller_and_its_events_narrow_to_a_word(start, tmp_path):
    user = start_with(start, tmp_path, "trees", "the white cats sing")
    trees = user.window.trace.trees
    user.tab("Trees", user.window.trace.tabs)
    height = trees.canvas.sheet.height()
    for option in (trees.details, trees.narrowed):
        QTest.keyClick(option, Qt.Key.Key_Space)
    assert trees.canvas.sheet.height() < height
    assert 0 < sum(map(trees.events.isRowHidden, range(trees.events.count()))) < trees.events.count()
