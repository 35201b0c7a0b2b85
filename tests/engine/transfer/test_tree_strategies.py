"""What pattern pairs and dependency trees must both do."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import english_spanish
import toy
from trasllat import Choice
from trasllat.assist.advice.alternatives import alternatives_at
from trasllat.pipeline.trace import trace_of


@pytest.fixture(scope="module", params=["patterns", "trees"])
def pair(request, tmp_path_factory):
    return english_spanish.load(tmp_path_factory.mktemp("pair"), request.param)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The white cats sing.", "Los gatos blancos cantan."),
        ("White houses, (white tables)", "Casas blancas, (mesas blancas)"),
        ("THE WHITE HOUSE", "LA CASA BLANCA"),
        ("the\nwhite house do\n", "la\ncasa blanca\n"),
        ("Ann sings the White House blip", "Ana canta la Casa Blanca *blip"),
        ("cats sing Ann", "gatos cantan a Ana"),
    ],
)
def test_words_are_reordered_and_agree_and_keep_their_capitals_and_format(pair, text, expected):
    assert pair.translate(text).text == expected


def test_choices_and_alternatives(pair):
    segment = pair.translate("the white house").segments[0]
    assert [option.translation.text for option in alternatives_at(pair, segment, (10, 15))][:2] == [
        "la casa blanca",
        "el edificio blanco",
    ]
    assert pair.translate("the watch", [Choice(4, 9, reading="watch<v><pl>")]).text.endswith("miran")


def test_a_moved_word_knows_its_source_and_its_rule(pair):
    word = pair.translate("the white house").segments[0].words[2]
    assert (word.text, word.source) == ("blanca", (4, 9))
    assert word.rule_name in ("noun-phrase", "adjective")


_WORDS = [
    "the",
    "The",
    "white",
    "cat",
    "cats",
    "count",
    "counts",
    "on",
    "watch",
    "sing",
    "Ann",
    "do",
    ".",
    ",",
    "(",
    ")",
    "blip",
    "\x00",
    "^",
    "%",
    "<",
    "&amp;",
    "#",
    "a.b",
]


@given(
    st.lists(
        st.tuples(st.sampled_from(_WORDS), st.sampled_from([" ", " ", "", "\n", "\t"])).map("".join)
    ).map("".join)
)
def test_any_text_keeps_its_format_and_can_be_stopped_and_resumed_and_traced(pair, text):
    translation = pair.translate(text)
    assert [translation.text.count(kept) for kept in "\n\t\0^%<"] == [
        text.count(kept) for kept in "\n\t\0^%<"
    ]
    stream = text
    for stage in pair.stage_names:
        stream = toy.run(pair, stream, stage, stage)
    assert stream == translation.text
    for segment in translation.segments:
        assert not segment.problems and trace_of(pair, segment).streams["reformatter"] == segment.text
