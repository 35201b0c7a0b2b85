import pytest

import trasllat

PHRASES = {
    "valencia": {
        "el espejo del niño": "l'espill del xiquet",
        "un café francés": "un café francés",
        "si creciera": "si cresquera",
        "si naciera": "si nasquera",
        "si viéramos": "si vérem",
        "para que corra": "perquè córrega",
    },
    "balear": {"el gato del chico": "el moix de l'al·lot", "yo camino": "jo camín", "yo paseo": "jo passeig"},
}


@pytest.mark.parametrize("variety", PHRASES)
def test_a_variety_has_its_own_words_and_forms(variety):
    pair = trasllat.load_pair("spa-cat", variety=variety)
    assert {source: pair.translate(source).text for source in PHRASES[variety]} == PHRASES[variety]


def test_every_variety_and_the_older_spelling_are_understood():
    pair = trasllat.load_pair("cat-spa")
    phrases = {
        "l'espill del xiquet anglés": "el espejo del niño inglés",
        "el moix de l'al·lot": "el gato del chico",
        "el nét i l'ós": "el nieto y el oso",
    }
    assert {source: pair.translate(source).text for source in phrases} == phrases
