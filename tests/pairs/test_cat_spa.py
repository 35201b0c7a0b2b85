import unicodedata

import pytest

import trasllat
from trasllat.assist.trials import testbed

ORDINARY = {
    "L’home d’aquesta casa s’ha adormit.": "El hombre de esta casa se ha dormido.",
    "col.laboració, coŀlecció, col•lecció": "colaboración, colección, colección",
    unicodedata.normalize("NFD", "El senyal és inequívoc."): "La señal es inequívoca.",
    "El deu\u00adte públic.": "La deuda pública.",
    "EL DEUTE DE L'ASSEGURAT": "LA DEUDA DEL ASEGURADO",
    "VA DONAR-LI-HO": "SE LO DIO",
    "Va pagar el\ndeute\nantic.": "Pagó la\ndeuda\nantigua.",
    "L'«home»": "El «hombre»",
    "Sopen al McDonald's.": "Cenan en el McDonald's.",
    "Parla de l'art.": "Habla del arte.",
    "Segons l'art. 25.": "Según el art. 25.",
}


@pytest.fixture(scope="module")
def cat_spa():
    return trasllat.load_pair("cat-spa")


@pytest.mark.parametrize(("source", "target"), ORDINARY.items())
def test_ordinary_input(cat_spa, source, target):
    assert cat_spa.translate(source, marks=False).text == target


def test_a_multiword_goes_on_after_a_hyphen_or_an_apostrophe(cat_spa):
    words = cat_spa.translate("a l'hora de mirar el sud-est").segments[0].words
    assert {word.reading for word in words} >= {"a l'hora de<pr>", "sud-est<n><m><sg>"}


def test_a_capital_inside_a_sentence_makes_a_surname(cat_spa):
    assert cat_spa.translate("Parla amb Ferrer i amb el ferrer.").text == "Habla con Ferrer y con el herrero."


def test_a_regional_form_loses_to_a_general_one(cat_spa):
    assert cat_spa.translate("Ara cantes. Som aquí.").text == "Ahora cantas. Estamos aquí."


@pytest.mark.parametrize(
    ("forms", "text"),
    [
        ("decir<vblex><inf> le<prn><enc><p3><mf><pl> lo<prn><enc><p3><nt>", "decírselo"),
        ("oír<vblex><inf> lo<prn><enc><p3><nt>", "oírlo"),
        ("dar<vblex><imp><p3><sg> me<prn><enc><p1><mf><sg>", "deme"),
        ("dar<vblex><imp><p3><sg> me<prn><enc><p1><mf><sg> lo<prn><enc><p3><nt>", "démelo"),
        ("dar<vblex><imp><p1><pl> le<prn><enc><p3><mf><sg> lo<prn><enc><p3><nt>", "démoselo"),
        ("mantener<vblex><imp><p2><sg> lo<prn><enc><p3><nt>", "mantenlo"),
        ("vestir<vblex><imp><p2><pl> os<prn><enc><p2><mf><pl>", "vestíos"),
        ("ir<vblex><imp><p2><pl> os<prn><enc><p2><mf><pl>", "idos"),
        ("seguir<vblex><imp><p2><sg> me<prn><enc><p1><mf><sg>", "sígueme"),
        ("enviar<vblex><imp><p2><sg> lo<prn><enc><p3><nt>", "envíalo"),
        ("cuidar<vblex><imp><p3><pl> se<prn><enc><p3><mf><sp>", "cuídense"),
        ("enseñar<vblex><imp><p2><sg> me<prn><enc><p1><mf><sg>", "enséñame"),
        ("a<pr> el<det><def><f><sg> hambre<n><f><sg>", "al hambre"),
        ("el<det><def><f><sg> alto<adj><f><sg> torre<n><f><sg>", "la alta torre"),
        ("el<det><def><f><sg> arena<n><f><sg>", "la arena"),
        ("7<num> o<cnjcoo> 8<num>", "7 u 8"),
    ],
)
def test_accents_and_euphony(cat_spa, forms, text):
    stream = " ".join(f"^{form}$" for form in forms.split())
    assert "".join(cat_spa.run(stream, "<test>", [], "generator")) == text


def test_the_testbed_passes(cat_spa):
    cases = testbed.testbed_of(cat_spa).cases
    outcomes = testbed.run_cases(cat_spa, cases)
    assert len(cases) >= 300
    assert {outcome.case.source: outcome.translation for outcome in outcomes if not outcome.passed} == {}
