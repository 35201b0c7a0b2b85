import pytest

import toy
import trasllat
from trasllat.assist.dictionary.glossary import add_term

TERMS = """aaa|aaa paradigm|bbb|bbb paradigm|domain
kata|f|kran|m|ships
kata# de pisa|f|anker|m|ships
velo|m|segel|m|ships
dog|m|klemme|f|tools
""".replace("|", "\t")
FILES = {
    "toy.toml": toy.FILES["toy.toml"].replace('"words.tsv"', '["words.tsv", "terms.tsv"]')
    + 'selection = "select.txt"\nguesser = "guess.txt"\n',
    "terms.tsv": TERMS,
    "select.txt": "kata -> arpa if +1 mult",
    "guess.txt": "term source ending a$=f r$=v .=m\nterm target ending a$=f r$=v .=m\nterm source link de",
}


def with_glossary(folder, text, encoding="utf-8", **options):
    (folder / "mine.csv").write_bytes(text.encode(encoding))
    return toy.load(folder, FILES, glossary=folder / "mine.csv", **options)


def test_a_domain_ranks_first_only_when_asked_for(tmp_path):
    text = "kata mult, kata de pisa, dog, velo"
    assert toy.load(tmp_path, FILES).translate(text).text == "arpa viel, gat of stein, hund, segel"
    assert toy.load(tmp_path, FILES, domain="Ships").translate(text).text == "kran viel, anker, hund, segel"
    with pytest.raises(trasllat.TrasllatError, match="no domain 'ship'; did you mean 'ships'"):
        toy.load(tmp_path, FILES, domain="ship")


def test_the_domain_is_detected_for_each_text(tmp_path):
    pair = toy.load(tmp_path, FILES, domain="auto")
    assert pair.translate("Kata. Velos.").text == toy.run(pair, "Kata. Velos.") == "Kran. Segels."
    assert pair.translate("Kata. Dog.").text == "Gat. Hund."
    assert pair.translate("Kata. Velos. " + "Mi tira. " * 100).text.startswith("Gat.")


@pytest.mark.parametrize(
    ("table", "source", "target"),
    [
        ("kata\tstein", "las katas mult", "zos steins viel"),
        ("Kata;Luna\r\n;\r\n", "los dogs, las katas", "zos hunds, zas lunas"),
        ("zumbar,summer", "zumbav", "summev"),
        ("dog de Roma,arpa", "los dogs de Roma bonos", "zas arpas gutas"),
        ("note,BBB,aaa,bbb paradigm\nx,nox,dog,f.sp", "los dogs", "zas nox"),
        ("dog,stein\ndog,mal", "dog", "stein"),
    ],
)
def test_a_glossary_outranks_everything_and_inflects(tmp_path, table, source, target):
    assert with_glossary(tmp_path, table, "utf-16", domain="ships").translate(source).text == target


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("dog,mal\nkata arpa", "mine.csv:2: .*no translation"),
        ("aaa,bbb,bbb paradigm\n\ndog,mal,x", "mine.csv:3: .*no such paradigm"),
        ('dog,"mal', "mine.csv:1: .*quotation mark"),
    ],
)
def test_a_bad_row_is_named(tmp_path, table, message):
    with pytest.raises(trasllat.TrasllatError, match=message):
        with_glossary(tmp_path, table)


def test_an_added_term_holds_at_once_and_from_then_on(tmp_path, own_data):
    pair = toy.load(tmp_path, FILES)
    changed = add_term(add_term(pair, "dog", "stein"), "dog", "arpa")
    assert changed.modules.lexicon() is pair.modules.lexicon()
    assert (pair.translate("los dogs").text, changed.translate("los dogs").text) == ("zos hunds", "zas arpas")
    assert (own_data / "glossaries/toy.tsv").read_text().endswith("aaa\tbbb\ndog\tarpa\ndog\tstein\n")
    assert toy.command("translate", tmp_path / "toy.toml", "--domain", "tools", stdin="dog")[1] == "arpa"
