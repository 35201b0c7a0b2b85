"""Glossaries as clients, spreadsheets and other programs write them."""

import zipfile
from dataclasses import replace

import pytest

import toy
from trasllat import TrasllatError
from trasllat.assist.dictionary.glossary import add_term
from trasllat.pipeline.pair import open_pair

TERMS = [("tarjeta", "carnet"), ("señal", "indicació")]
FORWARD = "tarjeta;carnet\nseñal;indicació\n"
REVERSED = "carnet;tarjeta\nindicació;señal\n"
DEFINED = "tarjeta;Documento de plástico;carnet\nseñal;Marca o aviso;indicació\n"
NUMBERED = "1;tarjeta;carnet\n2;señal;indicació\n"
ENGLISH = "card;carnet;tarjeta\nsign;indicació;señal\n"
VALENCIAN = "tarjeta;tarja;carnet\nseñal;senya;indicació\n"


@pytest.fixture
def opened(spa_cat, tmp_path):
    """Opens spa-cat with a glossary of this text."""

    def opened(table, name="mine.csv", variety=""):
        (tmp_path / name).write_bytes(table.encode() if isinstance(table, str) else table)
        options = replace(spa_cat.modules.options, glossary=tmp_path / name, variety=variety)
        return open_pair(spa_cat.modules.manifest.path, options, None, spa_cat)

    return opened


def entries(pair):
    return [term.entry for term in pair.modules.glossary_reader().read(pair.modules.glossary).terms]


def warnings(pair):
    return "\n".join(map(str, pair.modules.glossary_warnings()))


@pytest.mark.parametrize(
    ("spanish", "catalan"),
    [
        ("es", "ca"),
        ("es-ES", "ca-ES"),
        ("ES_es", "ca_ES_valencia"),
        ("es-419", "ca-AD"),
        ("SPA", "CAT"),
        ("Español", "Català"),
        ("ESPANOL", "CATALAN"),
        ("Castellano", "Catalán"),
        ("Castellà", "Valencià"),
        ("Espagnol", "Katalanisch"),
        ("Spanish (Spain)", "Catalan (Spain)"),
        ("Spanish (Latin America)", "Catalan (ES)"),
        ("Spanish_Spain", "Catalan_Spain"),
        ("Término (ES)", "Terme (CA)"),
        ("Término en español", "Término en catalán"),
        ("Término en ES", "Traducción al CA"),
        ("term_es", "term_ca"),
        ("termEs", "termCa"),
        ("Source (es-ES)", "Target (ca-ES)"),
        ("Target (es)", "Source (ca)"),
        ("Source", "Target"),
        ("Origen", "Destino"),
        ("Término original", "Traducción"),
        ("Término", "Traducción"),
        ("Español", "Traducción"),
        ("Terme", "Català"),
    ],
)
def test_a_header_names_the_columns_in_either_order(opened, spanish, catalan):
    for table in (f"{spanish};{catalan}\n{FORWARD}", f"{catalan};{spanish}\n{REVERSED}"):
        pair = opened(table)
        assert (entries(pair), warnings(pair)) == (TERMS, "")


@pytest.mark.parametrize(
    "table",
    [
        FORWARD,
        "Español;Definición;Catalán\n" + DEFINED,
        "Término (es);Definición (es);Término (ca)\n" + DEFINED,
        "es;Definició (ca);ca\n" + DEFINED,
        "Término;Definición;Traducción\n" + DEFINED,
        "ID;es;ca\n" + NUMBERED,
        "Nº;Origen;Destino\n" + NUMBERED,
        "#;es;ca\n#1;tarjeta;carnet\n#2;señal;indicació",
        "English;Catalan;Spanish\n" + ENGLISH,
        "en-GB;ca-ES;es-ES\n" + ENGLISH,
        "Glosario del cliente;\n;\ncat;spa\n" + REVERSED,
        "Glosario español-catalán, 2025\nCliente:;ACME, S.A.\nVersión;3\n\n\nca;es\n" + REVERSED,
        "sep=;\nca;es\n" + REVERSED,
        "sep=|\ntarjeta|carnet\nseñal|indicació",
        "es;ca\ntarjeta;carnet\n\nes;ca\nseñal;indicació",
        "Término;Traducción\ntarjeta;carnet\nTérmino;Traducción\nseñal;indicació",
        "es;ca\ntarjeta;carnet\nCatalà;Castellà\nindicació;señal",
        'es,"Nota\n(uso)",ca\r\ntarjeta,"una;\r\ndos; tres",carnet\r\nseñal,,indicació\r\n',
        '# OmegaT\ntarjeta\tcarnet\t"Targeta", no\nseñal\tindicació\tno usar senyal, es del cliente\n',
        ";;\n;es;ca\n;tarjeta;carnet\n;señal;indicació",
        "# format 1\nspa\tcat\ntarjeta\tcarnet\nseñal\tindicació\n",
        FORWARD.replace("\n", "\r").encode("mac-roman"),
        FORWARD.encode("cp850"),
        FORWARD.encode("cp1252"),
        FORWARD.encode("utf-16"),
    ],
)
def test_an_ordinary_table_is_read_without_a_warning(opened, table):
    pair = opened(table)
    assert (entries(pair), warnings(pair)) == (TERMS, "")


@pytest.mark.parametrize(
    "first",
    ["español;espanyol", "Castellano;Castellà", "término;terme", "origen;procedència", "sin;sense", "en;de"],
)
def test_a_first_row_that_is_a_term_is_no_header(opened, first):
    pair = opened(f"{first}\n{FORWARD}")
    assert (entries(pair), warnings(pair)) == ([tuple(first.split(";")), *TERMS], "")


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        (REVERSED, ":1: warning: there is no header, so column 2 is taken for Spanish and column 1 for Cat"),
        (NUMBERED, "column 2 is taken for Spanish and column 3 for Catalan; head the two columns 'spa' and"),
        (DEFINED, "column 1 is taken for Spanish and column 3 for Catalan"),
        (ENGLISH, "column 3 is taken for Spanish and column 2 for Catalan"),
        ("Source;Target\n" + REVERSED, "'Target' is taken for Spanish and 'Source' for Catalan"),
        ("Propuesta;Español\n" + REVERSED, "'Español' is taken for Spanish and 'Propuesta' for Catalan"),
        ("ID;Antes;Después\n" + NUMBERED, "'Antes' is taken for Spanish and 'Después' for Catalan"),
        ("Español;Valencià;Català\n" + VALENCIAN, "the same language, and only 'Català' is used"),
        ("Glosario\n" + FORWARD, ":1: warning: 'Glosario' has no translation"),
        ("tarjeta;carnet\nspa;cat\nseñal;indicació", ":1: warning: this row is above the header"),
        ("es,ca\ntarjeta,carnet, tarja\nseñal,indicació", ":2: warning: this row has more cells"),
        ("es;ca\n" + FORWARD + "deuda;\n" * 900, "more rows with no translation are left out: 895"),
    ],
)
def test_a_guess_is_reported(opened, table, warning):
    pair = opened(table)
    assert entries(pair) == TERMS
    assert warning in warnings(pair)


def test_the_variety_in_use_chooses_between_columns_of_one_language(opened):
    pair = opened("es;ca-valencia;ca\n" + VALENCIAN, variety="valencia")
    assert entries(pair) == [("tarjeta", "tarja"), ("señal", "senya")]


def test_a_header_that_the_words_contradict_is_followed_and_reported(opened):
    pair = opened("es;ca\n" + REVERSED)
    assert entries(pair)[0] == ("carnet", "tarjeta")
    assert "the words under 'es' look Catalan" in warnings(pair)


@pytest.mark.parametrize("table", ["", "es;ca\n", "# nothing yet\n", "es;ca\ntarjeta;"])
def test_a_glossary_without_terms_is_reported(opened, table):
    assert "this glossary has no terms" in warnings(opened(table))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Español;Inglés\ntarjeta;card", ":1: .*no column for Catalan, only 'Español', 'Inglés'"),
        ("en;fr\ncard;carte", "no column for Spanish or Catalan"),
        ("es;Definición\ntarjeta;Documento de plástico", "no column for Catalan"),
        ('<?xml version="1.0"?>\n<martif type="TBX"/>', "a TBX termbase.*export it as CSV"),
        ('<tbx type="TBX-Basic"/>'.encode("utf-16"), "a TBX termbase"),
        ('{"tarjeta": "carnet", "señal": "indicació"}', "a JSON file"),
    ],
)
def test_what_is_no_glossary_of_the_pair_is_refused(opened, table, message):
    with pytest.raises(TrasllatError, match=message):
        opened(table).loaded()


@pytest.mark.parametrize(
    ("member", "text", "name"),
    [("xl/workbook.xml", "", "XLSX"), ("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "ODS")],
)
def test_a_workbook_is_refused_by_name(opened, tmp_path, member, text, name):
    with zipfile.ZipFile(tmp_path / "book", "w") as book:
        book.writestr(member, text)
    with pytest.raises(TrasllatError, match=f"{name}.*save the sheet as CSV"):
        opened((tmp_path / "book").read_bytes()).loaded()


def test_the_commands_report_a_guess(tmp_path):
    (tmp_path / "mine.csv").write_text("stein;kata\nhund;pisa\n")
    options = toy.write(tmp_path), "--glossary", tmp_path / "mine.csv"
    assert toy.command("translate", *options, stdin="kata")[:2] == (0, "stein")
    for command in ("translate", "check", "trace"):
        code, _, errors = toy.command(command, *options, stdin="kata")
        assert (code, errors.count("mine.csv:1: warning: there is no header")) == (0, 1)


@pytest.mark.parametrize(
    ("before", "after", "encoding"),
    [
        ("Título;;\r\nID;ca;es\r\n1;carnet;tarjeta", "{}\r\n;càrrec;deuda\r\n", "cp1252"),
        ("tarjeta;carnet\rseñal;indicació\r", "{}deuda;càrrec\r", "mac-roman"),
        ("es\tca\tnota\r\nseñal\tindicació\t\r\n", "{}deuda\tcàrrec\t\r\n", "utf-16"),
        (REVERSED, "{}càrrec;deuda\n", "utf-8"),
        ("sep=;\nes;ca\n", "\ufeff{}deuda;càrrec\n", "utf-8"),
        ("", "\ufeff# format 1\nspa,cat\ndeuda,càrrec\n", "utf-8"),
        (
            'ca,es,nota\nindicació,señal,"a\nb"\nDeute,Deuda,\n',
            'ca,es,nota\nindicació,señal,"a\nb"\ncàrrec,deuda,\nDeute,Deuda,\n',
            "utf-8-sig",
        ),
    ],
)
def test_adding_a_term_keeps_the_rest_of_the_file(opened, tmp_path, before, after, encoding):
    pair = add_term(opened(before.encode(encoding)), "deuda", "càrrec")
    assert (tmp_path / "mine.csv").read_bytes() == after.format(before).encode(encoding)
    assert pair.translate("Las deudas").text == "Els càrrecs"


def test_a_term_that_the_encoding_cannot_hold_makes_the_file_utf_8(opened, tmp_path):
    add_term(opened(FORWARD.encode("cp1252")), "Lodz", "Łódź")
    assert (tmp_path / "mine.csv").read_bytes() == (FORWARD + "Lodz;Łódź\n").encode("utf-8-sig")


def test_a_term_that_would_turn_the_columns_round_is_refused(opened, tmp_path):
    with pytest.raises(TrasllatError, match="columns would then be read differently"):
        add_term(opened("zzz;yyy\n"), "indicació", "señal")
    assert (tmp_path / "mine.csv").read_text() == "zzz;yyy\n"


def test_a_read_only_glossary_is_not_changed(opened, tmp_path):
    pair = opened(FORWARD)
    (tmp_path / "mine.csv").chmod(0o444)
    with pytest.raises(TrasllatError, match="read-only"):
        add_term(pair, "deuda", "càrrec")
    assert (tmp_path / "mine.csv").read_text() == FORWARD
