from PySide6.QtCore import Qt

import toy
from driver import CONTROL, answering
from trasllat.pipeline.manifest import bundled_pairs
from trasllat.pipeline.own_copy import own_copies
from trasllat_workbench.shell.theme import colour

AGREEMENT = "$3.target.gen := $2.target.gen;"


def test_an_edit_changes_the_translation_and_the_trace(user):
    rules = user.tab("Rules")
    user.click_word(rules.source, "bona")
    assert rules.translation.text.startswith("Zo gat guto.")
    user.retype(rules.editor, AGREEMENT, "")
    assert rules.translation.text.startswith("Zo gat guta.")
    assert [item.text for item in user.window.trace.table.lit_items("generator")] == ["guta"]
    assert user.tab("Translate").draft.text.startswith("Zo gat guta.")


def test_keywords_are_highlighted_after_a_wide_character(user):
    editor = user.tab("Rules").editor
    editor.insertPlainText('"😀" send\n')
    editor.viewport().repaint()
    last = editor.document().firstBlock().layout().formats()[-1]
    assert (last.start, last.length, last.format.foreground().color()) == (5, 4, colour("keyword"))


def test_an_error_is_shown_in_place_while_the_last_good_rules_run(user):
    rules = user.tab("Rules")
    user.retype(rules.editor, "det noun", "det nuon")
    assert [rules.editor.text[slice(*mark.span)] for mark in rules.editor.marks(0, 9999)] == ["nuon"]
    assert "did you mean 'noun'" in rules.problems.list.item(0).text()
    assert "last good rules" in user.window.status.health.text()
    assert "last good rules" in rules.result.heading.note.text()
    user.retype(rules.source, "kata bona", "katas bonas")
    assert "gats gutos" in rules.translation.text

    rules.editor.move_caret(0)
    user.click_item(rules.problems.list, rules.problems.list.item(0))
    assert rules.editor.text[rules.editor.caret :].startswith("nuon")
    user.retype(rules.editor, "nuon", "noun")
    assert user.session.is_current
    assert not user.session.edits


def test_a_pair_with_errors_opens_to_be_mended(start, tmp_path):
    user = start(toy.write(tmp_path, {"rules.trf": toy.RULES.replace("det noun", "det nuon")}))
    assert "cannot translate" in user.window.status.health.text()
    user.retype(user.front.editor, "nuon", "noun")
    user.type(user.front.source, "la kata")
    assert user.front.translation.text == "zo gat"


def test_saving_keeps_the_files_line_ends(start, manifest):
    path = manifest.with_name("rules.trf")
    path.write_bytes(toy.RULES.replace("\n", "\r\n").encode())
    user = start(manifest, "rules")
    user.retype(user.front.editor, AGREEMENT, "")
    assert user.window.isWindowModified()
    user.press(Qt.Key.Key_S, CONTROL)
    assert path.read_bytes().decode() == toy.RULES.replace(AGREEMENT, "").replace("\n", "\r\n")
    assert not user.window.isWindowModified()


def test_a_failed_save_keeps_the_edits(user, manifest):
    user.retype(user.tab("Rules").editor, AGREEMENT, "")
    manifest.with_name("rules.trf").unlink()
    manifest.with_name("rules.trf").mkdir()
    with answering("Save", "Ok") as said:
        assert not user.window.close()
    assert "cannot write" in said[1]
    assert list(user.session.edits) == ["rules.trf"]


def test_a_bundled_pair_is_saved_as_the_users_own_copy(start):
    user = start(workspace="rules")
    name = user.front.editor.name
    bundled = bundled_pairs()["spa-cat"].parent / name
    original = bundled.read_bytes()
    assert user.front.translation.text not in ("", user.front.source.text)
    user.type(user.front.editor, "# mine ")
    user.press(Qt.Key.Key_S, CONTROL)
    own = own_copies()["spa-cat"]
    assert bundled.read_bytes() == original
    assert (own.parent / name).read_bytes() == b"# mine " + original
    assert user.session.manifest.path == own
    assert user.window.pairs.currentText().endswith("(your copy)")

    again = start("spa-cat", "rules")
    again.type(again.front.editor, "# other ")
    with answering("Cancel"):
        again.press(Qt.Key.Key_S, CONTROL)
    assert (own.parent / name).read_bytes().startswith(b"# mine")


def test_a_dictionary_can_be_edited_from_the_list_of_files(user):
    rules = user.tab("Rules")
    user.click_item(rules.outline, rules.outline.findItems("words.tsv", Qt.MatchFlag.MatchExactly)[0])
    user.retype(rules.editor, "hund", "wolf")
    assert "wolf" in rules.translation.text
