import pytest
from hypothesis import given
from hypothesis import strategies as st
from pygments.token import Error

import english_spanish
from english_spanish import PATTERNS
from toy import command
from trasllat import TrasllatError
from trasllat.text.diagnostics import Problems
from trasllat.transfer.patterns.files import read_patterns, write_patterns
from trasllat.transfer.patterns.highlighting import PatternLexer


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return english_spanish.load(tmp_path_factory.mktemp("pair"), "patterns")


def parse(pair, text):
    (segment,) = pair.translate(text).segments
    return segment.text, *segment.outputs["transfer"].drawings()


def test_the_parse_chooses_among_the_readings_by_unification(pair):
    assert pair.translate("the counts watch the count").text == "los condes miran al conde"
    assert pair.translate("the count counts").text == "el conde calcula"


def test_a_specific_pattern_kills_the_general_ones_and_what_was_built_on_them(pair):
    text, source, _ = parse(pair, "cats count on the table")
    assert text == "gatos confian en la mesa"
    assert {event.text for event in source.events} == {
        "count-on killed verb over “count”",
    }
    assert parse(pair, "cats sing on the table")[0] == "gatos cantan sobre la mesa"


def test_killing_holds_even_where_the_general_pattern_is_cheaper(pair):
    costly = PATTERNS.replace("overrides verb, adjunct", "overrides verb cost 5")
    assert "confian" in pair.edited({"grammar.pat": costly}).translate("cats count on tables").text
    polite = PATTERNS.replace("overrides verb, adjunct", "cost 5")
    assert "calculan" in pair.edited({"grammar.pat": polite}).translate("cats count on tables").text


def test_a_lexical_pattern_overrides_the_general_one_of_its_own_shape(pair):
    idiom = PATTERNS + 'pattern idiom cost 3\n  PP[P.lex] = P(lex=on) NP(lex=house)\n  -> "gratis"\n'
    assert (
        pair.edited({"grammar.pat": idiom}).translate("on the house, on the table").text
        == "gratis, sobre la mesa"
    )


def test_both_trees_are_drawn(pair):
    _, source, target = parse(pair, "white cats sing")
    assert list(source.roots[0].outline()) == [
        "S sentence",
        "  NP noun-phrase num=pl",
        "    ADJ “white”",
        "    N “cat” num=pl gen=m",
        "  VP verb num=pl",
        "    V “sing” num=pl",
    ]
    assert [line.strip() for line in target.roots[0].outline()][2:4] == [
        "N “gato” gen=m num=pl",
        "ADJ “blanco” gen=m num=pl",
    ]


def test_with_no_full_parse_the_best_cover_is_translated(pair):
    text, source, _ = parse(pair, "the white house on the white tables")
    assert text == "la casa blanca sobre las mesas blancas"
    assert [root.label for root in source.roots] == ["NP noun-phrase", "PP prepositional-phrase"]


def test_past_the_bound_on_work_small_phrases_are_still_translated(pair):
    explosive = PATTERNS + "pattern many\n  NP[A.*] = A:NP B:NP C:NP? D:NP?\npattern loop\n  NP[A.*] = A:NP\n"
    text, source, _ = parse(pair.edited({"grammar.pat": explosive}), "white house " * 200)
    assert text == "casa blanca " * 200 and "bound on work" in source.title


def test_every_error_is_reported_with_its_place(pair):
    bad = """pattern a overrides nuon-phrase
  NP[num=du, gen=m] = N(nun=sg) X:DET(lex in peple)
  -> Y N[^num] P if X.num=sg
pattern b
  NQ = N
patern c
pattern d
  NP = N(num sg)
"""
    with pytest.raises(TrasllatError) as failure:
        pair.edited({"grammar.pat": bad + PATTERNS})
    assert [
        f"{d.location.line}:{d.location.column} {d.message.partition(';')[0]}"
        for d in failure.value.diagnostics
    ] == [
        "1:9 unknown pattern 'nuon-phrase'",
        "2:10 unknown value of num 'du'",
        "2:14 unknown feature of NP 'gen'",
        "2:25 unknown feature of N 'nun'",
        "2:46 unknown list 'peple'",
        "3:6 unknown child or word 'Y'",
        "3:10 unknown feature of the target NP 'num'",
        '3:16 a new word needs its lemma: P[lex="…"]',
        "3:23 unknown feature of DET 'num'",
        "4:9 unknown symbol 'NQ'",
        "6:1 unknown statement 'patern'",
        "8:14 expected '=', '!=', 'in' or '!in', found 'sg'",
    ]


def test_the_text_form_goes_to_xml_and_back_and_both_run(pair, tmp_path):
    text, xml, again = (tmp_path / name for name in ("a.pat", "a.xml", "b.pat"))
    text.write_text(PATTERNS, encoding="utf-8")
    assert command("convert-patterns", text, xml)[0] == command("convert-patterns", xml, again)[0] == 0
    assert again.read_text(encoding="utf-8") == PATTERNS
    manifest = english_spanish.write(tmp_path, "patterns")
    manifest.write_text(manifest.read_text().replace("grammar.pat", "a.xml"))
    assert (
        command("translate", manifest, stdin="white cats count on Ann")[1] == "gatos blancos confian en Ana"
    )


def test_errors_in_the_xml_form_name_their_line():
    problems = Problems()
    read_patterns('<patterns>\n<pattern name="a" simbol="S"/>\n<rule/></patterns>', "f.xml", problems)
    assert [(problem.location.line, problem.message) for problem in problems][::3] == [
        (2, "<pattern> has no attribute 'simbol'; did you mean 'symbol'?"),
    ]
    assert problems[-1].location.line == 3


def test_a_flag_in_the_xml_form_is_never_misread():
    children = "".join(f'<child symbol="N" optional="{flag}"/>' for flag in ("true", "no", "1"))
    problems = Problems()
    read = read_patterns(
        f'<patterns><pattern name="a" symbol="S">{children}</pattern></patterns>', "f.xml", problems
    )
    assert [child.optional for child in read.statements[0].children[:2]] == [True, False]
    assert [problem.message for problem in problems] == ["'1' cannot be the optional of <child>"]


_TOKENS = [
    *[
        "=",
        "!=",
        "in",
        "!in",
        "|",
        ",",
        ".",
        "^",
        "*",
        "?",
        "(",
        ")",
        "[",
        "]",
        ":",
        "->",
        "if",
        "NP",
        "N",
        "V",
        "num",
        "sg",
        "lex",
        "nil",
        '"a\\"b"',
        '"\\\\"',
        "cost",
        "2",
        "people",
        "#c\n",
    ],
    "\n",
]


@given(st.data())
def test_any_damage_gives_diagnostics_or_a_grammar_that_runs_and_converts_without_loss(pair, data):
    words = PATTERNS.split(" ")
    for _ in range(data.draw(st.integers(1, 2))):
        at = data.draw(st.integers(0, len(words) - 1))
        words[at : at + data.draw(st.integers(0, 1))] = data.draw(
            st.lists(st.sampled_from(_TOKENS), max_size=2)
        )
    text = " ".join(words)
    read = read_patterns(text, "f.pat", Problems())
    for name in ("f.xml", "f.pat"):
        assert read_patterns(write_patterns(read, name), name, Problems()) == read
    try:
        edited = pair.edited({"grammar.pat": text})
    except TrasllatError as failure:
        assert all(diagnostic.location.line for diagnostic in failure.diagnostics)
    else:
        assert edited.translate("the white cats count on Ann.\n").text.endswith(".\n")


def test_the_lexer_knows_every_construct():
    assert Error not in dict(PatternLexer().get_tokens(PATTERNS))


def test_a_pattern_can_read_capitals_and_leave_a_word_untranslated(pair):
    names = PATTERNS.replace("(num, ^gen)", "(num, ^gen, lettercase)") + (
        "feature lettercase: aa Aa AA\n"
        'pattern surname\n  NP = NAME N(lettercase=Aa)\n  -> NAME N[lex="="] "–<punct>"\n'
    )
    edited = pair.edited({"grammar.pat": names})
    assert edited.translate("Ann House").text == "Ana House –"
    assert edited.translate("Ann house").text == "Ana casa"
