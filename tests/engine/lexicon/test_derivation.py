"""From a table and paradigms to the three compiled dictionaries."""

import pytest

from trasllat.lexicon.bilingual import adapt
from trasllat.lexicon.compiler import compile_dictionary
from trasllat.lexicon.derivation import derive
from trasllat.lexicon.model import Direction
from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.lexicon.table import read_table
from trasllat.lexicon.transducer import START, Transducer
from trasllat.text.case import CAPITAL, LOWER, UPPER
from trasllat.text.diagnostics import Problems
from trasllat.text.forms import LexicalForm, parse_joined

MORPHOLOGY = read_paradigms(
    r"""
feature number <sg> <pl> either=<sp> undetermined=<ND>
feature gender <m> <f> either=<mf> undetermined=<GD>
paradigm m <n>
  stem pl = lemma /$/s/
  lemma  <m><sg>
  pl     <m><pl>
paradigm f like m
  lemma  <f><sg>
  pl     <f><pl>
paradigm contracting
  stem? contracted = lemma /\bde$/del/
  lemma
  contracted  +el<det>  analyse-only
endings enclitics
  lo  +lo<prn>
paradigm ar <v>
  tail contracting
  stem root = lemma /ar$//
  lemma   <inf>
  lemma   <inf>  @enclitics  analyse-only
  root+o  <p1>
  root+e  <p1>   variety=valencia
  root+a  <imp>  generate-only
""",
    "p.txt",
)


class Compiled:
    def __init__(self, rows: str) -> None:
        self.problems = Problems()
        table = read_table("a,a paradigm,b,b paradigm,direction,rank,sense\n" + rows, "t.csv", self.problems)
        source, bilingual, target = derive(table.rows, MORPHOLOGY, MORPHOLOGY, self.problems)
        files = ["t.csv", "p.txt"]
        self.analyser = compile_dictionary(source, Direction.FORWARD, files)
        self.bilingual = compile_dictionary(bilingual, Direction.FORWARD, files)
        self.generator = compile_dictionary(target, Direction.BACKWARD, files)


def outputs(transducer: Transducer, text: str) -> list[str]:
    return [result.output for result in transducer.lookup(text)]


def test_one_row_analyses_translates_and_generates() -> None:
    pair = Compiled("deuda,f,deute,m")
    assert outputs(pair.analyser, "deudas") == ["deuda<n><f><pl>"]
    assert outputs(pair.bilingual, "deuda<n><f><pl>") == ["deute<n><m><pl>"]
    assert outputs(pair.generator, "deute<n><m><pl>") == ["deutes"]
    assert outputs(pair.analyser, "deud") == outputs(pair.analyser, "deudass") == []


def test_equivalents_carry_their_rows() -> None:
    pair = Compiled("pata,f,pota,f\npata,f,cama,f,>,2,leg")
    notes = [result.note for result in pair.bilingual.lookup("pata<n><f><sg>") if result.note]
    assert [(note.location.line, note.rank, note.sense) for note in notes] == [(2, 1, ""), (3, 2, "leg")]
    assert len(pair.analyser.lookup("pata")) == 1


def test_a_row_of_the_other_direction_is_only_generated() -> None:
    pair = Compiled("gato,m,moix,m,<")
    assert outputs(pair.analyser, "gato") == outputs(pair.bilingual, "gato<n><m><sg>") == []
    assert outputs(pair.generator, "moix<n><m><sg>") == ["moix"]


def test_a_row_may_have_an_empty_side() -> None:
    pair = Compiled(",,hi,<prn>\npas,<adv>,,")
    assert outputs(pair.generator, "hi<prn>") == ["hi"]
    assert outputs(pair.bilingual, "pas<adv>") == [""]


def test_forms_keep_to_their_direction() -> None:
    pair = Compiled("mirar,ar,mirar,ar")
    assert outputs(pair.analyser, "mirarlo") == ["mirar<v><inf>+lo<prn>"]
    assert outputs(pair.generator, "mirar<v><inf>+lo<prn>") == []
    assert outputs(pair.analyser, "mira") == []
    assert outputs(pair.generator, "mirar<v><imp>") == ["mira"]


def test_a_form_tells_its_variety() -> None:
    results = Compiled("mirar,ar,mirar,ar").generator.lookup("mirar<v><p1>")
    assert {r.output: r.note.variety for r in results if r.note} == {"miro": "", "mire": "valencia"}


def test_a_multiword_is_read_a_word_at_a_time() -> None:
    pair = Compiled("echar# de menos,ar,trobar# a faltar,ar")
    paths = [path for path in pair.analyser.advance(START, "echo") if pair.analyser.can_continue(path)]
    paths = pair.analyser.advance(pair.analyser.advance(paths, " de"), " menos")
    assert [r.output for r in pair.analyser.results(paths, "echo de menos")] == ["echar<v><p1># de menos"]
    assert outputs(pair.bilingual, "echar# de menos<v><inf>") == ["trobar# a faltar<v><inf>"]
    assert outputs(pair.generator, "trobar<v><inf>") == ["trobar"]


def test_a_tail_contracts_with_the_next_word() -> None:
    (output,) = outputs(Compiled("tirar# de,ar,estirar,ar").analyser, "tiro del")
    assert parse_joined(output) == (LexicalForm("tirar", "<v><p1>", " de"), LexicalForm("el", "<det>"))


def test_capitals_in_the_text_match_small_letters_but_not_the_reverse() -> None:
    analyser = Compiled("casa,f,casa,f\nRoma,<np>,Roma,<np>").analyser
    cases = [analyser.lookup(word)[0].case for word in ("casa", "Casa", "CASA", "Roma")]
    assert cases == [LOWER, CAPITAL, UPPER, LOWER]
    assert analyser.lookup("roma") == []


def test_a_prefix_lookup_gives_back_the_tags_that_it_left() -> None:
    bilingual = Compiled("ya,<adv>,ja,<adv>").bilingual
    assert [(r.output, rest) for r, rest in bilingual.lookup_prefix("ya<adv><x>")] == [("ja<adv>", "<x>")]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("comer,ar,menjar,ar", "'comer' does not match 'ar$'"),
        ("mirar,ar,mirar,arr", "no such paradigm; did you mean 'ar'?"),
        ("casa,f plural=x,casa,f", "its stems are pl"),
    ],
)
def test_a_row_that_does_not_fit_is_reported_and_the_others_work(row: str, message: str) -> None:
    pair = Compiled(f"{row}\nmesa,f,taula,f")
    (problem,) = pair.problems
    assert problem.location.line == 2
    assert message in problem.message
    assert outputs(pair.bilingual, "mesa<n><f><sg>") == ["taula<n><f><sg>"]


FOUR = "<m><sg> <f><sg> <m><pl> <f><pl>"


@pytest.mark.parametrize(
    ("tags", "available", "expected"),
    [
        ("<f><pl>", FOUR, "<f><pl>"),
        ("<f><pl>", "<m><sg> <m><pl>", "<m><pl>"),
        ("<f><pl>", "<mf><sg> <mf><pl>", "<mf><pl>"),
        ("<m><pl>", "<m><sp>", "<m><sp>"),
        ("<mf><sg>", FOUR, "<GD><sg>"),
        ("<f><sp>", "<f><sg> <f><pl>", "<f><ND>"),
        ("<mf><sp>", FOUR, "<GD><ND>"),
        ("<f><sg>", "<mf><sg> <m><pl> <f><pl>", "<mf><sg>"),
        ("<mf><pl>", "<mf><sg> <m><pl> <f><pl>", "<GD><pl>"),
        ("<m><sg><apoc>", FOUR + " <m><sg><apoc>", "<m><sg><apoc>"),
        ("<mf><sg><apoc>", FOUR, "<GD><sg>"),
        ("<imp><p2><sg>", "<inf> <pri><p2><sg>", "<imp><p2><sg>"),
    ],
)
def test_tags_adapt_to_what_the_target_has(tags: str, available: str, expected: str) -> None:
    assert adapt(tags, available.split(), MORPHOLOGY.features) == expected
