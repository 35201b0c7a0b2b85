import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import english_spanish
import toy
from trasllat import TrasllatError, load_pair
from trasllat.assist.tracing.debugging import candidates, switched_off
from trasllat.assist.tracing.report import json_report, text_report
from trasllat.assist.tracing.stage_streams import run_on
from trasllat.assist.trials.corpus import Line, read_corpus
from trasllat.assist.trials.impact import Impact
from trasllat.pipeline.stages import WithoutChoices
from trasllat.pipeline.trace import trace_of
from trasllat.transfer.morphtrans.program import compile_rules
from trasllat.transfer.morphtrans.runtime import Transfer

TEXTS = [
    "La kata bona pisa.",
    "Lo dog tira mult de min. Roma.",
    "Mult kata.",
    "A vez la krisis fort.",
    "Blips.",
]
LINES = [Line(number, text) for number, text in enumerate(TEXTS, 1)]
# Each list holds the versions of one declaration.
VERSIONS = [
    ["state seen;", 'state seen := "kata";'],
    ['list pets := "dog";', 'list pets := "kata";'],
    ['category odd := "<adv>";', 'category odd := "<np>";'],
    ["macro inner($w) { }", 'macro inner($w) { $w.target.nbr := "<pl>" }'],
    ["macro outer($w) { if ($w.source.lem in pets) inner($w) }"],
    ["", "rule a detect det noun { outer($2); seen := $2.source.lem; send $1.target &1 $2.target }"],
    ["rule b detect det noun { send $2.target }", "rule b detect det noun adj { reject }"],
    ["", 'rule c detect odd { if (seen == "") send $1.target }'],
]
GRAMMARS = st.tuples(*map(st.sampled_from, VERSIONS)).flatmap(st.permutations).map("\n".join)


def finished(steps):
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return toy.load(tmp_path_factory.mktemp("toy"))


@given(st.lists(GRAMMARS, min_size=2, max_size=3), st.integers(0, 6))
def test_the_impact_of_any_edits_is_what_translating_afresh_gives(pair, grammars, abandoned_after):
    impact, edited = Impact(LINES), pair
    for grammar in grammars:
        list(zip(range(abandoned_after), impact.steps(switched_off(edited, frozenset("b"))), strict=False))
        edited = edited.edited({"rules.trf": toy.DECLARATIONS + grammar})
        both = [(pair.translate(text).text, edited.translate(text).text) for text in TEXTS]
        changes = finished(impact.steps(edited)).changes
        assert [(change.old, change.new) for change in changes] == [(a, b) for a, b in both if a != b]


def test_only_sentences_that_a_changed_rule_matches_are_transferred_again(pair, monkeypatch):
    impact, ran, run = Impact(LINES), [], WithoutChoices.__call__
    finished(impact.steps(pair))
    monkeypatch.setattr(WithoutChoices, "__call__", lambda *call: ran.append(call[0].module) or run(*call))
    report = finished(impact.steps(pair.edited({"rules.trf": f"\n{toy.RULES}rule n detect name {{}}"})))
    transferred = [module for module in ran if isinstance(module, Transfer)]
    assert (len(transferred), len(report.changes), report.hits) == (1, 1, {"phrase": 3, "n": 1})


def test_a_first_look_that_runs_out_of_time_is_completed_later(pair):
    impact, edited = Impact(LINES), pair.edited({"words.tsv": toy.LEXICON + "blip\tm\tblop\tm\n"})
    finished(impact.steps(pair))
    first, last = finished(impact.steps(edited, seconds=-1)), finished(impact.steps(edited))
    assert (first.changes, [change.new for change in last.changes]) == ([], ["Blops."])
    assert (first.is_complete, last.is_complete) == (False, True)


def test_changed_rows_retranslate_only_what_they_reach_be_it_through_the_guesser():
    pair, name = load_pair("spa-cat"), "lexicon/nouns.tsv"
    texts = ["Dos zurriburris.", "Un superzurriburri.", "El perro.", "Un antiperro.", "Ana Rosa come pan."]
    impact, edited = Impact([Line(*each) for each in enumerate(texts)]), pair
    finished(impact.steps(pair))
    table = pair.modules.sources.read_so_far()[name].text
    dog = re.search(r"(?m)^perro\t.*\n", table)[0]
    graphs = {number: line.segments[0][1] for number, line in impact._saved.items()}
    for text in (
        table + "zurriburri\tm\txivarri\tm\n",
        table.replace(dog, "perro\tm\tquisso\tm\n"),
        table.replace(dog, ""),
    ):
        edited = edited.edited({name: text})
        changes = finished(impact.steps(edited)).changes
        analysed = [texts[n] for n, line in impact._edited.items() if line.segments[0][1] is not graphs[n]]
        assert analysed and texts[-1] not in analysed
        both = [(pair.translate(text).text, edited.translate(text).text) for text in texts]
        assert [(change.old, change.new) for change in changes] == [(a, b) for a, b in both if a != b]
        assert len(changes) == 2


def test_what_is_kept_from_an_earlier_compilation_follows_its_names_and_its_place(pair):
    rule = 'detect noun { if ($1.source.lem in pets) send "dog<n><m><pl>" else send $1.target }'
    for pet, expected in (("kata", "#dog"), ("dog", "gat")):
        edited = pair.edited({"rules.trf": f'{toy.DECLARATIONS}list pets := "{pet}";\n{rule}'})
        assert edited.translate("kata").text == expected
    with pytest.raises(TrasllatError, match=r"f:12:\d+: error: unknown list 'pets'"):
        compile_rules(f"{toy.DECLARATIONS}\n\n{rule}", "f")


@pytest.mark.parametrize("conventions", ["", "conventions apertium;"])
def test_the_debugger_sees_what_the_translation_did(pair, conventions):
    rules = f"""{conventions} category det := "<det><.+>"; category noun := "<n><.+>"; state n;
        rule no detect det noun {{ n := "no"; reject }}
        rule yes detect det noun {{ if (n == "x") reject else if (n != "x") send $2.target }}
        rule inside detect noun {{}}"""
    edited = pair.edited({"rules.trf": rules})
    found = [each.attempt for each in candidates(edited, edited.translate("la kata").segments[0], True)]
    assert [attempt.verdict for attempt in found] == ["declined", "fired", "overlapped"]
    assert [(step.text, step.taken, step.depth) for step in found[1].steps] == [
        ('if (n == "x")', False, 0),
        ('else if (n != "x")', True, 0),
        ("send $2.target", False, 1),
    ]
    assert (found[1].sent, found[1].before) == ("gat<n><m><sg>", {"n": "no" if conventions else ""})


@pytest.mark.parametrize("conventions", ["", "conventions apertium;"])
def test_the_debugger_steps_into_a_macro(pair, conventions):
    rules = f"""{conventions} category noun := "<n><.+>"; attribute nbr := {{"<sg>", "<pl>"}};
        macro plural($w) {{ if ($w.source is noun) $w.target.nbr := "<pl>" }}
        rule one detect noun {{ plural($1); send $1.target }}"""
    edited = pair.edited({"rules.trf": rules})
    (found,) = candidates(edited, edited.translate("kata").segments[0], True)
    assert [(step.kind, step.depth, step.new) for step in found.attempt.steps] == [
        ("call", 0, "gat<n><m><sg>"),
        ("branch", 1, ""),
        ("assignment", 2, "<pl>"),
        ("send", 0, "gat<n><m><pl>"),
    ]


@pytest.mark.parametrize("strategy", ["patterns", "trees"])
def test_trees_are_in_the_reports_and_any_stream_runs_on_to_the_same_text(tmp_path, strategy):
    pair = english_spanish.load(tmp_path, strategy)
    segments = pair.translate("Ann. The white cats sing Ann.").segments[1:]
    assert "  * " in "".join(text_report(pair, segments))
    trees = json.loads("".join(json_report(pair, segments)))["segments"][0]["trees"]
    assert next(iter(trees.values()))[0]["roots"][0]["children"][-1]["span"][0] >= 5
    *streams, (_, text) = trace_of(pair, segments[0]).streams.items()
    assert {run_on(pair, stage, stream, [])["reformatter"] for stage, stream in streams} == {text}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_corpus_is_read_as_people_save_it(tmp_path, encoding, end):
    path = tmp_path / "corpus.txt"
    path.write_bytes(f"El niño cantó.{end}{end} Así es. {end}{end}".encode(encoding))
    assert read_corpus(path) == [Line(1, "El niño cantó."), Line(3, "Así es.")]


@pytest.mark.parametrize(
    ("text", "message"), [(" \n", "no text"), ("a\n" * 10_001, "10,000 lines")], ids=["empty", "long"]
)
def test_a_corpus_that_is_empty_or_too_long_is_refused(tmp_path, text, message):
    (tmp_path / "corpus.txt").write_text(text)
    with pytest.raises(TrasllatError, match=message):
        read_corpus(tmp_path / "corpus.txt")
