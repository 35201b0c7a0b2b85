import re

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

from trasllat.text.diagnostics import Location, TrasllatError
from trasllat.text.expressions import Expression, FormClassifier, FormPattern, any_of
from trasllat.text.literals import openings

HERE = Location("f", 1)
_ATOMS = [
    "a",
    "b",
    "ab",
    "<n>",
    "<v>",
    "<",
    ">",
    "|",
    "?",
    "*",
    "+",
    "{2}",
    ".",
    r"\.",
    r"\w",
    "[ab]",
    "[^a]",
    "$",
]
SOURCES = st.recursive(
    st.lists(st.sampled_from(_ATOMS), max_size=5).map("".join),
    lambda inner: st.tuples(inner, st.sampled_from(["(", "(?:", "(?!"]), inner, st.just(")"), inner).map(
        "".join
    ),
    max_leaves=5,
)
LEMMAS = st.text("abA.", min_size=1, max_size=3)
TAGS = st.lists(st.sampled_from(["<n>", "<v>", "<a>"]), max_size=2).map("".join)


def compiled(source):
    try:
        re.compile(source)
        return re.compile(rf"(?:{source})(?=<|$|[^<>]*>)")
    except re.error:
        assume(False)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("(de|en)<pr>", [("de<pr>", ""), ("en<pr>", "")]),
        ("<p[12]>|km?", [("<p1>", ""), ("<p2>", ""), ("k", "m?")]),
        (r"\*[^<]+", [("*", "[^<]+")]),
        ("(?i)de", [("", ".*")]),
        ("(a|b)" * 20, [("", ".*")]),
    ],
)
def test_openings(source, expected):
    assert openings(source) == expected


@given(st.lists(SOURCES, min_size=1, max_size=3), LEMMAS, TAGS)
@example(["(a|ab)(<n>|)", "a|<n>"], "ab", "<n><v>")
def test_the_short_cuts_select_what_the_expression_alone_would(sources, lemma, tags):
    texts = [text for text in (tags, lemma + tags, lemma.lower() + tags) if text]
    expected = [next((m[0] for m in map(compiled(source).match, texts) if m), None) for source in sources]
    patterns = [FormPattern(source, HERE) for source in sources]
    assert [pattern.find(lemma, tags) for pattern in patterns] == expected
    matching = tuple(index for index, found in enumerate(expected) if found is not None)
    assert FormClassifier(patterns).matching(lemma, tags) == matching


def test_joined_expressions_keep_their_own_flags_and_groups():
    joined = any_of([Expression(source, HERE) for source in ("(?i)(?:ab)+", r"(x)\1", r"(y)\1")])
    assert [text for text in ("ABab", "xx", "yy", "XX", "xy") if joined.fullmatch(text)] == [
        "ABab",
        "xx",
        "yy",
    ]


def test_a_bad_expression_is_refused_each_time():
    for _ in range(2):
        with pytest.raises(TrasllatError, match="f:1: error: bad regular expression"):
            Expression("(a", HERE)
