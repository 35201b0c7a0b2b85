import os
from pathlib import Path

import pytest

import toy
import trasllat
from trasllat import Choice, TrasllatError
from trasllat.pipeline.manifest import bundled_pairs
from trasllat.pipeline.own_copy import own_copies, save_file
from trasllat.pipeline.trace import trace_of


def test_every_word_can_say_why_it_is_there(pair):
    text = "Mi 🐕. La kata"
    segment = pair.translate(text).segments[1]
    word = segment.words[-1]
    assert (segment.text[word.start : word.end], text[slice(*word.source)]) == ("gat", "kata")
    assert (word.reading, word.form, word.rule_name) == ("kata<n><f><sg>", "gat<n><m><sg>", "phrase")
    assert (Path(word.entry.file).name, word.entry.line) == ("words.tsv", 3)
    assert (Path(word.rule.file).name, word.rule.line) == ("rules.trf", 10)


def test_a_chosen_equivalent_takes_its_neighbours_along(pair):
    text = "Dog. La kata bona"
    assert pair.translate(text).text == "Hund. Zo gat guto"
    assert pair.translate(text, [Choice(8, 12, equivalent="arpa")]).text == "Hund. Z'arpa guta"


def test_a_span_may_be_left_untranslated(pair):
    assert (
        pair.translate("dog la  kata, dog", [Choice(3, 12, untranslated=True)]).text == "hund la  kata, hund"
    )


def test_a_choice_that_fits_nothing_is_ignored(pair):
    choices = [
        Choice(0, 3, reading="x<n>"),
        Choice(0, 2, equivalent="gat"),
        Choice(50, 60, untranslated=True),
    ]
    assert pair.translate("dog", choices).text == "hund"


def test_the_trace_aligns_every_stage_with_the_source(pair):
    trace = trace_of(pair, pair.translate("del dog tirav mult de min").segments[0])
    assert list(trace.streams) == pair.stage_names
    assert [column.surface for column in trace.columns] == ["del", "dog", "tirav mult de min", "mult"]
    assert [item.text for item in trace.columns[0].cells["generator"]] == ["of", "zo"]
    assert [item.text for item in trace.columns[0].cells["postgenerator"]] == ["ov"]
    assert [(fired.rule.name, fired.first, fired.last) for fired in trace.firings] == [("phrase", 0, 1)]


def test_an_edit_rebuilds_only_what_it_touches_and_leaves_the_pair_alone(pair):
    edited = pair.edited({"rules.trf": ""})
    assert edited.modules.analyser() is pair.modules.analyser()
    assert (edited.translate("la kata").text, pair.translate("la kata").text) == ("za gat", "zo gat")
    assert (
        edited.edited({"words.tsv": toy.LEXICON.replace("gat", "mix")}).translate("la kata").text == "zo mix"
    )


def test_the_cache_is_used_and_is_rebuilt_when_stale_or_damaged(tmp_path, monkeypatch):
    monkeypatch.setenv("TRASLLAT_CACHE", str(tmp_path / "cache"))
    manifest = toy.write(tmp_path / "pair")
    trasllat.load_pair(manifest)
    (compiled,) = (tmp_path / "cache").glob("lexicon-*")
    good, identity = compiled.read_bytes(), compiled.stat().st_ino
    trasllat.load_pair(manifest)
    assert compiled.stat().st_ino == identity
    for damaged in (b"", good[:-20], good.replace(b"hund", b"hand")):
        compiled.write_bytes(damaged)
        assert trasllat.load_pair(manifest).translate("dog").text == "hund"
    changed = toy.load(tmp_path / "pair", {"words.tsv": toy.LEXICON.replace("hund", "gos")})
    assert changed.translate("dog").text == "gos"


def test_a_cache_that_cannot_be_written_is_no_error(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("TRASLLAT_CACHE", str(tmp_path / "file" / "cache"))
    assert toy.load(tmp_path).translate("dog").text == "hund"


@pytest.mark.parametrize("name", ["../outside.trf", "{outside}", "C:/outside.trf", "link.trf"])
@pytest.mark.parametrize("file", ["toy.toml", "rules.trf"])
def test_a_pair_cannot_name_files_outside_its_folder(tmp_path, file, name):
    outside = tmp_path / "outside.trf"
    outside.write_text("")
    toy.write(tmp_path / "pair")
    if os.name == "posix":
        (tmp_path / "pair" / "link.trf").symlink_to(outside)
    name = name.format(outside=outside.as_posix())
    text = toy.FILES[file].replace("rules.trf", name) if file == "toy.toml" else f'include "{name}";'
    with pytest.raises(TrasllatError, match=rf"{file}:\d+:\d+: error: .*(the pair's folder|no file)"):
        toy.load(tmp_path / "pair", {file: text})


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", r"toy.toml:1:1: error: format 2 .* upgrade"),
        ("rules =", "rulez =", r"toy.toml:5:1: error: unknown key 'rulez'; did you mean 'rules'"),
        ('"aaa"', "aaa", r"toy.toml:2:10: error: this is not valid TOML"),
        ('"bbb"', "3", r"toy.toml:3:1: error: 'target' should be text"),
    ],
)
def test_a_bad_manifest_names_its_line(tmp_path, old, new, message):
    with pytest.raises(TrasllatError, match=message):
        toy.load(tmp_path, {"toy.toml": toy.FILES["toy.toml"].replace(old, new)})


def test_saving_a_bundled_pairs_file_makes_the_users_own_copy(spa_cat, own_data):
    bundled = bundled_pairs()["spa-cat"].with_name("spa-cat.trf")
    before = bundled.read_bytes()
    manifest = save_file(spa_cat.modules.manifest, "spa-cat.trf", "")
    assert own_copies() == {"spa-cat": manifest} and manifest.is_relative_to(own_data)
    assert trasllat.load_pair(manifest).translate("la deuda").text == "la deute"
    assert bundled.read_bytes() == before


def test_a_pair_knows_the_words_of_its_dictionary_and_no_others(spa_cat):
    words = ["niño", "Pagó", "dímelo", "desdolarización", "window", "ñiño"]
    assert [word for word in words if spa_cat.knows(word)] == ["niño", "Pagó", "dímelo"]
