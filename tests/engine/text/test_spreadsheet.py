"""What Trasllat writes into a table stays text in a spreadsheet, and reads back unchanged."""

import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import toy
from trasllat.analysis.counts import Counts, read_counts, write_counts
from trasllat.assist.dictionary import cells
from trasllat.assist.dictionary.glossary import add_term
from trasllat.lexicon.table import read_table
from trasllat.text.diagnostics import Problems
from trasllat.text.spreadsheet import protected, unprotected

CALC = Path(shutil.which("soffice") or "soffice").resolve().with_name("libsclo.so")
CONVERTED = [
    *("=1+1", "+34", "-ban", "@SUM(1)", '=HYPERLINK("x";"y")', "'=1", "007", "1.50", "1,000", "1e5", "50%"),
    *("1/2", "3-4", "2025-01-02", "2025-01-02T10:00:00", "10:30", "5 pm", "Mar 3", "$5", "(5)", "true"),
]
PLAIN = ["tarjeta", "'s", "'90", "l'any", "MP3", "3D", "marca", "a, b", 'dit "x"', "e"]


@given(st.text("'=+-@019 /.aemr") | st.sampled_from(CONVERTED))
def test_a_cell_reads_back_unchanged(text):
    assert unprotected(protected(text)) == text
    assert not protected(text).startswith(tuple("=+-@"))


@pytest.mark.parametrize("text", PLAIN)
def test_ordinary_text_is_written_and_read_as_it_is(text):
    assert protected(text) == text == unprotected(text)


def test_a_tagger_model_holds_no_formula():
    counts = Counts()
    counts.form["=1+1", "<code>", "N"] = 2
    assert "\t=" not in write_counts(counts)
    assert read_counts(write_counts(counts), "tagger.tsv") == counts


@pytest.mark.skipif(not CALC.exists(), reason="needs LibreOffice Calc")
def test_tables_survive_libreoffice_calc(tmp_path):
    def convert(folder, to, *files):
        # Tabs, quotation marks, UTF-8, American English, and every kind of number and formula detected.
        options = "Text - txt - csv (StarCalc):9,34,76,1,,1033,false,true,false,false,false,0,true"
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        target = f"csv:{options.rsplit(',', 7)[0]}" if to == "csv" else to
        command = ["soffice", profile, "--headless", f"--infilter={options}", "--convert-to", target]
        subprocess.run([*command, "--outdir", folder, *files], check=True, capture_output=True, timeout=120)

    texts, glossary, table = CONVERTED + PLAIN, tmp_path / "terms.tsv", tmp_path / "table.tsv"
    glossary.touch()
    pair, rows = toy.load(tmp_path, glossary=glossary), "aaa\taaa paradigm\tbbb\tbbb paradigm\n"
    for text in texts:
        pair = add_term(pair, text, text)
        row = {"aaa": text, "aaa paradigm": "<n>", "bbb": text, "bbb paradigm": "<n>", "sense": text}
        rows = cells.added(rows, "table.tsv", row)[0]
    table.write_text(rows, encoding="utf-8")

    convert(tmp_path / "opened", "fods", glossary, table)
    for name in ("terms.fods", "table.fods"):
        sheet = etree.parse(tmp_path / "opened" / name)
        assert set(sheet.xpath("//*[local-name()='table-cell']/@*[local-name()='value-type']")) == {"string"}
        assert not sheet.xpath("//@*[local-name()='formula']")

    convert(tmp_path / "saved", "csv", glossary, table)
    modules = toy.load(tmp_path, glossary=tmp_path / "saved/terms.csv").modules
    terms = modules.glossary_reader().read(modules.glossary).terms
    assert [term.entry for term in terms] == [(text, text) for text in texts]
    saved = read_table((tmp_path / "saved/table.csv").read_text(encoding="utf-8"), "table.csv", Problems())
    assert {(row.left.lemma, row.right.lemma, row.sense) for row in saved.rows} == {(t, t, t) for t in texts}
