"""Tables that a pair only analyses."""

import pytest

import english_spanish
import toy
import trasllat


def pair_with(folder, table):
    manifest = english_spanish.write(folder, "trees")
    toy.write_files(folder, {"more.tsv": table.replace("|", "\t")})
    manifest.write_text('analysed = ["more.tsv"]\n' + manifest.read_text(encoding="utf-8"), encoding="utf-8")
    return trasllat.load_pair(manifest)


def test_their_words_are_parsed_but_not_translated(tmp_path):
    pair = pair_with(tmp_path, "fra|fra paradigm|eng|eng paradigm\nchien|m|dog|n\nchat|m|cat|n\n")
    assert pair.translate("white cats sing dogs").text == "gatos blancos cantan @dog"


def test_their_multiwords_do_not_hide_words_that_translate(tmp_path):
    pair = pair_with(tmp_path, "eng|eng paradigm|fra|fra paradigm\nwhite house|n|élysée|m\n")
    assert pair.translate("the white house").text == "la casa blanca"


def test_a_table_of_other_languages_is_refused(tmp_path):
    with pytest.raises(trasllat.TrasllatError, match=r"more\.tsv.*names fra and ita, but the source is eng"):
        pair_with(tmp_path, "fra|fra paradigm|ita|ita paradigm\nchien|m|cane|m\n").translate("cat")
