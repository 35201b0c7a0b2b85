import pytest

from trasllat.formats.language_marks import LanguageMarks, Passage
from trasllat.formats.skeleton import Locale, Request
from trasllat.text.diagnostics import Location
from trasllat.text.language_tags import standard_tag

SPANISH = [
    "La ventana de la casa es roja, y el perro duerme en la calle.",
    "Los niños pagaron la deuda antes de salir del pueblo.",
    "Precios",
]
ENGLISH = ["The window of the house is red, and the dog sleeps in the street.", "Come here once.", "No"]
CATALAN = ["La finestra de la casa és vermella, i el gos dorm al carrer.", "Els nens són aquí.", "La casa"]


def marked(tag, texts, is_default=False):
    return [Passage(text, tag, Location("a.html", line), is_default) for line, text in enumerate(texts, 1)]


@pytest.fixture
def judge(spa_cat):
    request = Request("a.html", None, Locale("es", "ES"), Locale("ca", "ES"), spa_cat.knows)
    return lambda passages: LanguageMarks(request, passages)


@pytest.mark.parametrize(
    ("translated", "kept"),
    [
        (marked("es", SPANISH, True), marked("en-GB", ENGLISH) + marked("ca", CATALAN)),
        (marked("SPA_mx", SPANISH), marked("ca", ["la casa"]) + marked("fr", ["la"])),
        (marked("en-US", SPANISH, True), []),
        (marked("ca", SPANISH, True), []),
        (marked("en", ["Precios"], True), []),
        (marked("en", SPANISH, True), marked("en", ENGLISH[1:2]) + marked("fr", ["la"])),
        (marked("en", SPANISH * 3, True), marked("en", ENGLISH[:1], True)),
        (marked("en-US", SPANISH) + marked("es", ["La deuda"]), marked("en-GB", ENGLISH[1:])),
        (marked("es", SPANISH * 3, True) + marked("en-US", [*SPANISH, " ".join(SPANISH)]), []),
        (marked("es", ["el perro"]), marked("en", ENGLISH, True)),
        ([], marked("ca", CATALAN, True)),
        (marked("ca", SPANISH[:2], True), marked("ca", CATALAN[:2], True)),
        ([passage for tag in ("", "und", "x-none", "zxx") for passage in marked(tag, SPANISH[:1])], []),
        (marked("es", SPANISH), marked("zxx", ["xq zzk"])),
    ],
)
def test_a_mark_is_believed_unless_the_words_contradict_it(judge, translated, kept):
    marks = judge(translated + kept)
    assert [passage for passage in translated + kept if marks.keeps(passage)] == kept


def test_only_the_marks_of_translated_text_change(judge):
    marks = judge(marked("en", SPANISH, True) + marked("en", ENGLISH[:1]) + marked("fr", ["la"]))
    assert marks.becomes_target("en", is_default=True)
    assert marks.becomes_target("es-MX")
    assert not any(map(marks.becomes_target, ["en", "fr", "", "zxx", "x-none"]))


def test_kept_text_is_listed_briefly(judge):
    warnings = judge(marked("en", ENGLISH[:1] * 30, True)).warnings
    assert len(warnings) == 11
    assert str(warnings[0]) == (
        "a.html:1: warning: text marked as 'en' is left untranslated: "
        '"The window of the house is red, and the dog…"'
    )
    assert warnings[-1].message.endswith("and so is such text in 19 more places")


def test_a_standard_code_gives_a_tag():
    assert [standard_tag(code) for code in ("eng", "pt_BR", "ast", "mylang", "zz")] == [
        "en",
        "pt",
        "ast",
        "",
        "",
    ]
