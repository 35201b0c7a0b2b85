"""The examples in the docs do what they say."""

import re
import shlex
from pathlib import Path

import pytest

import toy
from trasllat.analysis.guesser_file import read_guesser
from trasllat.assist.advice.style import read_style
from trasllat.assist.trials.testbed import read_testbed
from trasllat.generation.spelling_rules import SpellingRules, read_spelling_rules
from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.text.diagnostics import Problems
from trasllat.transfer.patterns.compiler import compile_patterns
from trasllat.transfer.patterns.files import read_patterns
from trasllat.transfer.selection import read_selection
from trasllat.transfer.trees.rule_files import read_rule_files

DOCS = Path(__file__).resolve().parents[1] / "docs"
BLOCK = re.compile(r"(?:Add to `([^`]+)`:\n\n)?^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def blocks(page, language=None):
    found = BLOCK.findall((DOCS / page).read_text(encoding="utf-8"))
    return [block for block in found if language in (None, block[1])]


def test_the_tutorial_from_start_to_end(tmp_path):
    commands = 0
    for file, language, text in blocks("tutorial.md"):
        if language != "console":
            with (tmp_path / file).open("a", encoding="utf-8") as opened:
                opened.write(text)
            continue
        for no_newline, typed, line, shown in re.findall(
            r'\$ (?:echo (-n )?"(.*)" \| )?trasllat (.*)\n(.*\n)', text
        ):
            typed += "" if no_newline else "\n"
            code, output, errors = toy.command(*shlex.split(line), stdin=typed, cwd=tmp_path)
            assert (code, errors) == (0, "")
            assert output.replace("\\", "/").rstrip() + "\n" == shown.replace(
                "…", tmp_path.resolve().as_posix()
            )
            commands += 1
    assert commands == (DOCS / "tutorial.md").read_text(encoding="utf-8").count("\n$ ")


@pytest.mark.parametrize("code", [text for _, _, text in blocks("api.md", "python")], ids=lambda _: "block")
def test_the_api_examples_run(code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(code, {})


@pytest.mark.parametrize(
    "rules", [text for _, _, text in blocks("morphtrans.md", "trf")], ids=lambda _: "block"
)
def test_the_references_rules_translate_as_their_comments_say(spa_cat, rules):
    pair = spa_cat.edited({"spa-cat.trf": rules})
    assert pair.modules.program().warnings() == []
    examples = re.findall(r"^# (.*) → (.*)", rules, re.MULTILINE)
    assert examples
    assert [(source, pair.translate(source).text) for source, _ in examples] == examples


def test_the_references_declarations_compile(tmp_path):
    page = (DOCS / "morphtrans.md").read_text(encoding="utf-8")
    examples = re.findall(r"^\| `\w+`[^|]*\|[^|]*\| `([^`]+[;}])` \|", page, re.MULTILINE)
    assert len(examples) >= 9
    for example in examples:
        rules = 'include "common.trf";\n' + example.replace("…", "")
        common = 'category det := "<det>"; category noun := "<n>";'
        toy.load(tmp_path, {"rules.trf": rules, "common.trf": common})


def patterns_in(text):
    problems = Problems()
    return compile_patterns([read_patterns(text, "f", problems)], problems).notes


@pytest.mark.parametrize(
    ("page", "read"),
    [
        ("dictionaries.md", lambda text: read_paradigms(text, "f").paradigms),
        ("guesser.md", lambda text: read_guesser(text, "f").suffixes),
        ("postgenerator.md", lambda text: read_spelling_rules(text, "f") != SpellingRules()),
        ("selection.md", lambda text: read_selection(text, "f").rules),
        ("style.md", lambda text: read_style(text, "f").rules),
        ("testbed.md", lambda text: read_testbed(text, "f").cases),
        ("patterns.md", patterns_in),
        ("trees.md", lambda text: text.startswith("[trees]") or read_rule_files([(text, "f")]).notes),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_example_of_each_format_is_read(page, read):
    examples = [text for _, language, text in blocks(page) if language != "sh"]
    assert examples
    assert all(map(read, examples))


def test_links_between_pages_lead_somewhere():
    pages = {path.name: path.read_text(encoding="utf-8") for path in DOCS.glob("*.md")}
    places = {*pages} | {
        f"{name}#" + re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
        for name, text in pages.items()
        for heading in re.findall(r"(?m)^#+ (.*)", text)
    }
    links = {
        (page or name) + part
        for name, text in pages.items()
        for page, part in re.findall(r"\]\(([\w-]+\.md)?(#[^)]+)?\)", text)
    }
    assert links - places == set()
