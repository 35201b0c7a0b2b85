import codecs

import pytest

import toy
from trasllat.assist.editing import lines
from trasllat.assist.editing.file_types import syntax_of
from trasllat.assist.editing.index import Index, symbols_in
from trasllat.assist.editing.new_rule import new_rule
from trasllat.assist.editing.search import Query
from trasllat.text.diagnostics import Location, TrasllatError
from trasllat.text.retouch import retouched
from trasllat.text.words import SourceText

TRF = syntax_of("Rules.TRF")
COMMON = (
    toy.DECLARATIONS
    + 'list days := {"a"};\n# Copies the gender.\nmacro agree($word, $head) {\n  drop $word\n}\n'
)
HEADER = "aaa\taaa paradigm\tbbb\tbbb paradigm\n"


def at_caret(text, name="rules.trf"):
    """`|` is the caret."""
    texts = toy.FILES | {"common.trf": COMMON, "rules.trf": "", name: text.replace("|", "")}
    return Index(texts, {"<sg>": "singular"}), name, text.index("|")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("cate|", ["category"]),
        ("rule x de|", ["detect", "detecta"]),
        ("detecta det\n  n|", ["noun", "name"]),
        ("detect det { $1.t|", ["target"]),
        ("detect det { $1.meta.ge|", ["gen"]),
        ("detect det { if ($1 is ad|", ["adj", "adv"]),
        ("detect det { if ($1.source.lem in |", ["days"]),
        ("detect det { activate gen n|", ["nbr"]),
        ("detect det { ag|", ["agree"]),
        ("detect det { env|", ["envia"]),
        ("macro m($one, $other) { send $o|", ["one", "other"]),
        ('category x := "<n><s|', ["<sg>", "<sp>"]),
        ("# cate|", []),
        ("category cate|", []),
    ],
)
def test_completion_follows_the_context(text, expected):
    index, name, offset = at_caret(text)
    assert [offer.text for offer in index.completions(name, offset)[1]] == expected


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("detect det no|un {}", "rules.trf", Location("common.trf", 4, 10)),
        ("detect det { agree|($1, $1) }", "rules.trf", Location("common.trf", 12, 7)),
        ('include "com|mon.trf";', "rules.trf", Location("common.trf", 1, 1)),
        ('source = "a|aa"', "toy.toml", Location("languages/aaa/language.toml", 1, 1)),
        (HEADER + "x\tm\ty\tf.|sp", "words.tsv", Location("languages/bbb/paradigms.txt", 12, 10)),
        ('word N: "<n>"\npattern p\n  S = N|', "g.pat", Location("g.pat", 1, 6)),
        ("<!-- <list name='a'> -->\n<list name='a'/><def>in(@lem, '|a')", "r.xml", Location("r.xml", 2, 13)),
        ("# no|un", "rules.trf", None),
    ],
)
def test_definitions_are_found_across_files(text, name, expected):
    index, name, offset = at_caret(text, name)
    assert index.definition(name, offset) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "detect det { ag|ree($1, $1) }",
            "# Copies the gender.\nmacro agree($word, $head) {\n  drop $word\n}",
        ),
        ("detect det { rebu|tja }", "Declines the match."),
        ('category x := "<n>|<sg>"', "singular"),
    ],
)
def test_help_is_the_declaration_or_the_meaning(text, expected):
    index, name, offset = at_caret(text)
    assert index.help(name, offset).startswith(expected)


def test_every_keyword_has_help():
    assert all(TRF.glossary.values())


def test_the_outline_survives_half_typed_rules():
    text = '# rule no\ncatlex a := "macro no";\nregla b detecta a { if (\ndetect a a? / a { $1.source.list x'
    assert [s[:2] for s in symbols_in("x.trf", text)] == [("category", "a"), ("rule", "b"), ("rule", "a a a")]


def test_brackets_in_strings_and_comments_do_not_count():
    text = '{ "}" # }\n(x) } )'
    assert lines.brackets_at(text, 0) == (0, 14)
    assert lines.brackets_at(text, 17) == (16, None)
    assert lines.brackets_at(text, 4) is None


@pytest.mark.parametrize(
    ("name", "code", "comment"),
    [
        ("x.trf", "  a\n\n    b", "  # a\n\n  #   b"),
        ("x.tsv", "\t\tb", "# \t\tb"),
        ("x.xml", "  <a/>", "  <!-- <a/> -->"),
    ],
)
def test_comments_toggle(name, code, comment):
    assert lines.comment_toggled(code, syntax_of(name)) == comment
    assert lines.comment_toggled(comment, syntax_of(name)) == code


def test_search_options_and_replacement():
    text = "Noun noun noun-phrase a.b"
    assert len(Query("noun").spans(text)) == 3
    assert Query("noun", exact_case=True, whole_words=True).spans(text) == [(5, 9)]
    assert Query(".").replaced(text, r"\1") == (text.replace(".", r"\1"), 1)
    assert Query(r"(\w)\.(\w)", is_expression=True).replaced(text, r"\2\1")[0].endswith(" ba")
    with pytest.raises(TrasllatError, match="too long"):
        Query("(a|aa)+$", is_expression=True).spans("a" * 60 + "b")


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (b"", "cp1252"), (codecs.BOM_UTF16_BE, "utf-16-be")],
)
def test_saving_keeps_the_encoding_and_each_line_end(mark, encoding):
    data = mark + "á\r\nb\nc\r\nd".encode(encoding)
    assert retouched(data, "á\nb\né\nd", "x") == mark + "á\r\nb\né\r\nd".encode(encoding)


def test_saving_keeps_decomposed_lines_and_loses_no_letter():
    assert retouched("a\u0301\nb\n".encode(), "á\nc\n", "x") == "a\u0301\nc\n".encode()
    assert retouched("á\n".encode("cp1252"), "á\nő\n", "x") == "á\nő\n".encode()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("cœur\n", "iso8859-15"), ('<?xml version="1.0" encoding="cp1251"?>вода\n', "cp1251")],
)
def test_saving_keeps_any_encoding_that_was_read(text, encoding):
    assert retouched(text.encode(encoding), text + "a\n", "x") == (text + "a\n").encode(encoding)


@pytest.mark.parametrize(
    ("text", "pattern"), [("la kata bona", "det noun adj"), ("mi pisav xyz", "prn verb word")]
)
def test_a_new_rule_compiles_and_fires_on_its_words(tmp_path, text, pattern):
    pair = toy.load(tmp_path)
    rule = new_rule(pair, SourceText(text, 10), (11, 10 + len(text)))
    assert f"detect {pattern} {{" in rule.text
    start, end, inserted = rule.insertion(toy.RULES)
    words = (
        pair.edited({"rules.trf": toy.RULES[:start] + inserted + toy.RULES[end:]})
        .translate(text)
        .segments[0]
        .words
    )
    assert {word.rule_name for word in words} == {pattern.replace(" ", "-")}
