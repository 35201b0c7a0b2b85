import pytest
from hypothesis import given
from hypothesis import strategies as st

from trasllat.assist.revisions import change_between, merged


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


def test_an_elision_is_not_applied_to_a_word_that_was_typed_over():
    assert merged("la targeta", "la fitxa", "l'abonament") == "la fitxa"
