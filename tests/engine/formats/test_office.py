"""RTF, DOCX and ODT."""

import re
import shutil
from pathlib import Path

import pytest

from documents import convert, docx, odt, part, read_back, rtf, run, translated


def field(instruction, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{result}{end}"


def test_a_word_that_word_split_is_one_word(spa_cat):
    body = (
        run("La ca") + '<w:proofErr w:type="spellStart"/>' + run("lle ") + run("estre", "<w:b/>") + run("cha")
    )
    assert read_back(spa_cat, translated(spa_cat, docx(f"<w:p>{body}</w:p>"))) == ["El carrer {bold}estret{}"]


def test_tracked_changes_in_word(spa_cat):
    deleted = '<w:del w:id="1"><w:r><w:delText>vieja </w:delText></w:r></w:del>'
    body = f'<w:p>{run("La ")}{deleted}<w:ins w:id="2">{run("calle nueva")}</w:ins></w:p>'
    expected = f'<w:p>{run("El ")}{deleted}<w:ins w:id="2">{run("carrer nou")}</w:ins></w:p>'
    assert expected in part(translated(spa_cat, docx(body)), "word/document.xml")


def test_fields_in_word(spa_cat):
    def paragraph(before, link):
        fields = field("HYPERLINK perro", run(link)) + run(" ") + field("AUTHOR", run("perro"))
        return f"<w:p>{run(before)}{fields}</w:p>"

    written = translated(spa_cat, docx(paragraph("La ", "calle")))
    assert paragraph("El ", "carrer") in part(written, "word/document.xml")


def test_a_text_box_that_word_saved_twice_is_one_segment(pair):
    box = f"<w:txbxContent><w:p>{run('lo dog')}</w:p></w:txbxContent>"
    data = docx(
        f"<w:p><w:r><mc:A><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:A></w:r></w:p>"
    )
    assert read_back(pair, data) == ["lo dog"]
    assert part(translated(pair, data), "word/document.xml").count("zo hund") == 2


def test_the_language_of_a_word_document(spa_cat):
    body = "<w:p>" + run("1", '<w:lang w:val="es-AR"/>') + run("2", '<w:lang w:val="en-GB"/>') + "</w:p>"
    written = part(translated(spa_cat, docx(body)), "word/document.xml")
    assert re.findall(r'lang w:val="(.*?)"', written) == ["ca-ES", "en-GB"]


def test_white_space_in_opendocument(spa_cat):
    body = '<text:p>\n La\n   calle <text:s text:c="2"/>y<text:tab/>el perro</text:p>'
    assert "<text:p>El carrer <text:s/><text:s/>i<text:tab/>el gos</text:p>" in part(
        translated(spa_cat, odt(body)), "content.xml"
    )


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"La se\'f1al \b peque\u241?a\b0  es\par", ["El senyal {bold}petit{} és"]),
        (r"{\uc2 El a\u241\'3f\'3fo} {\uc0 a\u241 o} \u-10179?\u-9195?", ["L'any any 🐕"]),
        (r"{\i La {\b ca}}{\b\i lle} \{hoy y ayer\}", ["{italic}El {bold italic}carrer{} {avui i ahir}"]),
        (r"\intbl perro\cell gato\cell\row", ["gos", "gat"]),
        (r"La calle{\footnote\pard el perro} roja", ["El carrer[note] vermell", "el gos"]),
        (r'La {\field{\*\fldinst HYPERLINK "x"}{\fldrslt calle}} roja', ["El {link}carrer{} vermell"]),
        (r"La {\deleted vieja }calle", ["El carrer"]),
        (r"\b\{el perro\}", ["{el gos}"]),
    ],
)
def test_rtf(spa_cat, body, expected):
    assert read_back(spa_cat, translated(spa_cat, rtf(body))) == expected


def test_rtf_keeps_what_is_not_text_and_the_state_after_a_paragraph(spa_cat):
    kept = [
        r"{\info{\title perro}}",
        r"{\*\unknown perro}",
        r"{\pict\bin3 }{\}",
        r"{\field{\*\fldinst PAGE}{\fldrslt perro}}",
    ]
    written = translated(
        spa_cat, rtf(r"\lang3082 " + " calle ".join(kept) + r" y \i calle\par perro \i0 perro")
    )
    assert all(piece.encode() in written for piece in [*kept, r"\lang1027 "])
    assert read_back(spa_cat, written)[-1] == "{italic}gos {}gos"


def test_rtf_code_pages(pair):
    fonts = r"\ansicpg1250{\fonttbl{\f0 A;}{\f1\fcharset204 B;}{\f2\fcharset128 C;}}\f0"
    data = rtf(r"dog \'f5 {\f1 \'e4} {\f2 \'82\'a0}", fonts)
    assert read_back(pair, translated(pair, data)) == ["hund ő д あ"]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_its_own_documents_again_with_the_same_structure(spa_cat, tmp_path):
    kinds = ("odt", "docx", "rtf")
    for kind in kinds:
        convert(tmp_path, kind, Path(__file__).with_name("report.fodt"))
        made = (tmp_path / f"report.{kind}").rename(tmp_path / f"before-{kind}.{kind}")
        (tmp_path / f"after-{kind}.{kind}").write_bytes(translated(spa_cat, made.read_bytes()))
    convert(tmp_path, "fodt", *tmp_path.glob("*-*"))
    structure = r"<(text:(?:p|h|a|list-item|note|bookmark|insertion|deletion)|(?:table|draw):[\w-]+)[ >]"
    for kind in kinds:
        before, after = (
            (tmp_path / f"{when}-{kind}.fodt").read_text("utf-8") for when in ("before", "after")
        )
        assert re.findall(structure, after) == re.findall(structure, before)
        text = re.sub(r"<[^>]*>", "", after)
        for words in (
            "Informe del compte",
            "El senyal és petit.",
            "El gos blanc",
            "Deute públic",
            "una clau",
        ):
            assert words in text
        assert 'fo:language="ca"' in after and 'fo:language="es"' not in after
