import pytest

import trasllat
from trasllat.assist.dictionary.glossary import add_term


@pytest.fixture(scope="module")
def cat_spa():
    return trasllat.load_pair("cat-spa")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("La desdolarización crece.", "La desdolarització creix."),
        ("Las camitas carísimas.", "Els llitets caríssims."),
        ("Quiere desdolarizarlo cobardemente.", "Vol desdolaritzar-lo covardament."),
        ("Juan Mesa, Pedro Delgado y Rosa Díez.", "Juan Mesa, Pedro Delgado i Rosa Díez."),
        ("El señor Blanco y el Sr. Rico.", "El senyor Blanco i el Sr. Rico."),
        ("El Gobierno y el Consejo de Ministros.", "El Govern i el Consell de Ministres."),
        ("JUAN COMPRA UNA MESA.", "JUAN COMPRA UNA TAULA."),
        ("La infromación.", "La infromación."),
    ],
)
def test_spanish(spa_cat, source, target):
    assert spa_cat.translate(source, marks=False).text == target


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("La desdolarització creix.", "La desdolarización crece."),
        ("Els llitets caríssims.", "Las camitas carísimas."),
        ("El senyor Blanc i Jordi Pont.", "El señor Blanc y Jordi Pont."),
    ],
)
def test_catalan(cat_spa, source, target):
    assert cat_spa.translate(source, marks=False).text == target


def test_glossary_terms_take_the_paradigms_of_their_heads(spa_cat):
    pair = spa_cat
    for source, target in [("echar a cara o cruz", "fer a sorts"), ("monedero virtual", "cartera digital")]:
        pair = add_term(pair, source, target)
    text = "Echamos a cara o cruz los monederos virtuales."
    assert pair.translate(text).text.lower().endswith("a sorts les carteres digitals.")
