import unicodedata

import pytest

from trasllat.assist.trials import testbed

PAPERS = {
    "una señal inequívoca": "un senyal inequívoc",
    "la deuda contraída": "el deute contret",
    "la cuenta cuyo titular es el asegurado": "el compte el titular del qual és l'assegurat",
    "en Londres": "a Londres",
    "con cargo a": "a càrrec de",
    "por adelantado": "per endavant",
    "tengo que ir": "he d'anar",
    "dámelo": "dona-me'l",
    "presentémonos": "presentem-nos",
    "te echaban mucho de menos": "et trobaven molt a faltar",
}
ORDINARY = {
    unicodedata.normalize("NFD", "Una señal pequeña."): "Un senyal petit.",
    "La deu\u00adda pública.": "El deute públic.",
    "la\u00a0deuda": "el\u00a0deute",
    "LA DEUDA DEL ASEGURADO": "EL DEUTE DE L'ASSEGURAT",
    "Pagó la\ndeuda de\nayer.": "Va pagar el\ndeute\nd'ahir.",
    "El «hombre»": "L'«home»",
    "El perro 🐕 y 𝜆 comen.": "El gos 🐕 i 𝜆 mengen.",
}


@pytest.mark.parametrize(("source", "target"), (PAPERS | ORDINARY).items())
def test_phrases(spa_cat, source, target):
    assert spa_cat.translate(source, marks=False).text == target


def test_addresses_and_numbers_pass_unchanged(spa_cat):
    kept = ["https://ejemplo.org/casa/perro?y=uno", "perro@casa.es", "1.234,50 €", "10.30 h"]
    segments = spa_cat.translate(
        "El Sr. García vio {} y {}, y pagó {} a las {}. Luego salió.".format(*kept)
    ).segments
    assert len(segments) == 2 and all(f" {text}" in segments[0].text for text in kept)


@pytest.mark.parametrize(
    ("forms", "text"),
    [
        ("el<det><def><f><sg> universitat<n><f><sg>", "la universitat"),
        ("el<det><def><f><sg> hora<n><f><sg>", "l'hora"),
        ("el<det><def><f><sg> illa<n><f><sg>", "l'illa"),
        ("de<pr> el<det><def><m><sg> iogurt<n><m><sg>", "del iogurt"),
        ("per<pr> el<det><def><m><sg> 11<num>", "per l'11"),
        ("a<pr> el<det><def><m><sg> *FBI", "a l'FBI"),
        ("de<pr> *Hollywood", "de Hollywood"),
        ("es<prn><pro><p3><mf><sp> em<prn><pro><p1><mf><sg> perdre<vblex><pri><p3><sg>", "se'm perd"),
        ("em<prn><pro><p1><mf><sg> el<prn><pro><p3><m><sg> haver<vbhaver><pri><p3><sg>", "me l'ha"),
        ("donar<vblex><imp><p2><sg> em<prn><enc><p1><mf><sg> ho<prn><enc><p3><nt>", "dona-m'ho"),
        ("donar<vblex><imp><p2><sg> ens<prn><enc><p1><mf><pl> el<prn><enc><p3><m><sg>", "dona'ns-el"),
        ("veure<vblex><inf> us<prn><enc><p2><mf><pl>", "veure-us"),
    ],
)
def test_apostrophes_and_weak_pronouns(spa_cat, forms, text):
    stream = " ".join(f"^{form}$" for form in forms.split())
    assert "".join(spa_cat.run(stream, "<test>", [], "generator", marks=False)) == text


def test_the_testbed_passes(spa_cat):
    cases = testbed.testbed_of(spa_cat).cases
    outcomes = testbed.run_cases(spa_cat, cases)
    assert len(cases) >= 300
    assert {outcome.case.source: outcome.translation for outcome in outcomes if not outcome.passed} == {}
