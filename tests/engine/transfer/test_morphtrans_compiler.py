from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pygments.lexers import get_lexer_by_name, get_lexer_for_filename
from pygments.token import Error, Keyword, Name

import toy
from trasllat import TrasllatError
from trasllat.transfer.morphtrans.keywords import KEYWORDS
from trasllat.transfer.morphtrans.program import compile_rules


def errors(text):
    with pytest.raises(TrasllatError) as failure:
        compile_rules(text, "f")
    return [str(diagnostic) for diagnostic in failure.value.diagnostics]


def test_every_error_is_reported_in_one_pass_with_line_and_column():
    text = """\
catlex noun := "<n>(";
catlex det := "<det>"
atribut gen := {"<m>" "<f>"};
detecta det nuon {
  $3.meta.gen := $1.meta.gne;
  si ($1.orig.gen = "<m>") envia "a";
  envai $1.meta;
  envia $1.meta &2 count;
  agree($1);
detecta det { envia "open }
"""
    assert errors(text) == [
        "f:1:16: error: bad regular expression: missing )",
        "f:2:15: error: missing ';' after '\"<det>\"'",
        "f:3:23: error: expected ',' or '}', found '\"<f>\"'",
        "f:4:13: error: unknown category 'nuon'; did you mean 'noun'?",
        "f:4:18: error: this '{' has no closing '}'",
        "f:5:3: error: there is no $3: the pattern has 2 words",
        "f:5:26: error: unknown attribute or category 'gne'; did you mean 'gen'?",
        "f:6:19: error: unexpected '='; write ':=' to assign and '==' to compare",
        "f:7:3: error: unknown statement 'envai'; did you mean 'envia'?",
        "f:8:17: error: there is no &2: the pattern has 2 words, with 1 blank between them",
        "f:8:20: error: unknown state variable 'count'; declare it",
        "f:9:3: error: unknown macro 'agree'; declare it",
        "f:10:13: error: this '{' has no closing '}'",
        'f:10:21: error: this string has no closing "',
    ]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("macro a($1) { b($1) } macro b($1) { a($1) }", "a macro cannot call itself"),
        (
            "macro m0() {}" + "".join(f"macro m{n + 1}() {{ m{n}(); m{n}() }}" for n in range(40)),
            "past the limit",
        ),
        ("detect det " + "{" * 500, "nested more than 60 deep"),
        ("detect det? noun? {}", "could match no word at all"),
        ('detect det { si ("a" == "b") envia "c"; altrament envia "d" }', "no ';' goes before it"),
        ('attribute det := "<x>";', "'det' is already declared at line 3"),
        ("format 2;", "upgrade Trasllat"),
    ],
)
def test_errors(rules, message):
    assert any(message in error for error in errors(toy.DECLARATIONS + rules))


def test_warnings():
    text = """catlex n := "<n>"; atribut gen := "<m>"; atribut nbr := "<sg>"; estat idle;
detecta n n { activa gen; si ($1.orig.nbr != $1.orig.nbr) envia $1.meta.lem $1.meta.gen }"""
    assert [warning.message.partition(";")[0] for warning in compile_rules(text, "f").warnings()] == [
        "the state 'idle' is never used",
        "$2 is never sent",
        "the attribute 'nbr' is not activated",
        "this compares a thing with itself, and is always false",
    ]


def test_a_grammar_may_use_our_keywords_as_its_own_names(pair):
    rules = 'estat state; estat in; catlex list := "<n>";'
    rules += 'detecta list { in := "a"; state := in in; envia state in }'
    assert pair.edited({"rules.trf": rules}).translate("dog").text == "aaa"


def test_includes_are_read_once_and_their_errors_name_them(tmp_path):
    files = {"rules.trf": 'include "more/a.trf"; include "more/b.trf"; detect noun { send "x" }'}
    files |= {"more/a.trf": 'include "b.trf"; include "../rules.trf";', "more/b.trf": toy.DECLARATIONS}
    assert toy.load(tmp_path, files).translate("dog").text == "x"
    with pytest.raises(TrasllatError, match=r"b\.trf:10:1: error"):
        toy.load(tmp_path, files | {"more/b.trf": toy.DECLARATIONS + "?"})


_WORDS = [
    *KEYWORDS,
    "det",
    "noun",
    "gen",
    "x",
    "m",
    "$1",
    "$2",
    "$previous",
    "&1",
    "1",
    '"<n>"',
    '"a b"',
    '"("',
]
_SOUP = st.lists(st.sampled_from([*_WORDS, *'{}();,.?/\n#"', ":=", "==", "!=", "$1.meta", "$2.orig.gen"]))
_PARTS = ("", ".lem", ".gen", ".tail", ".noun", ".tags")
_TERM = st.sampled_from(
    [
        *(f"${n}.meta{part}" for n in "12" for part in _PARTS),
        "&1",
        "x",
        '" "',
    ]
) | st.text("<>#+\\ a*", max_size=5).map(lambda text: '"' + text.replace("\\", "\\\\") + '"')
_TEXT = st.lists(_TERM | _TERM.map("upper {}".format), min_size=1, max_size=4).map(" ".join)
_PLACE = st.sampled_from(["x", "$1.meta", "$1.meta.lem", "$2.meta.gen", "$2.meta.tags", "$1.meta.lettercase"])
_STATEMENT = _TEXT.map("send {}".format) | st.tuples(_PLACE, _TEXT).map(" := ".join) | st.just("reject")


@given(st.text() | _SOUP.map(" ".join) | _SOUP.map(lambda soup: f"detect det noun {{ {' '.join(soup)} }}"))
def test_any_text_gives_a_program_or_diagnostics(pair, text):
    try:
        edited = pair.edited({"rules.trf": toy.DECLARATIONS + text})
    except TrasllatError as failure:
        assert all(
            diagnostic.location.line and diagnostic.location.column for diagnostic in failure.diagnostics
        )
    else:
        assert edited.translate("la kata\n").text.endswith("\n")


@given(st.lists(_STATEMENT, max_size=5))
def test_no_rule_loses_format_or_writes_a_stream_that_cannot_be_read(pair, statements):
    edited = pair.edited(
        {"rules.trf": toy.DECLARATIONS + f"state x; detect det noun {{ {';'.join(statements)} }}"}
    )
    text = "La\tkata\nmi la\u00a0kata"
    whole = edited.translate(text).text
    assert [whole.count(space) for space in "\t\n\u00a0"] == [1, 1, 1]
    assert toy.run(edited, toy.run(edited, text, last="transfer"), first="generator") == whole


@given(st.text())
def test_any_string_is_an_expression_or_an_error(text):
    with suppress(TrasllatError):
        source = text.replace("\\", "\\\\").replace('"', '\\"')
        program = compile_rules(f'catlex c := "{source}"; detecta c {{}}', "f")
        assert program.classifier.matching("a", "<n>") in ((), (0,))


def test_pygments_finds_the_lexer():
    assert get_lexer_for_filename("rules.trf").name == "MorphTrans"
    tokens = list(get_lexer_by_name("trf").get_tokens(toy.RULES + "detecta det { envia $1.meta.lem }"))
    assert {(Keyword.Declaration, "detecta"), (Keyword, "send"), (Name.Function, "phrase")} <= set(tokens)
    assert Error not in dict(tokens)
