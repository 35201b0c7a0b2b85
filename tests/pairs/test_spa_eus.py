"""The Spanish to Basque pair: its testbed, the paper's tree, and its word forms against Hunspell."""

import tomllib
from pathlib import Path

import pytest
from lxml import etree

import toy
import trasllat
from spelling import refused
from trasllat.lexicon.monolingual import read_cell
from trasllat.text.diagnostics import Problems

PAPER = "Un tribunal niega los derechos constitucionales a los presos políticos"
UNLISTED = tomllib.loads(Path(__file__).with_name("basque_exceptions.toml").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def pair():
    return trasllat.load_pair("spa-eus")


@pytest.fixture(scope="module")
def lexicon(pair):
    files = pair.modules.lexicon_files()
    return files.rows(Problems()), files.morphologies()[1]


def test_the_testbed_passes():
    status, output, errors = toy.command("test", "spa-eus")
    assert status == 0, output + errors


def test_the_papers_sentence_has_the_papers_tree(pair):
    def shape(element):
        label = element.get("lem") or f"{element.get('type')} {element.get('si')}"
        return label, element.get("ord"), *map(shape, element)

    (top,) = etree.fromstring(toy.run(pair, PAPER, last="parser"))
    assert shape(top) == (
        *("grup-verb top", "2", ("negar", "1")),
        ("sn subj", "1", ("tribunal", "2", ("un", "1"))),
        ("sn obj", "3", ("derecho", "2", ("el", "1"), ("constitucional", "3"))),
        ("grup-sp iobj", "4", ("a", "1", ("preso político", "3", ("el", "2")))),
    )
    assert [chunk.get("si") for chunk in top.iterfind("CHUNK[@focus]")] == ["obj"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Habló con Kowalski en Gdansk.", "*Kowalskirekin *Gdansken hitz egin zuen."),
        ("Vive en la pocilga.", "@pocilgan bizi da."),
        ("Habla de la dolarización.", "Dolarizazioaz hitz egiten du."),
    ],
)
def test_words_that_the_lexicon_lacks_are_declined_too(pair, source, expected):
    assert pair.translate(source).text == expected


def test_the_lexicon_has_thousands_of_lemmas(lexicon):
    assert len({row.left.lemma for row in lexicon[0]}) > 5000


def test_hunspell_knows_the_lemmas_and_their_forms(lexicon):
    """All the forms of one word for each paradigm and last letter, finite ones too; two of any other verb."""
    rows, morphology = lexicon
    words, seen = set(), set()
    for lemma, cell in sorted({row.right for row in rows if row.right.lemma}):
        paradigm, given = read_cell(cell, morphology)
        if lemma != lemma.strip("-") or lemma.split()[-1] in UNLISTED["lemmas"]:
            continue
        words.update(lemma.split())
        kind = paradigm.name, lemma[-1], *given
        whole = kind not in seen and {paradigm.name, lemma}.isdisjoint(UNLISTED["defective"])
        seen.update([kind] * whole)
        if whole or paradigm.category == "<vblex>":
            for form in morphology.forms(paradigm, lemma, given):
                if whole or form.output.endswith(("<ipf>", "<fut>")):
                    words.add("ba" * ("<hyp>" in form.output) + form.text.split()[-1])
    assert len(words) > 10_000
    assert " ".join(sorted(refused("eu", words).difference(UNLISTED["forms"]))) == ""
