import shutil
import subprocess

import pytest
from lxml import etree

import english_spanish
import toy
from english_spanish import rules

CONLLU = """\
1 Ann Ann PROPN _ _ 3 obj _ _
2 cats cat NOUN _ _ 3 subj _ _
3 sing sing VERB _ _ 0 root _ SpaceAfter=No
4 . . PUNCT _ _ 3 punct _ _

""".replace(" ", "\t")
MATXIN = """<?xml version='1.0'?>
<corpus><SENTENCE ord='1' alloc='0'>
  <CHUNK ord='2' type='verb-chunk' si='top'><NODE alloc='11' form='sing' lem='sing' mi='VBP'/>
    <CHUNK ord='1' type='sn' si='subj'>
      <NODE alloc='6' form='cats' lem='cat' mi='NNS'><NODE alloc='0' form='White' lem='white' mi='JJ'/></NODE>
    </CHUNK>
  </CHUNK>
</SENTENCE></corpus>"""


@pytest.fixture
def manifest(tmp_path):
    return english_spanish.write(tmp_path, "trees")


def add(manifest, line, **files):
    manifest.write_text(manifest.read_text() + line + "\n")
    toy.write_files(manifest.parent, {f"{name}.xml": text for name, text in files.items()})


def functions(xml):
    return [(chunk.get("si"), chunk[0].get("lem")) for chunk in etree.fromstring(xml).iterfind("CHUNK/CHUNK")]


def test_conllu_gives_the_tree_that_our_own_parser_would_miss(manifest):
    assert toy.command("translate", manifest, stdin="Ann cats sing.")[1] == "Ana gatos cantan."
    assert (
        toy.command("translate", manifest, "-f", "conllu", stdin=CONLLU * 2)[1] == "A Ana gatos cantan.\n" * 2
    )
    tree = toy.command("translate", manifest, "-f", "conllu", "--to", "parser", stdin=CONLLU)[1]
    assert functions(tree) == [("obj", "Ann"), ("subj", "cat"), ("punct", ".")]
    assert "Ana" in toy.command("trace", manifest, "-f", "conllu", stdin=CONLLU)[1]


def test_rules_may_correct_our_tree_by_the_other_parsers(manifest):
    correction = (
        "id='o'",
        "C := //CHUNK[NODE/@deprel='obj']; H := //CHUNK[@ref=$C/NODE/@head]",
        "move(C, H); C/@si := 'obj'",
    )
    add(manifest, 'foreign = "ud.xml"', ud=rules(correction))
    tree = toy.command("translate", manifest, "-f", "conllu", "--to", "parser", stdin=CONLLU)[1]
    assert functions(tree) == [("obj", "Ann"), ("subj", "cat")]


def test_matxins_own_analysis_keeps_its_chunks(manifest):
    assert toy.command("translate", manifest, "-f", "matxin", stdin=MATXIN)[1] == "Gatos blancos cantan\n"
    errors = toy.command("translate", manifest, "-f", "matxin", stdin=MATXIN.replace("form='cats'", ""))[2]
    assert errors.startswith("<stdin>:5: error: a NODE needs its 'form'")


def test_conllu_chooses_the_readings_for_a_pair_of_any_strategy(tmp_path):
    line = "1\tpisa\t{}\t{}\t_\t_\t0\troot\t_\t_\n\n"
    treebank = line.format("pisa", "NOUN") + line.format("pisar", "VERB")
    assert (
        toy.command("translate", toy.write(tmp_path), "-f", "conllu", stdin=treebank)[1] == "stein\ntrampe\n"
    )


@pytest.mark.skipif(not shutil.which("cg-comp"), reason="Constraint Grammar (cg3) is not installed")
def test_a_constraint_grammar_is_the_parser(manifest):
    grammar = manifest.with_name("g.cg3")
    grammar.write_text("MAP (@obj) (np);\nMAP (@subj) (n);\nSETPARENT (n) OR (np) TO (1* (v));\n")
    subprocess.run(["cg-comp", grammar, grammar.with_suffix(".bin")], check=True, capture_output=True)
    add(manifest, 'constraint-grammar = "g.bin"')
    assert (
        toy.command("translate", manifest, stdin="Ann cats sing. Ann cats sing.")[1]
        == "A Ana gatos cantan. A Ana gatos cantan."
    )
