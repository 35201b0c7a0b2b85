from PySide6.QtCore import Qt

from driver import lit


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
    assert "^dog/dog<n><m><sg>$" in trace.streams.text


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
