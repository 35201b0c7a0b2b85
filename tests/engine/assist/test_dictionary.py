import pytest

import toy
from trasllat.assist.dictionary import cells
from trasllat.assist.dictionary.unknown_words import unknown_words
from trasllat.assist.dictionary.wordlist import SOURCE, TARGET, Wordlist
from trasllat.assist.steps import finished
from trasllat.lexicon.table import Side
from trasllat.text.diagnostics import Location, Problems, TrasllatError

SHEET = 'A;A Paradigm;b;b paradigm;comment\n"ába";m; x ;m;"one; two"\nada;m;y;m;\n# end\n'
ROW = {"a": "aca", "a paradigm": "m", "b": 'z;"', "b paradigm": "f", "rank": ""}


def wordlist(pair):
    files = pair.modules.lexicon_files()
    return Wordlist(files.rows(Problems()), files)


def test_a_change_leaves_other_cells_as_they_were_written():
    assert cells.changed(SHEET, Location("t", 2), {"b": "x", "b paradigm": "f"}) == SHEET.replace(
        " ;m", " ;f"
    )
    ranked = SHEET.replace("comment", "comment;rank").replace("y;m;", "y;m;;2")
    assert cells.changed(SHEET, Location("t", 3), {"rank": "2"}) == ranked


def test_a_new_row_goes_in_its_place_if_the_table_is_sorted():
    assert cells.added(SHEET, "t", ROW) == (SHEET.replace("ada", 'aca;m;"z;""";f;\nada'), 3)
    assert cells.added(SHEET.replace("ába", "z"), "t", ROW)[1] == 5
    assert cells.added("a,a paradigm,b,b paradigm", "t", ROW | {"b": "z"})[0].endswith("m\naca,m,z,f")


def test_rows_that_would_be_damaged_are_refused():
    with pytest.raises(TrasllatError, match="several lines"):
        cells.removed(SHEET.replace("one; ", "one\n"), Location("t", 2))
    with pytest.raises(TrasllatError, match="comment"):
        cells.added(SHEET, "t", ROW | {"a": "#x"})


def test_search_ignores_accents_and_puts_whole_words_first(tmp_path):
    rows, total = wordlist(toy.load(tmp_path)).search("PÍSA", 1)
    assert ([row.left.lemma for row in rows], total) == (["pisa"], 2)


def test_paradigms_are_suggested_from_similar_lemmas(spa_cat):
    words = wordlist(spa_cat)
    assert words.suggestions(SOURCE, "reconvenir")[0].paradigm == "venir"
    assert words.suggestions(SOURCE, "blogosferización")[0].paradigm == "f"
    assert words.suggestions(TARGET, "tuitaire", "mf")[0].paradigm == "mf"
    assert "cantar" not in [suggestion.paradigm for suggestion in words.suggestions(SOURCE, "blog")]
    assert [form.text for form in words.forms(SOURCE, Side("antifaz", "m"))] == ["antifaz", "antifaces"]
    assert words.table_for(Side("tuitear", "cantar")) == "lexicon/verbs.tsv"


def test_unknown_words_come_by_frequency(tmp_path):
    found = finished(unknown_words(toy.load(tmp_path), ["Xyz la kata 12.", "Foo zip, zip. Zip xyz."]))
    assert [(word.text, word.frequency) for word in found] == [("zip", 3), ("xyz", 2), ("Foo", 1)]
    assert found[0].example == "Foo zip, zip."
