"""Fields, controls, labels and language marks of DOCX, ODT and RTF, and the warnings about what is left."""

import shutil
from pathlib import Path

import pytest

from documents import WORD, archive, convert, docx, odt, part, read_back, rtf, run, translated
from trasllat.assist.jobs.job import new_job
from trasllat.assist.memory.entry import entry_of
from trasllat.formats.inline import Formatted
from trasllat.pipeline.document import open_document

SAMPLES = Path(__file__).parents[2] / "samples"
BODY = "word/document.xml"


def sample(pair, name):
    return translated(pair, (SAMPLES / name).read_bytes())


def warnings(pair, data):
    return "\n".join(str(warning) for warning in open_document(pair, data, "a").warnings)


def post_edited(pair, data, targets):
    document = open_document(pair, data, "a")
    sources = [segment.source.text for segment in document.segments]
    assert [sources.count(source) for source in targets] == [1] * len(targets)
    return document.write(Formatted(targets[source]) if source in targets else None for source in sources)


def step(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field(instruction, result):
    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return step("begin") + code + step("separate") + result + step("end")


@pytest.mark.parametrize(
    ("name", "entry", "expected"),
    [
        ("form-field.docx", BODY, ["La finestra de casa meva"]),
        ("altchunk.docx", "word/chunk.html", ["El deute"]),
        ("bound-title.docx", "docProps/core.xml", ["sobre el deute</dc:title>"]),
        ("bound-controls.docx", "customXml/item1.xml", ["Comptes de l'any", "guardar siempre"]),
        ("bound-controls.docx", BODY, [">Comptes de l'any<", 'Text="Obert" w:value="a"', ">Tancat<"]),
        ("bound-controls.docx", "word/numbering.xml", ['"Article %1."']),
        ("cross-reference.docx", BODY, [">Quadre 1<"]),
        ("bibliography.docx", BODY, ["Ho diu", "Cien años de soledad", "Nada. Barcelona: Destino"]),
        ("other-language.docx", BODY, ['"en-GB"/></w:rPr><w:t xml:space="preserve">come here once', "ca-ES"]),
        ("citation.odt", "content.xml", ["</text:bibliography-mark> l'home"]),
        ("content-control.odt", "content.xml", [">la finestra de casa meva", ">el deute és molt gran<"]),
        ("numbering.odt", "content.xml", ['text="Obert" loext:value="a"', "/>Tancat<"]),
        ("numbering.odt", "styles.xml", ['"Article %1%."', 'num-prefix="Article "']),
    ],
)
def test_text_is_translated_where_it_is_stored(spa_cat, name, entry, expected):
    written = part(sample(spa_cat, name), entry)
    assert [text for text in expected if text not in written] == []


def test_a_western_font_has_its_own_code_page(spa_cat):
    assert read_back(spa_cat, sample(spa_cat, "ansi-font-1250.rtf"))[0].endswith("Muñoz?")


def test_every_copy_gets_the_translators_own_words(spa_cat):
    data = (SAMPLES / "bound-controls.docx").read_bytes()
    written = post_edited(spa_cat, data, {"Cuentas del año": "R&D", "Cerrado": '"Clos"'})
    assert "<titulo>R&amp;D<" in part(written, "customXml/item1.xml")
    for text in (">R&amp;D<", 'displayText="&quot;Clos&quot;"', '>"Clos"<'):
        assert text in part(written, BODY)


def test_a_reference_in_several_runs_follows_its_edited_target_in_its_own_case(spa_cat):
    target = f'<w:bookmarkStart w:id="1" w:name="h"/>{run("La calle")}<w:bookmarkEnd w:id="1"/>'
    reference = field(r"REF h \* Upper", run("LA CA") + run("LLE"))
    written = post_edited(spa_cat, docx(f"<w:p>{reference}</w:p><w:p>{target}</w:p>"), {"La calle": "La via"})
    assert run("LA VIA") + run("") in part(written, BODY)


def test_a_choice_that_shows_its_value_keeps_the_value(spa_cat):
    choices = '<w:sdtPr><w:comboBox><w:listItem w:value="Rojo"/></w:comboBox></w:sdtPr>'
    body = f"<w:sdt>{choices}<w:sdtContent><w:p>{run('Rojo')}</w:p></w:sdtContent></w:sdt>"
    written = part(translated(spa_cat, docx(body)), BODY)
    assert 'w:value="Rojo" w:displayText="Vermell"' in written and run("Vermell") in written


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (field("REF gone", run("la calle")), 'a field is left untranslated (paragraph 2): "la calle"'),
        (field("MACROBUTTON NoMacro Escriba el nombre", ""), '"Escriba el nombre"'),
        ('<w:r><w:drawing><docPr descr="Un perro"/></w:drawing></w:r>', "the description of a picture"),
        ('<w:r><w:pict><textpath string="BORRADOR"/></w:pict></w:r>', "a watermark"),
        ("<m:oMath><m:r><m:t>precio total</m:t></m:r></m:oMath>", "a formula"),
    ],
)
def test_text_that_is_left_is_listed_with_its_place(spa_cat, body, expected):
    assert expected in warnings(spa_cat, docx(f"<w:p/><w:p>{body}</w:p>"))


def test_a_number_or_a_name_gets_no_warning(spa_cat):
    assert not warnings(spa_cat, docx(f"<w:p>{field('PAGE', run('3'))}{field('AUTHOR', run('Xiu'))}</w:p>"))


def test_an_inserted_document_is_translated_and_a_web_archive_is_reported(spa_cat):
    chunks = {"a.docx": docx(f"<w:p>{run('La calle')}</w:p>"), "b.mht": "MIME-Version: 1.0\n\n<p>La calle"}
    related = "".join(f'<Relationship Type="x/aFChunk" Target="/word/{name}"/>' for name in chunks)
    files = {BODY: f'<w:document xmlns:w="{WORD}"/>', "word/_rels/document.xml.rels": f"<r>{related}</r>"}
    data = archive(files | {f"word/{name}": chunk for name, chunk in chunks.items()})
    assert read_back(spa_cat, translated(spa_cat, data)) == ["El carrer"]
    assert "a(word/b.mht): warning: an inserted file" in warnings(spa_cat, data)


ENGLISH = '<w:lang w:val="en-US"/>'
ENGLISH_STYLE = (
    '<style:style style:name="e" style:family="text"><style:text-properties fo:language="en"/></style:style>'
)


@pytest.mark.parametrize(
    "data",
    [
        docx(
            f"""<w:p>{run("Dijo ")}{run("come here", '<w:rStyle w:val="e"/>')}</w:p>""",
            styles=f'<w:style w:styleId="e"><w:basedOn w:val="f"/></w:style>'
            f'<w:style w:styleId="f"><w:rPr>{ENGLISH}</w:rPr></w:style>',
        ),
        odt(f'{ENGLISH_STYLE}<text:p>Dijo <text:span text:style-name="e">come here</text:span></text:p>'),
        rtf(r"\deflang3082 Dijo {\lang1033 come here}"),
    ],
    ids=["docx", "odt", "rtf"],
)
def test_text_in_another_language_is_left_alone(spa_cat, data):
    assert read_back(spa_cat, translated(spa_cat, data)) == ["Va dir come here"]
    assert '"come here"' in warnings(spa_cat, data)


def test_a_mark_on_all_the_text_is_a_templates(spa_cat):
    written = translated(spa_cat, docx(f"<w:p>{run('La calle', ENGLISH)}</w:p>"))
    assert run("El carrer", '<w:lang w:val="ca-ES"/>') in part(written, BODY)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_shows_the_translation_after_it_has_refreshed_the_fields(spa_cat, tmp_path):
    kinds = ("odt", "docx", "rtf")
    for kind in kinds:
        convert(tmp_path, kind, Path(__file__).with_name("fields.fodt"))
        made = (tmp_path / f"fields.{kind}").read_bytes()
        (tmp_path / f"after-{kind}.{kind}").write_bytes(translated(spa_cat, made))
        assert "Nada. Barcelona" in warnings(spa_cat, made)
        assert ("a chart" if kind != "rtf" else "a numbering label") in warnings(spa_cat, made)
    convert(tmp_path, "txt:Text (encoded):UTF8", *tmp_path.glob("after-*"))
    for kind in kinds:
        shown = (tmp_path / f"after-{kind}.txt").read_text("utf-8")
        expected = ["Un: Quadre 1. Dos: Comptes de l'any.", "Cinc: El deute públic", "Comptes de l'any\t1"]
        expected += [
            "Va dir come here once",
            "Le chat mange la salade",
            "Queixa: el deute",
            "Nada. Barcelona",
        ]
        expected += ["Quatre: Article 1", "Porta: Tancat", "Color: Vermell"] * (kind != "rtf")
        assert [text for text in expected if text not in shown] == []


def test_a_form_fields_default_follows_the_text_that_it_shows(spa_cat):
    data = '<w:ffData><w:textInput><w:default w:val="la calle"/></w:textInput></w:ffData>'
    form = field("FORMTEXT", run("la calle")).replace('"begin"/>', f'"begin">{data}</w:fldChar>')
    document = docx(f"<w:p>{run('Lugar: ')}{form}</w:p>")
    assert len(read_back(spa_cat, document)) == 1
    assert 'w:default w:val="el carrer"' in part(translated(spa_cat, document), BODY)


def test_a_warnings_brief_place_names_the_file_and_its_part(spa_cat):
    (warning,) = open_document(spa_cat, (SAMPLES / "other-language.docx").read_bytes(), "in/a.docx").warnings
    assert warning.location.brief == "a.docx(word/document.xml)"


def test_a_memory_match_keeps_the_page_number_of_a_contents_entry_in_its_place(spa_cat):
    entry = run("La calle") + "<w:r><w:tab/></w:r>" + field("PAGEREF a", run("7")) + step("end")
    job = new_job(spa_cat, docx(f"<w:p>{entry}</w:p>"), "a.docx")
    job.prefill({job.units[0].source.text: entry_of(Formatted("La calle"), Formatted("La via"))})
    assert entry.replace(run("La calle") + "<w:r>", run("La via")[:-6]) in part(job.written(job.units), BODY)
