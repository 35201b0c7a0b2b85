"""Text as people type, paste and save it."""

from unicodedata import normalize

import pytest

import trasllat
from documents import translated


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (normalize("NFD", "El niño comió allí."), "El nen va menjar allà."),
        ("Una ven\u00adta\u200bna ro\u2060ja", "Una finestra vermella"),
        ("una ﬂor", "una flor"),
        ("una\u00a0calle", "un\u00a0carrer"),
        ("LA CALLE DEL HOSPITAL", "EL CARRER DE L'HOSPITAL"),
        ("Tiene una\r\ncalle de\r\nárboles.", "Té un\r\ncarrer\r\nd'arbres."),
        ("Tiene una ven-\ntana roja", "Té una\nfinestra vermella"),
        (
            "Lee www.calle.es/rojo, calle.pdf y gato@calle.org.",
            "Llegeix www.calle.es/rojo, calle.pdf i gato@calle.org.",
        ),
        ("perro \\ [ ] ^ $ / < > { } @ * # + ~ [[1]] perro", "gos \\ [ ] ^ $ / < > { } @ * # + ~ [[1]] gos"),
        ("La “hora”", "L'“hora”"),
        ("Os echamos siempre de menos.", "Us trobem sempre a faltar."),
    ],
)
def test_spanish(spa_cat, source, expected):
    assert spa_cat.translate(source).text == spa_cat.translate(source, marks=False).text == expected


@pytest.fixture(scope="module")
def cat_spa():
    return trasllat.load_pair("cat-spa")


@pytest.mark.parametrize("apostrophe", "'’´ʼ`‘")
def test_catalan_apostrophes(cat_spa, apostrophe):
    assert cat_spa.translate("L_amic d_ahir".replace("_", apostrophe)).text == "El amigo de ayer"


@pytest.mark.parametrize("spelling", ["l·l", "l.l", "ŀl", "l•l", "l∙l"])
def test_the_geminated_l(cat_spa, spelling):
    assert cat_spa.translate(f"una nove{spelling}a").text == "una novela"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "iso8859-15", "utf-16"])
def test_encodings(spa_cat, encoding):
    assert translated(spa_cat, "El niño pagó 3 €.".encode(encoding)).decode() == "El nen va pagar 3 €."


def test_words_after_an_emoji_keep_their_places(spa_cat):
    text = "🎻 𝛼 perro"
    word = spa_cat.translate(text).segments[0].words[-1]
    assert (word.text, text[slice(*word.source)]) == ("gos", "perro")


def test_a_regular_new_word_is_guessed(spa_cat):
    word = spa_cat.translate("la desfutbolización").segments[0].words[-1]
    assert (word.text, word.guessed) == ("desfutbolització", True)


@pytest.mark.parametrize(
    "sentences",
    [
        ["La Dra. Ruiz cobró 2.500,75 € a las 9.15 h. ", "Después se fue."],
        ["Lo firmó J. M. Ruiz el 3.5.2021, pág. 4. ", "¿Lo leíste? ", "«Sí.» ", "—Bien."],
        ["Trabaja en Frutas S.A. ", "El sueldo es bajo."],
        ["Votó al PP. ", "Nadie lo supo."],
        ["2.1. Objeto del contrato. ", "Texto."],
        ["3 de marzo. - Llega el barco."],
    ],
)
def test_sentences(spa_cat, sentences):
    assert [segment.text for segment in spa_cat.segments("".join(sentences))] == sentences
