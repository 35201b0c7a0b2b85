import os
import shutil
import subprocess
from itertools import pairwise

import pytest

import apertium_toy
import oracle
import trasllat
from apertium_toy import MODES, dix, installed
from toy import command
from trasllat import Choice, TrasllatError
from trasllat.apertium.importer import import_mode
from trasllat.apertium.modes import find_mode
from trasllat.assist.advice.alternatives import alternatives_at, homographs
from trasllat.pipeline.trace import trace_of


def imported(tmp_path, changes=None):
    checkout = apertium_toy.write(tmp_path / "checkout", changes)
    return import_mode(find_mode(str(checkout)), tmp_path / "pair").manifest


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy")
    manifest = imported(folder)
    shutil.rmtree(folder / "checkout")
    return trasllat.load_pair(manifest)


@pytest.mark.parametrize(
    ("text", "translation"),
    [
        ("La kata de la kata.", "O gat do gat."),
        ("DE LA KATA NEGRA", "DA PANTERA"),
        ('de\nla kata. ~ "blip" [a/b] ^$\\ ', 'do\ngat. ~ "*blip" [*a/*b] ^$\\ '),
        ("la kata\n  negra de\r\n\r\nla kata", "a pantera\n  de\r\n\r\no gat"),
        ("", ""),
        (" \n", " \n"),
    ],
)
def test_an_unbuilt_checkout_translates_from_its_sources(toy, text, translation):
    assert toy.translate(text).text == translation


def test_a_stop_that_belongs_to_a_word_ends_no_sentence(toy):
    assert [part.text for part in toy.segments("La kata. La sr. Kata")] == ["La kata. ", "La sr. Kata"]


def test_words_lead_to_the_lines_of_their_entries_and_rules(toy):
    segment = toy.translate("de la kata").segments[0]
    contraction, noun = segment.words
    assert (noun.text, noun.source, noun.rule_name) == ("gat", (6, 10), "det noun")
    assert (os.path.basename(noun.entry.file), noun.entry.line) == ("apertium-aa-bb.aa-bb.dix", 4)  # noqa: PTH119
    assert (contraction.text, contraction.source) == ("do", (0, 2))
    columns = trace_of(toy, segment).columns
    assert [column.surface for column in columns] == ["de", "la", "kata"]
    readings = {item.text: (item.location.line, item.chosen) for item in columns[2].cells["analyser"]}
    assert readings == {"kata<n><f><sg>": (4, True), "katar<vblex>": (5, False)}
    assert columns[0].cells["postgenerator"][0].location.line == 3


def test_alternatives_agree_with_their_neighbours(toy):
    segment = toy.translate("de la kata").segments[0]
    texts = [one.translation.text for one in alternatives_at(toy, segment, (6, 10))]
    assert texts == ["do gat", "da mixa", "da tasta", "da kata"]


def test_a_multiword_can_be_broken_and_restored(toy):
    whole = toy.translate("la kata negra").segments[0]
    assert [doubt[:2] for doubt in homographs(toy, whole)] == [(3, 13)]
    assert "o gat preta" in [one.translation.text for one in alternatives_at(toy, whole, (3, 13))]
    broken = toy.translate("la kata negra", [Choice(3, 7, reading="kata<n><f><sg>")]).segments[0]
    assert [doubt.decided for doubt in homographs(toy, broken)] == [True]
    assert "a pantera" in [one.translation.text for one in alternatives_at(toy, broken, (3, 7))]


def test_an_edit_to_a_dictionary_takes_effect(toy):
    name = "apertium-aa-bb.post-bb.dix"
    assert toy.edited({name: dix("~de o :del ")}).translate("de la kata").text == "del gat"


def test_importing_again_replaces_nothing_that_was_edited(tmp_path):
    rules = imported(tmp_path).with_suffix(".trf")
    again = "import-apertium", "aa-bb", rules.parent, "--source", tmp_path / "checkout"
    assert command(*again)[0] == 0
    rules.write_text("edited")
    code, _, errors = command(*again)
    assert (code, rules.read_text()) == (1, "edited")
    assert errors.startswith(f"{rules}: error: importing would replace this file")


def test_the_makefile_says_which_variant_is_meant(tmp_path):
    generator = apertium_toy.FILES["apertium-aa-bb.bb.dix"].replace(
        "<e><p><l>gat</l>",
        '<e v="north"><p><l>cat</l><r>gat<s n="n"/><s n="m"/><s n="sg"/></r></p></e>'
        '<e v="south"><p><l>gat</l>',
    )
    makefile = "L=bb\naa-$(L).autogen.bin: main.dix\n\tlt-comp -v north rl $< $@\n"
    manifest = imported(tmp_path, {"main.dix": generator, "Makefile.am": makefile})
    assert trasllat.load_pair(manifest).translate("la kata").text == "o cat"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("apertium-pretransfer", "sed", r"modes.xml:4:1: error: 'sed' is not among the programs"),
        ("aa-bb.prob", "other.prob", r"modes.xml:3:1: error: there is no file .*other.prob'; build the pair"),
        ("aa-bb.prob", "../outside.prob", r"modes.xml:3:1: error: .* is outside the checkout"),
        ('"aa-bb" install', '"../up" install', r"modes.xml:1:8: error: '../up' cannot be the name"),
        ("</pipeline>", "", r"modes.xml:9:\d+: error: this is not well-formed XML"),
    ],
)
def test_a_mode_that_cannot_be_imported_writes_nothing(tmp_path, old, new, message):
    (tmp_path / "outside.prob").touch()
    with pytest.raises(TrasllatError, match=message):
        imported(tmp_path, {"modes.xml": MODES.replace(old, new)})
    assert not (tmp_path / "pair").exists()


def test_a_mode_file_is_no_shell_script(tmp_path):
    mode = tmp_path / "aa-bb.mode"
    mode.write_text("lt-proc a.bin |\napertium-pretransfer > out.txt")
    with pytest.raises(TrasllatError, match=r"aa-bb.mode:2: error: .*'>' needs a shell"):
        find_mode(str(mode))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('module = "tag"', 'module = "tagg"', "did you mean 'tag'"),
        ('name = "tagger"', 'name = "analyser"', "already a stage called 'analyser'"),
        ('module = "bilingual"', 'module = "generate"', "takes 'target', and is given 'tagged'"),
        ('"aa-bb.prob"', '"../aa-bb.prob"', "outside the pair's folder"),
    ],
)
def test_a_wrong_stage_is_located(toy, old, new, message):
    text = toy.modules.manifest.settings.text
    line = text[: text.index(old)].count("\n") + 1
    with pytest.raises(TrasllatError, match=rf"aa-bb.toml:{line}:1: error: .*{message}"):
        toy.edited({"aa-bb.toml": text.replace(old, new)})


@pytest.fixture(scope="module", params=["es-pt:spa", "spa-cat:spa", "eng-spa:eng"])
def real(request, shared, tmp_path_factory):
    mode, language = request.param.split(":")
    if not oracle.commands_of(mode):
        pytest.skip(f"Apertium's {mode} is not installed")
    manifest = import_mode(find_mode(mode), tmp_path_factory.mktemp(mode)).manifest
    text = (shared / f"corpora/ntrex/tune.{language}").read_text(encoding="utf-8")
    return trasllat.load_pair(manifest), text.splitlines()


def test_installed_pairs_agree_with_apertium(real):
    pair, lines = real
    text = "\n".join(lines[:30]) + "\n"
    expected = subprocess.run(
        ["apertium", "-u", pair.name], input=text, capture_output=True, text=True
    ).stdout
    found = pair.translate(text, marks=False).text
    assert oracle.agreement(expected.splitlines(), found.splitlines(), str.split)[0] >= 0.99


def test_stopping_and_resuming_at_any_stage_changes_nothing(real):
    pair, lines = real
    text = "\n\n".join(lines[:3])
    names = pair.stage_names
    for stop, resume in pairwise(names):
        stream = "".join(pair.run(text, "in", [], last=stop))
        assert "".join(pair.run(stream, "in", [], first=resume)) == pair.translate(text).text, stop


def test_choices_and_the_trace_reach_across_programs(real):
    pair, _ = real
    text, reading = (
        ("The book is here", "book<vblex><inf>")
        if pair.name == "eng-spa"
        else ("Sin vino no hay", "venir<vblex><ifi><p3><sg>")
    )
    segment = pair.translate(text).segments[0]
    alternatives = alternatives_at(pair, segment, (4, 8))
    assert alternatives[0].current
    assert text[4:8] in [one.text for one in alternatives if one.kind == "untranslated"]
    pinned = pair.translate(text, [Choice(4, 8, reading=reading)]).segments[0]
    assert pinned.text != segment.text
    assert {word.reading for word in pinned.words if word.source == (4, 8)} == {reading}
    column = trace_of(pair, pinned).columns[1]
    assert all(column.cells[stage.name] for stage in pair.stages)


def test_a_one_level_pair_needs_no_program(tmp_path):
    installed("modes/es-pt.mode")
    bare = os.environ | {"PATH": str(tmp_path)}
    assert command("import-apertium", "es-pt", tmp_path, env=bare)[::2] == (0, "")
    assert (
        command("translate", tmp_path / "es-pt.toml", stdin="El gato de la casa", env=bare)[1]
        == "O gato da casa"
    )
