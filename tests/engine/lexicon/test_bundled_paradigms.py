"""The Spanish and Catalan paradigms, on the forms that are easiest to get wrong."""

from functools import cache
from importlib.resources import files

import pytest

from trasllat.lexicon.compiler import compile_dictionary
from trasllat.lexicon.model import Direction
from trasllat.lexicon.monolingual import MonolingualBuilder
from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.lexicon.paradigms import Morphology
from trasllat.lexicon.table import Side
from trasllat.text.diagnostics import Location
from trasllat.text.words import EntryNote

DEFECTIVE = {"spa": {"ser", "haber"}, "cat": {"haver"}}


@cache
def morphology(language: str) -> Morphology:
    path = files("trasllat_pairs") / "languages" / language / "paradigms.txt"
    return read_paradigms(path.read_text(encoding="utf-8"), language)


@pytest.mark.parametrize("language", ["spa", "cat"])
def test_every_model_verb_generates_each_form_once(language: str) -> None:
    verbs = morphology(language)

    def generated(name: str) -> list[str]:
        paradigm = verbs.paradigms[name]
        return sorted(
            form.output.removeprefix(paradigm.category)
            for form in verbs.forms(paradigm, name, {})
            if Direction.BACKWARD in form.direction and not form.variety
        )

    expected = sorted(set(generated("cantar")))
    for name, paradigm in verbs.paradigms.items():
        if paradigm.category.startswith("<vb") and name not in DEFECTIVE[language]:
            assert generated(name) == expected, name


@pytest.mark.parametrize(
    ("language", "lemma", "paradigm", "words"),
    [
        ("spa", "averiguar", "cantar", "averigüé averígualo averigüémoslo averiguándose averiguaos"),
        ("spa", "empezar", "pensar", "empiece empecemos empiézalo empiécenlo empezase"),
        ("spa", "avergonzar", "contar", "avergüenza avergüéncese avergoncémonos"),
        ("spa", "dar", "dar", "dame dámelo dele démoselo dárselo"),
        ("spa", "decir", "decir", "dile díselo dígame decírselo dijeron"),
        ("spa", "seguir", "pedir", "sigo siguió síguelo sigámosla"),
        ("spa", "mantener", "tener", "mantén mantenlo manténselo mantuviera"),
        ("spa", "oír", "oír", "oigo oyó oírlo óyeme oíd"),
        ("spa", "gruñir", "vivir", "gruñó gruñendo gruñeron"),
        ("cat", "començar", "cantar", "començo comences comenci comence començ començàs"),
        ("cat", "esglaiar", "cantar", "esglaï esglaïn esglaiem"),
        ("cat", "agrair", "servir", "agraïm agraíem agraint agraïda agraïsca"),
        ("cat", "entendre", "prendre", "entenc entén entès entesos entenga"),
        ("cat", "fugir", "dormir", "fujo fuges fuig"),
        ("cat", "donar", "donar", "dona dóna"),
        ("cat", "text", "m", "textos texts"),
        ("cat", "llengua", "f", "llengües"),
        ("cat", "a càrrec de", "pr", "a_càrrec_dels a_càrrec_d'"),
    ],
)
def test_hard_forms_are_analysed(language: str, lemma: str, paradigm: str, words: str) -> None:
    builder = MonolingualBuilder(morphology(language))
    builder.add(Side(lemma, paradigm), EntryNote(Location(language)))
    analyser = compile_dictionary(builder.dictionary, Direction.FORWARD, [language])
    assert [word for word in words.split() if not analyser.lookup(word.replace("_", " "))] == []
