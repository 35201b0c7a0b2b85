import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import toy
from trasllat.lexicon.transducer import END
from trasllat.pipeline import lexicon as compiling
from trasllat.pipeline import lexicon_update
from trasllat.pipeline.lexicon import transducers_of
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Problems, TrasllatError

HEADER, *ROWS = toy.LEXICON.splitlines()
LEMMAS = [
    "kata",
    "Kata",
    "katas",
    "pisa",
    "pisar",
    "tirar",
    "tirar# de min",
    "tirar# a",
    "a",
    "a vez",
    "bono",
    "",
]
CELLS = ["m", "f", "f", "f.sp", "adj.mf", "<adv>", "of"]
SIDES = st.sampled_from(LEMMAS).flatmap(
    lambda lemma: st.sampled_from(["v", "v root=x"] if "ar" in lemma else CELLS).map(f"{lemma}\t".__add__)
)
LINES = st.one_of(
    st.sampled_from([*ROWS, "", "# note", "x\tv\tx\tnone", '"two', 'lines"\tm\tx\tm', HEADER]),
    st.tuples(SIDES, SIDES, st.sampled_from(["", "2"]), st.just(""), st.sampled_from("  <>")).map("\t".join),
)
EDITS = st.lists(
    st.tuples(st.integers(0, 1), st.integers(0, 22), st.integers(0, 2), st.lists(LINES, max_size=3))
)


def unfolded(transducer, state=0):
    """All that can be reached, in order, without the numbers of states and notes."""
    if state == END:
        return None
    arcs = {
        label: [
            (
                read,
                out,
                unfolded(transducer, call),
                unfolded(transducer, to),
                note != END and transducer.notes.at(note),
            )
            for read, out, call, to, note in transducer.arcs(state, label)
        ]
        for label in transducer.labels(state)
    }
    lengths = transducer.states.at(state)[1]
    assert set(map(len, arcs)) <= set(lengths) and sorted(lengths) == list(lengths)
    return arcs


def compiled(files):
    problems = Problems()
    dictionaries = files.dictionaries(problems)
    problems.raise_errors()
    return transducers_of(dictionaries, files)


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    return toy.load(tmp_path_factory.mktemp("toy")).modules.lexicon_files()


@settings(max_examples=settings.default.max_examples // 3)
@given(EDITS)
def test_updating_equals_compiling_afresh(base, edits):
    header = HEADER + "\tdirection"
    tables = [[header, *ROWS[:10]], [header, *ROWS[10:]]]

    def files():
        named = (SourceFile(f"{n}.tsv", f"{n}.tsv", "\n".join(t).encode()) for n, t in enumerate(tables))
        return base._replace(tables=list(named))

    lexicon = compiling.load_lexicon(files())
    for table, at, removed, added in edits:
        before = list(tables[table])
        tables[table][at : at + removed] = added
        try:
            expected = compiled(files())
        except TrasllatError as failure:
            with pytest.raises(TrasllatError) as raised:
                lexicon_update.updated_lexicon(files(), lexicon)
            assert raised.value.diagnostics == failure.diagnostics
            tables[table] = before
        else:
            lexicon = lexicon_update.updated_lexicon(files(), lexicon)
            assert list(map(unfolded, lexicon[:3])) == list(map(unfolded, expected))


def test_a_new_row_compiles_nothing_else_and_moves_the_lines_below(spa_cat, monkeypatch):
    name = "lexicon/nouns.tsv"
    text = spa_cat.modules.sources.read_so_far()[name].text
    line = spa_cat.translate("zapato").segments[0].words[0].entry.line
    monkeypatch.setattr(lexicon_update, "load_lexicon", None)
    edited = spa_cat.edited({name: text.replace("\nabad\t", "\nzurriburri\tm\txivarri\tm\nabad\t")})
    assert edited.translate("los zurriburris").text == "els xivarris"
    assert edited.translate("zapato").segments[0].words[0].entry.line == line + 1
    assert "xivarris" not in spa_cat.translate("los zurriburris").text


def test_a_domain_goes_with_its_last_row(tmp_path):
    table = f"{HEADER}\tdomain\ndog\tm\thund\tm\n"
    pair = toy.load(tmp_path, {"words.tsv": table + "kata\tf\tgat\tm\t\t\tzoo\n"})
    assert pair.modules.domains() == ["zoo"]
    assert pair.edited({"words.tsv": table}).modules.domains() == []
