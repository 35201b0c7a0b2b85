import pytest

from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.lexicon.paradigms import Misfit
from trasllat.text.diagnostics import TrasllatError

NOUNS = """
rewrite plural
  z$  ces   # before the general case
  $   s
paradigm noun <n>
  stem pl = lemma plural
  lemma  <sg>
  pl     <pl>
"""
VERBS = r"""
endings present
  o  <p1>
  a  <p3>
paradigm cantar <v>
  stem root = lemma /ar$//
  stem strong = root
  root+ar  <inf>
  strong   @present
"""


def forms(text: str, paradigm: str, lemma: str, **given: str) -> list[str]:
    morphology = read_paradigms(text, "p.txt")
    return [
        form.text + form.output for form in morphology.forms(morphology.paradigms[paradigm], lemma, given)
    ]


def errors(text: str) -> list[str]:
    with pytest.raises(TrasllatError) as failure:
        read_paradigms(text, "p.txt")
    return [f"{found.location.line}: {found.message}" for found in failure.value.diagnostics]


def test_the_first_line_of_a_rewrite_that_matches_is_applied() -> None:
    assert forms(NOUNS, "noun", "luz") == ["luz<n><sg>", "luces<n><pl>"]
    assert forms(NOUNS, "noun", "casa") == ["casa<n><sg>", "casas<n><pl>"]


def test_a_given_stem_replaces_the_regular_one() -> None:
    assert forms(NOUNS, "noun", "país", pl="países")[1] == "países<n><pl>"


def test_a_rewrite_can_apply_to_each_word() -> None:
    text = NOUNS + "paradigm each like noun\n  stem pl = lemma each:plural"
    assert forms(text, "each", "luz verde")[1] == "luces verdes<n><pl>"


def test_a_child_redefines_a_stem_and_leaves_its_parent_alone() -> None:
    text = VERBS + "paradigm pensar like cantar\n  stem strong = root /e/ie/"
    assert forms(text, "pensar", "pensar") == ["pensar<v><inf>", "pienso<v><p1>", "piensa<v><p3>"]
    assert forms(text, "cantar", "pesar") == ["pesar<v><inf>", "peso<v><p1>", "pesa<v><p3>"]


def test_the_forms_of_a_child_replace_those_inherited_on_the_same_stem() -> None:
    text = VERBS + "paradigm dar like cantar\n  strong+oy <p1>\n  =a_ver <imp>\n  without root"
    assert forms(text, "dar", "dar") == ["doy<v><p1>", "a ver<v><imp>"]


def test_a_lemma_must_match_an_inline_expression() -> None:
    with pytest.raises(Misfit, match="'comer' does not match"):
        forms(VERBS, "cantar", "comer")


def test_an_optional_stem_is_absent_where_it_does_not_match() -> None:
    text = NOUNS + "  stem? short = lemma /o$//\n  short <sg><apoc>"
    assert forms(text, "noun", "santo")[2:] == ["sant<n><sg><apoc>"]
    assert forms(text, "noun", "casa")[2:] == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("  lemma <n>", "1: this indented line is under no"),
        ("paradigma a", "1: expected 'feature NAME VALUES'"),
        ("format 2", "1: format 2 is not one"),
        ("feature number <sg> <pl>", "1: expected 'feature NAME"),
        ("rewrite a\n  ( b", "2: bad regular expression"),
        ("rewrite a\n  b", "2: expected a regular expression and its replacement"),
        ("paradigm a\nparadigm a", "2: 'a' is defined twice"),
        (
            "paradigm noun\nparadigm b like nuon",
            "2: no paradigm 'nuon' is defined above; did you mean 'noun'?",
        ),
        ("paradigm a\n  stem b = lemma plural", "2: no rewrite 'plural'"),
        ("paradigm a\n  stem b = lemma /x/", "2: expected /expression/replacement/"),
        ("paradigm a\n  lema <n>", "2: unknown stem 'lema'; did you mean 'lemma'?"),
        ("paradigm a\n  lemma sg", "2: expected <tags>"),
        ("paradigm a\n  lemma @b", "2: unknown endings 'b'"),
        ("paradigm a\n  without b", "2: there are no endings on a stem 'b'"),
        ("paradigm a\n  tail b", "1: unknown paradigm 'b' for the tail"),
        ("paradigm a\n  stem b = c\n  stem c = b", "1: stems made from each other"),
        ("endings a\n  x @a", "2: endings continue in a circle"),
    ],
)
def test_an_error_says_where_and_what(text: str, expected: str) -> None:
    (found,) = errors(text)
    assert found.startswith(expected)


def test_all_errors_are_reported_in_one_pass() -> None:
    assert [found[0] for found in errors("paradigm a\n  b <n>\n  lemma sg\nnonsense\n  ignored")] == list(
        "234"
    )


def test_continuations_that_multiply_without_measure_are_refused() -> None:
    text = "endings e0\n  a\n" + "".join(f"endings e{n + 1}\n  a @e{n}\n  b @e{n}\n" for n in range(25))
    assert "past the limit" in errors(text)[0]
