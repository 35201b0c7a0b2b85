from collections import deque

import pytest
from hypothesis import given
from hypothesis import strategies as st

import toy
from trasllat.assist.draft import Draft
from trasllat.assist.revisions import change_between, merged
from trasllat.assist.sentences import Retranslator

TEXTS = st.lists(st.sampled_from(["Lo", "la", "dog", "kata", "bona", ".", "\n\n"]), max_size=12).map(" ".join)


@pytest.fixture(scope="module")
def sentences(tmp_path_factory):
    pair, retranslator = toy.load(tmp_path_factory.mktemp("toy")), Retranslator()

    def sentences(text):
        found = []

        def run():
            found.extend((yield from retranslator.steps(pair, text, ())))

        deque(run(), 0)
        return found

    return sentences


@given(st.text("ab😀"), st.text("ab😀"))
def test_a_change_makes_the_new_text(old, new):
    start, end, text = change_between(old, new)
    assert old[:start] + text + old[end:] == new


@pytest.mark.parametrize(
    ("typed", "result"),
    [
        ("la targeta tan nova", "el carnet tan nou"),
        ("la targeta verda", "el carnet verda"),
        ("la targeta", "el carnet"),
        ("Vet aquí la targeta nova!", "Vet aquí el carnet nou!"),
    ],
)
def test_typing_wins_a_merge(typed, result):
    assert merged("la targeta nova", typed, "el carnet nou") == result


@given(source=TEXTS, revisions=st.lists(TEXTS, max_size=4), place=st.integers(0, 60))
def test_no_change_to_the_source_loses_or_doubles_typed_text(sentences, source, revisions, place):
    draft = Draft().retranslated(sentences(source))
    draft = draft.typed(change_between(draft.text, f"{draft.text[:place]} MINE {draft.text[place:]}"))
    for revision in revisions:
        draft = draft.retranslated(sentences(revision))
        assert draft.text.count("MINE") == 1


def test_an_elision_is_not_applied_to_a_word_that_was_typed_over():
    assert merged("la targeta", "la fitxa", "l'abonament") == "la fitxa"
