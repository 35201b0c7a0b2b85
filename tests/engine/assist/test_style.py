import pytest

import toy
import trasllat
from trasllat.assist.advice.doubts import doubts
from trasllat.assist.advice.style import read_style, style_of
from trasllat.text.diagnostics import TrasllatError


def found(pair, text, style=None):
    (segment,) = pair.translate(text, marks=False).segments
    findings = (style or style_of(pair)).findings(pair, segment, doubts(pair, segment))
    return [(f.rule, text[slice(*f.span)], *(fix.text for fix in f.fixes[:1])) for f in findings]


@pytest.mark.parametrize(
    ("text", "finding"),
    [
        ("El el informe llegó.", ("repeated-word", "El el", "El")),
        ("Vienes hoy?", ("opening-mark", "Vienes hoy?", "¿Vienes hoy?")),
        ("Llegó al ayuntamineto.", ("spelling", "ayuntamineto", "ayuntamiento")),
        ("Ana habló con Luis de su coche.", ("unclear-su", "su")),
        ("Luego lo vemos.", ("ambiguous-word", "Luego", "Después")),
        ("No sé la dirección.", ("polysemy", "dirección")),
        ("Votó en contra del plan del alcalde de la ciudad en el pleno.", None),
    ],
)
def test_the_spanish_rules(spa_cat, text, finding):
    findings = found(spa_cat, text)
    assert finding in findings if finding else "stacked-prepositions" in [own[0] for own in findings]


def test_plain_prose_passes_and_a_long_sentence_does_not(spa_cat):
    assert found(spa_cat, "El gobierno aprobó ayer la nueva ley de El Salvador.") == []
    assert "long-sentence" in [
        own[0] for own in found(spa_cat, "Compró " + "pan y leche, " * 12 + "y salió.")
    ]


def test_the_catalan_rules():
    findings = found(trasllat.load_pair("cat-spa"), "Va al col.legi del seu poble.")
    assert {("geminate-l", "l.l", "l·l"), ("unclear-possessive", "seu")} <= set(findings)


def test_words_may_repeat_be_left_out_or_be_context(pair):
    style = read_style(
        'format = 1\n[[rule]]\nname = "r"\nexplanation = ""\nwords = "[<det>] <n> <adj>* de?"', "s"
    )
    assert found(pair, "kata, lo dog bono fort, la kata de Roma", style) == [
        ("r", "dog bono fort"),
        ("r", "kata de"),
    ]


@pytest.mark.parametrize(
    ("test", "cause"),
    [
        ("", "s:3.*exactly one"),
        ('check = "speling"', "s:5.*'spelling'"),
        ('text = "("', "s:5"),
        ('words = "@X"', "no set"),
    ],
)
def test_a_bad_rule_is_located(test, cause):
    with pytest.raises(TrasllatError, match=cause):
        read_style(f'format = 1\n[[rule]]\nname = "r"\nexplanation = ""\n{test}', "s")


def test_the_command_gives_a_line_to_each_finding(tmp_path):
    code, output, _ = toy.command("style", "spa-cat", stdin="Hola.\r\n\r\nLlegó el el tren.\r\n")
    assert (code, output) == (0, "<stdin>:3:7: repeated-word: A word is written twice. Write “el”.\n")
    assert "no style rules" in toy.command("style", toy.write(tmp_path))[2]
