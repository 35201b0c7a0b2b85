"""Ordinary files of clients, which must be read rightly or be refused by name."""

import re
from pathlib import Path

import pytest

import toy

SAMPLES = Path(__file__).parents[2] / "samples"


def translate(*arguments, pair="spa-cat", stdin=""):
    named = [SAMPLES / own if (SAMPLES / own).is_file() else own for own in arguments]
    return toy.command("translate", pair, *named, stdin=stdin)


@pytest.mark.parametrize("name", ["flat.fodt", "agencia.xlf", "app.po", "leeme.md", "video.srt"])
def test_a_structured_file_is_refused_under_any_name_unless_it_is_forced(name, tmp_path):
    (tmp_path / "file").write_bytes((SAMPLES / name).read_bytes())
    for path in (name, str(tmp_path / "file")):
        status, output, errors = translate(path)
        assert status and not output and "-f txt" in errors
    assert translate(name, "-f", "txt")[0] == 0


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["mac.txt"], ["El nen va pagar"]),
        (["lang.html"], ["come here once"]),
        (["inline.html"], ["El <label>deute</label> contret"]),
        (["attrs.html"], ['value="Rojo">Vermell']),
        (["placeholders.txt", "--lines"], ["{nombre}", "%(cuenta)d", "%u", "--ayuda", "nombre_usuario"]),
        (["--memory", "omegat-tags.tmx", "omegat-tags.html"], ["El <b>passiu</b> és elevat."]),
        (["--memory", "nbsp.tmx", "nbsp.txt"], ["\u00a0"]),
    ],
)
def test_a_file_is_read_rightly(arguments, expected):
    status, output, _ = translate(*arguments)
    assert status == 0 and [text for text in expected if text not in output] == []


def test_a_page_without_a_charset_stays_ascii():
    output = translate("ascii.html")[1]
    assert output.isascii() and "&" in output


@pytest.mark.parametrize(
    ("memory", "source", "expected"),
    [
        ("codes.tmx", "Cierre la ventana antes de salir.", "finestra abans"),
        ("dates.tmx", "Guardar los cambios.", "Desa els canvis."),
        ("iso3.tmx", "La deuda es alta.", "El passiu és elevat."),
        ("ctl.tmx", "Firma del cliente", "MEM"),
    ],
)
def test_another_tools_memory_is_used(memory, source, expected):
    assert expected in translate("--memory", memory, stdin=source)[1]


def test_a_paragraphs_unit_serves_its_sentences():
    output = translate("--memory", "paragraph.tmx", "two-sentences.txt")[1]
    assert output.strip() == "El passiu és elevat. No queden fons."


def test_formatting_on_a_memory_match_covers_its_own_words_or_is_reported():
    _, output, errors = translate("--memory", "memory-format.tmx", "memory-format.html")
    assert "<strong>Desa els canvis</strong>" in output and "<b>sencer</b>" in output
    assert re.findall("<a [^>]*>(.*?)</a>", output) == ["assistència"]
    assert re.findall(r"“([\w ]+)” \(link\) is lost", errors) == ["aquí", "contraseña", "aviso legal"]


def test_what_a_browser_holds_inside_an_untranslated_element_is_unchanged():
    assert translate("no-scope.html")[1] == (SAMPLES / "no-scope.html").read_text("utf-8")


def test_an_opening_mark_follows_a_label_and_tags_stay():
    output = translate("questions.txt", "--lines", pair="cat-spa")[1]
    for text in ("\na) ¿Quieres venir?", "12:30 ¿Quieres", "Pregunta 3\n¿Quieres", "<i>aquí</i>"):
        assert text in output


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "{g, select, hombre {Perro} mujer {Calle} other {La calle}}",
            "{g, select, hombre {Gos} mujer {Carrer} other {El carrer}}",
        ),
        (
            "{n, plural, =0 {sin perros} uno {{n} y {total}}}",
            "{n, plural, =0 {sense gossos} uno {{n} i {total}}}",
        ),
        ("Ven&tana y :cantidad", "Ven&tana i :cantidad"),
    ],
)
def test_the_syntax_of_a_programs_messages_stays(source, expected):
    assert translate(stdin=source)[1].strip() == expected


def test_remarks_and_errors_in_a_glossarys_cells_stay_out_of_the_translation(tmp_path):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("es;ca\nprecio;#N/A\ndeuda;passiu (m.)\ncasa;llar / domicili\n")
    _, output, errors = translate("--glossary", str(glossary), stdin="precio, deudas, casas")
    assert (output.strip(), errors.count("warning")) == ("preu, passius, llars", 3)
