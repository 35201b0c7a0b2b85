import pytest
from hypothesis import given
from hypothesis import strategies as st

from trasllat import TrasllatError
from trasllat.text import views
from trasllat.text.forms import LexicalForm, escape, parse_form, parse_joined, unescape
from trasllat.text.words import SourceText

awkward = st.text(st.sampled_from("\\^$/<>[]{}@*#+~= \n\tab") | st.characters(exclude_categories=["Cs"]))


@given(awkward)
def test_any_text_survives_escaping(text):
    assert unescape(escape(text)) == text
    assert "".join(s.text for s in views.TEXT.read(views.TEXT.write(SourceText(text)), "f")) == text


@given(awkward, st.sampled_from(["", "<n>", "<v><p1>"]), awkward, st.sampled_from(["", "*", "@", "="]))
def test_any_form_survives_both_notations(lemma, tags, tail, mark):
    form = LexicalForm(lemma, tags, tail, mark)
    assert parse_form(str(form)) == parse_form(form.key) == form
    assert parse_joined(str(form)) == (form,)


def test_a_tail_after_an_enclitic_belongs_to_the_verb():
    assert parse_joined("echar<v>+te<prn># de menos") == (
        LexicalForm("echar", "<v>", " de menos"),
        LexicalForm("te", "<prn>"),
    )


def test_superblanks_are_written_back_as_they_came():
    stream = "[<b>]^a<n>$[</b>] [[t:i]]^b\\/c<n>$[\n]"
    assert [views.TAGGED.write(segment) for segment in views.TAGGED.read(stream, "f")] == [stream]


@pytest.mark.parametrize(
    ("stream", "message"),
    [
        ("^a<n>$\n ^b<n>", "f:2:2: error: this '^' opens a unit that no '$' closes"),
        ("^a<n>$ [b", "f:1:8: error: this '[' opens a superblank"),
        ("^a/a<n>/a<v>$", "f:1:1: error: expected one lexical form"),
    ],
)
def test_a_malformed_stream_is_refused_with_its_place(stream, message):
    with pytest.raises(TrasllatError) as failure:
        list(views.TAGGED.read(stream, "f"))
    assert str(failure.value).startswith(message)
