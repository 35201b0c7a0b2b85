import gc
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import oracle
from trasllat.pipeline.external import process
from trasllat.pipeline.external.programs import read_command
from trasllat.pipeline.external.stage import ExternalStage
from trasllat.text import views
from trasllat.text.blanks import blank_text
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Location, TrasllatError
from trasllat.text.forms import KEPT
from trasllat.text.words import SourceText

AT = Location("pair.toml", 7)


def stage(commands, takes, gives):
    return ExternalStage([read_command(words, AT, Path) for words in commands], takes, gives)


def installed(mode):
    return oracle.commands_of(mode) or pytest.skip(f"the Apertium mode {mode} is not installed")


def read(view, stream):
    return next(view.read(stream, "stream"))


@pytest.mark.parametrize(
    ("command", "complaint"),
    [
        ("sed s/a/b/", "not among the programs"),
        ("/usr/bin/cg-proc rules.bin", "not among the programs"),
        ("cg-proc rules.bin in.txt out.txt", "takes 1 file here, not 3"),
        ("apertium-transfer -b a.t1x a.bin in.txt", "takes 2 files here, not 3"),
        ("apertium-tagger -t 8 a.prob", "may not run"),
        ("apertium-tagger a.prob", "may only tag"),
        ("apertium-tagger --train=8 a.prob", "may not run"),
        ("flookup -S a.foma", "may not run"),
        ("cg-proc -- a.bin", "may not run"),
        ("lt-proc -N many a.bin", "needs a number"),
    ],
)
def test_only_known_programs_and_options_are_accepted(command, complaint):
    with pytest.raises(TrasllatError, match=rf"^pair\.toml:7: error: .*{complaint}"):
        read_command(command.split(), AT, Path)


def test_every_file_goes_through_the_resolver(tmp_path):
    words = ["lt-proc", "-zwN1", "-i", "soft.icx", "--analysis", "a.bin"]
    command = read_command(words, AT, tmp_path.joinpath)
    assert command.options == ("-w", "-N", "1", "-i", str(tmp_path / "soft.icx"), "-a")
    assert command.files == (str(tmp_path / "a.bin"),)


@pytest.mark.parametrize(
    ("mode", "language", "first", "count", "takes", "gives"),
    [
        ("spa-cat", "spa", "cg-proc", 1, views.GRAPH, views.GRAPH),
        ("eng-spa", "eng", "apertium-tagger", 2, views.GRAPH, views.TAGGED),
        ("eng-spa", "eng", "apertium-transfer", 1, views.TAGGED, views.TAGGED),
        ("eng-spa", "eng", "lrx-proc", 4, views.BILINGUAL, views.TARGET),
        ("es-pt", "spa", "apertium-transfer", 1, views.TAGGED, views.TARGET),
    ],
)
def test_a_stage_gives_what_its_programs_give(shared, mode, language, first, count, takes, gives):
    commands = installed(mode)
    at = oracle.position(commands, first)
    lines = (shared / f"corpora/ntrex/tune.{language}").read_text().splitlines()[:25]
    streams = oracle.run(commands[:at], oracle.as_streams(lines))
    expected = oracle.run(commands[at : at + count], streams)
    if gives is views.GRAPH:
        expected = [gives.write(read(gives, stream)) for stream in expected]
    run = stage(
        [words for words in commands[at : at + count] if words[0] != "apertium-pretransfer"], takes, gives
    )
    found = [gives.write(run(read(takes, stream))) for stream in streams]
    assert oracle.agreement(expected, found) == (1, [])
    assert all(stream.count("[\n]") == 1 and "[[" not in stream for stream in found)


def test_words_keep_their_place_in_the_source_through_a_whole_pair():
    analyser, tagger, _, genitive, bilingual, selection, *chunking, generator, postgenerator = installed(
        "eng-spa"
    )
    text = "John's big houses cost $5."
    segment = SourceText(text)
    for commands, takes, gives in [
        ([analyser], views.TEXT, views.GRAPH),
        ([tagger], views.GRAPH, views.TAGGED),
        ([genitive], views.TAGGED, views.TAGGED),
        ([bilingual], views.TAGGED, views.BILINGUAL),
        ([selection], views.BILINGUAL, views.BILINGUAL),
        (chunking, views.BILINGUAL, views.TARGET),
        ([generator], views.TARGET, views.GENERATED),
        ([postgenerator], views.GENERATED, views.WRITTEN),
    ]:
        segment = stage(commands, takes, gives)(segment)
    written = "".join(blank_text(word.blank) + word.mark + word.text for word in segment.words)
    assert written + "[\n]" == oracle.run(installed("eng-spa"), oracle.as_streams([text]))[0].replace(
        "\\", ""
    )
    sources = {word.text: word.target.origin.source for word in segment.words}
    assert [text[sources[w].start : sources[w].end] for w in ("casas", "grandes", "John")] == [
        "houses",
        "big",
        "John",
    ]


def test_chunking_transfer_says_which_rule_took_which_words():
    commands = installed("eng-spa")[6:9]
    stream = "^big<adj><sint>/grande<adj><mf>$ ^house<n><sg>/casa<n><f><sg>$ ^*x/*x$"
    before = read(views.BILINGUAL, stream)
    after = stage(commands, views.BILINGUAL, views.TARGET)(before)
    (firing,) = after.firings
    assert firing.words == before.words[:2]
    assert [word.firing for word in after.words] == [firing, firing, None]
    file, line, _ = firing.rule.location
    assert "<rule" in Path(file).read_text().split("\n")[line - 1]


def test_a_contraction_remembers_both_its_words():
    target = read(views.TARGET, "^de<pr>$ ^el<det><def><m><sg>$ ^gat<n><m><sg>$")
    first, second = stage(installed("spa-cat")[-3:], views.TARGET, views.WRITTEN)(target).words
    assert (first.text, first.target, *first.absorbed, second.target) == ("del", *target.words)


def test_constraint_grammar_obeys_a_pinned_reading_and_leaves_kept_text():
    commands = installed("spa-cat")
    graph = read(views.GRAPH, oracle.run(commands[:1], ["el vino"])[0] + " ^tal cual/=tal cual$")
    run = stage(commands[1:2], views.GRAPH, views.GRAPH)
    token = graph.tokens[1]
    verb = next(reading for reading in token.analysis.readings if "<vblex>" in str(reading))
    assert verb not in run(graph).tokens[1].analysis.readings
    pinned = run(graph, [Choice(token.start, token.end, reading=str(verb))])
    assert pinned.tokens[1].analysis.readings == (verb,)
    assert pinned.tokens[2].analysis.readings[0].forms[0].mark == KEPT


def test_lexical_selection_keeps_the_alternatives_and_obeys_a_pin(shared):
    commands = installed("spa-cat")
    at = oracle.position(commands, "lrx-proc")
    lines = (shared / "corpora/ntrex/tune.spa").read_text().splitlines()[:25]
    stream = "".join(oracle.run(commands[:at], oracle.as_streams(lines)))
    segment, expected = (
        read(views.BILINGUAL, stream),
        read(views.BILINGUAL, oracle.run([commands[at]], [stream])[0]),
    )
    run = stage([commands[at]], views.BILINGUAL, views.BILINGUAL)
    words = run(segment).words
    assert [word.equivalents[0] for word in words] == [word.equivalents[0] for word in expected.words]
    assert [set(word.equivalents) for word in words] == [set(word.equivalents) for word in segment.words]
    index = next(index for index, word in enumerate(words) if word.selected_by)
    word = segment.words[index]
    pin = Choice(word.source.start, word.source.end, equivalent=word.equivalents[0].form.key)
    assert run(segment, [pin]).words[index].equivalents == word.equivalents


@pytest.mark.parametrize("program", ["flookup", "hfst-proc"])
def test_foma_and_hfst_analyse_and_generate(tmp_path, program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    if program == "flookup":
        script = ["foma", "-e", 'regex {cat} ["<n>":0 | "<pl>":s];', "-e", "save stack a.fst", "-s"]
        subprocess.run(script, cwd=tmp_path, check=True, capture_output=True)
        analyser, generator = [program, str(tmp_path / "a.fst")], [program, "-i", str(tmp_path / "a.fst")]
    else:
        for name, ending in (("a", 's:"<pl>"'), ("g", '"<pl>":s')):
            fst = subprocess.run(
                ["hfst-regexp2fst"], input=f"c a t {ending}".encode(), capture_output=True, check=True
            )
            subprocess.run(["hfst-fst2fst", "-O", "-o", tmp_path / name], input=fst.stdout, check=True)
        analyser, generator = [program, str(tmp_path / "a")], [program, "-g", str(tmp_path / "g")]
    graph = stage([analyser], views.TEXT, views.GRAPH)(SourceText("dog cats"))
    assert views.GRAPH.write(graph) == "^dog/*dog$ ^cats/cat<pl>$"
    assert [(token.start, token.end) for token in graph.tokens] == [(0, 3), (4, 8)]
    target = read(views.TARGET, "^*dog$ ^cat<pl>$")
    written = stage([generator], views.TARGET, views.WRITTEN)(target)
    assert views.WRITTEN.write(written) == "*dog cats"
    assert [word.target for word in written.words] == target.words


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """A stage whose `lsx-proc` echoes its input, but crashes or hangs on those words. It logs its starts."""
    if sys.platform == "win32":
        pytest.skip("Windows cannot run a script as a program")
    script = tmp_path / "lsx-proc"
    script.write_text(f"""#!{sys.executable} -S
import os, sys, time
with open(sys.argv[-1], "a") as log:
    print(os.getpid(), file=log)
while data := os.read(0, 4096):
    if b"crash" in data:
        sys.exit("out of cheese")
    if b"hang" in data:
        time.sleep(30)
    os.write(1, data)
""")
    script.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    return lambda: stage([["lsx-proc", str(tmp_path / "starts")]], views.TAGGED, views.TAGGED)


def echoed(run, stream):
    return views.TAGGED.write(run(read(views.TAGGED, stream)))


def alive(folder):
    def exists(pid):
        try:
            os.kill(pid, 0)
        except ProcessLookupError:
            return False
        return True

    return [exists(int(pid)) for pid in (folder / "starts").read_text().split()]


def test_one_process_serves_all_segments_and_ends_with_its_stage(stand_in, tmp_path):
    run = stand_in()
    for stream in ["^a<n>$", "[\0\\[x]^\\/<n>$ \\^ ^b\\$<n>$[\n]", "[\n]", "^a<n>$ " * 20_000]:
        assert echoed(run, stream) == stream
    assert alive(tmp_path) == [True]
    del run
    gc.collect(0)
    assert alive(tmp_path) == [False]


@pytest.mark.parametrize(
    ("stream", "complaint"),
    [("^crash<n>$", "ended with status 1: out of cheese"), ("^hang<n>$" * 20_000, "gave no answer in 0.3 s")],
    ids=["crash", "hang"],
)
def test_a_failure_is_reported_and_the_next_request_starts_afresh(
    stand_in, tmp_path, monkeypatch, stream, complaint
):
    run = stand_in()
    echoed(run, "^a<n>$")
    with monkeypatch.context() as patch:
        patch.setattr(process, "SECONDS", 0.3 if "hang" in stream else 20)
        with pytest.raises(TrasllatError, match=rf"pair\.toml:7: .*package apertium-separable\) {complaint}"):
            echoed(run, stream)
    assert echoed(run, "^a<n>$") == "^a<n>$"
    assert alive(tmp_path) == [False, True]


def test_a_missing_program_names_its_package(stand_in):
    with pytest.raises(TrasllatError, match="needs the program 'cg-proc'; install the package cg3"):
        stage([["cg-proc", "a.bin"]], views.GRAPH, views.GRAPH)(read(views.GRAPH, "^a/a<n>$"))
