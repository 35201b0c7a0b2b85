import re

import pytest
from lxml import etree

import english_spanish
import toy
from english_spanish import TREES, rules
from trasllat import TrasllatError


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return english_spanish.load(tmp_path_factory.mktemp("pair"), "trees")


@pytest.fixture
def with_rule(pair):
    """The pair with one more rule, ahead of those that agree and order."""

    def edited(definitions, actions, attributes="", declarations=""):
        rule = rules((f"id='x' {attributes}", definitions, actions), declarations=declarations)
        return pair.edited(
            {"chunks.xml": rule.removesuffix("</rules>") + TREES["chunks.xml"].removeprefix("<rules>")}
        )

    return edited


def test_the_parser_writes_matxins_structure(pair):
    sentence = etree.fromstring(toy.run(pair, "The white cats sing houses", last="parser"))
    shown = [
        [element.tag, *map(element.get, ("ord", "ref", "alloc", "si", "form"))]
        for element in sentence[0].iter()
    ]
    assert shown == [
        ["CHUNK", "2", "4", "15", None, None],
        ["NODE", "1", "4", "15", None, "sing"],
        ["CHUNK", "1", "3", "0", "subj", None],
        ["NODE", "3", "3", "10", None, "cats"],
        ["NODE", "1", "1", "0", None, "The"],
        ["NODE", "2", "2", "4", None, "white"],
        ["CHUNK", "3", "5", "20", "obj", None],
        ["NODE", "1", "5", "20", None, "houses"],
    ]


def test_a_tree_can_be_edited_between_stages_and_is_validated(pair):
    xml = toy.run(pair, "the cat", last="lexical")
    assert toy.run(pair, xml.replace('lem="gato"', 'lem="conde"'), first="chunks") == "el conde"
    with pytest.raises(TrasllatError, match=r"<test>:3: error: no declaration for attribute colour"):
        toy.run(pair, xml.replace('lem="gato"', 'colour="red"'), first="chunks")
    with pytest.raises(TrasllatError, match="not well-formed"):
        toy.run(pair, xml[:-20], first="chunks")


def test_the_papers_four_rules_run_once_their_print_defects_are_mended(pair, shared):
    paper = (shared / "papers/matxin.md").read_text(encoding="utf-8")
    found = "".join(re.findall(r"<rule id=.*?</rule>", paper, re.DOTALL)).replace("' [IZE] [ARR] ]", "'n']")
    focus = rules(("id='focus'", "O := //CHUNK[@si='obj']", "O/@focus := 'true'"))
    edited = pair.edited({"chunks.xml": focus.replace("</rules>", found + "</rules>")})
    (segment,) = edited.translate("cats sing houses do count").segments
    assert segment.text.startswith("gatos casas cantan")
    (drawing,) = segment.outputs["chunks"].drawings()
    assert {"1: subjper ∅ → pl", "2: relord ∅ → left-jointly", "3: delete node “do”"} <= {
        e.text for e in drawing.events
    }
    assert segment.outputs["chunks"].root.xpath("//NODE[@lem='conde']/@sem") == ["person noble"]


@pytest.mark.parametrize(
    ("definitions", "actions", "expected"),
    [
        ("N := //NODE[@pos='det']", "delete(N)", "gatos cantan casa blanca"),
        ("C := //CHUNK[@si='subj']", "delete(C)", "cantan casa blanca"),
        ("N := //NODE[@lem='casa']", "delete(N)", "los gatos cantan blanco"),
        (
            "N := //NODE[@lem='casa']",
            "substitute(N/@mi, 's(g)', 'pl'); N/@num := 'pl'",
            "los gatos cantan casas blancas",
        ),
        (
            "N := //NODE[@pos='v']",
            "N/@lem := &generate(N/@lem, 'v.sg'); N/@lem += '!'; delete(N/@mi)",
            "los gatos canta! casa blanca",
        ),
        (
            "C := //CHUNK[@si]",
            "C/@relord := 'right'; C/@rank := &lookup('ranks', C/@si)",
            "cantan casa blanca los gatos",
        ),
        (
            "N := //NODE[in(@lem, 'pets')]; A ?= NODE[@pos='adj']",
            "delete(A); N/@lem := 'conde'",
            "los condes cantan casa blanca",
        ),
        (
            "N := //NODE[matches(@lem, '^ca.a$')]; V := ../..; D := //NODE[@pos='det']",
            "C := chunk(V); move(D, C); C/@relord := 'right'; C/@rank := '1'",
            "gatos cantan casa blanca el",
        ),
    ],
)
def test_actions(with_rule, definitions, actions, expected):
    declarations = "<list name='pets'>gato perro</list><table name='ranks'>\nobj 1\nsubj 2\n</table>"
    edited = with_rule(definitions, actions, declarations=declarations)
    assert edited.translate("the cats sing white house").text == expected


@pytest.mark.parametrize(
    ("definitions", "actions", "message"),
    [
        ("N := //NODE[@pos='n'", "delete(N)", "2: bad XPath"),
        ("N := //NODO", "delete(N)", "2: unknown element 'NODO'; did you mean 'NODE'?"),
        ("N := //NODE[@lemm]", "delete(N)", "2: unknown attribute 'lemm'; did you mean 'lem'?"),
        (
            "N := //NODE[contain(@lem, 'a')]",
            "delete(N)",
            "2: unknown XPath function 'contain'; did you mean 'contains'?",
        ),
        ("N := //NODE[in(@lem, 'pets')]", "delete(N)", "2: unknown list 'pets'"),
        ("N := //NODE; M := $K/NODE", "delete(N)", "3: unknown name 'K'"),
        ("N := //NODE", "M/@lem := 'a'", "4: unknown name 'M'"),
        ("N := //NODE", "N/@sem := &semDic(N/@lem)", "4: unknown function 'semDic'; did you mean 'semDict'?"),
        ("N := //NODE", "N/@ref := '1'", "4: 'ref' says where a word comes from"),
        ("N := //NODE", "N/@lem = 'a'", "4: expected ':=', found '='"),
    ],
)
def test_errors_are_reported_with_their_lines_before_anything_runs(with_rule, definitions, actions, message):
    with pytest.raises(TrasllatError) as failure:
        with_rule(definitions, actions)
    (diagnostic,) = failure.value.diagnostics
    assert f"{diagnostic.location.line - 1}: {diagnostic.message}".startswith(message)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<rules>\n<rule id='a'><actions/></rule></rules>", r"order.xml:2: error: element rule content"),
        ("<rules>\n<rule></rules>", r"order.xml:2:\d+: error: this is not well-formed"),
        ("<!DOCTYPE rules [<!ENTITY a 'b'>]><rules/>", r"order.xml:1:18: error: XML entities are not read"),
        ("<rules format='2'/>", "upgrade Trasllat"),
    ],
)
def test_rule_files_are_validated(pair, text, message):
    with pytest.raises(TrasllatError, match=message):
        pair.edited({"order.xml": text})


@pytest.mark.parametrize(
    ("definitions", "actions"),
    [
        ("C := //CHUNK", "move(C, C)"),
        ("N := //NODE", "N/@lem += N/@lem"),
        ("N := //NODE", "M := node(N)"),
        ("N := //NODE", "N/@type := 'x'"),
        ("N := //NODE[has(@lem)]", "delete(N)"),
    ],
)
def test_a_rule_that_fails_or_never_ends_is_named_and_left_out(with_rule, definitions, actions):
    (segment,) = with_rule(definitions, actions, "repeat='yes'").translate("the white cat").segments
    assert segment.text == "el gato blanco"
    assert [
        (problem.location.line, "rule 'x' failed" in problem.message) for problem in segment.problems
    ] == [(2, True)]
