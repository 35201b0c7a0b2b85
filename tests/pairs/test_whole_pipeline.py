"""Properties of the whole pipeline, on the bundled pairs."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import toy
import trasllat
from trasllat.assist.advice.alternatives import alternatives_at, homographs
from trasllat.assist.checks.files import check_pair
from trasllat.pipeline.manifest import bundled_pairs
from trasllat.pipeline.trace import trace_of

_WORDS = "la el del al de a en deuda Señal HOMBRE dámelo te echaban mucho menos cuyo tengo que ir su Londres"
_WORDS += " l' home -me 'l va dir se'n hi dels Sr. 11 . , ¿ ? « » xyzzy İ ß ǆ \u0301 🐕 a@b.es"
_PIECES = st.sampled_from([*_WORDS.split(), *"\\^$/<>[]{}@*#+~=", "[]"]) | st.characters(
    exclude_categories=["Cs"]
)
_BLANKS = st.sampled_from([" ", " ", " ", " ", "", "\n", "\r\n", "\n\n", "\t", "  ", "\u00a0"])
texts = st.lists(st.tuples(_PIECES, _BLANKS).map("".join), max_size=25).map("".join)


@pytest.fixture(scope="module", params=bundled_pairs())
def pair(request):
    return trasllat.load_pair(request.param)


def test_the_bundled_data_has_no_errors_or_warnings(pair):
    assert [str(problem) for problem in check_pair(pair)] == []


@given(text=texts | st.text())
def test_no_text_crashes_the_pipeline_or_loses_its_format(pair, text):
    translation = pair.translate(text, marks=False)
    assert "".join(segment.source for segment in translation.segments) == text
    for kept in "\n\r\t\u00a0\\^$<>[]{}*#+~=🐕":
        assert translation.text.count(kept) == text.count(kept)


@given(text=texts, lines=st.booleans(), marks=st.booleans())
def test_stopping_at_any_stage_and_resuming_changes_nothing(pair, text, lines, marks):
    whole = pair.translate(text, marks=marks, lines=lines).text
    stream = text
    for stage in pair.stage_names:
        stream = toy.run(pair, stream, stage, stage, marks=marks, lines=lines)
    assert stream == whole


def test_stopping_and_resuming_changes_nothing_on_news(pair, shared):
    text = (shared / "corpora/ntrex" / f"tune.{pair.name[:3]}").read_text(encoding="utf-8")
    text = text[: 30_000 if "rules" in pair.modules.manifest.settings else 2_000]  # parsing is far slower
    whole = toy.run(pair, text, lines=True)
    for last, first in zip(pair.stage_names, pair.stage_names[1:], strict=False):
        assert toy.run(pair, toy.run(pair, text, last=last, lines=True), first=first) == whole


@given(text=texts, data=st.data())
def test_any_word_can_be_traced_and_offered_alternatives(pair, text, data):
    for segment in pair.translate(text, marks=False).segments[:1]:
        assert trace_of(pair, segment).streams["reformatter"] == segment.text
        assert all(0 <= doubt.certainty <= 1 for doubt in homographs(pair, segment))
        assert all(segment.text[word.start : word.end] == word.text for word in segment.words)
        if segment.words:
            options = alternatives_at(pair, segment, data.draw(st.sampled_from(segment.words)).source)
            assert options[0].translation.text == segment.text
