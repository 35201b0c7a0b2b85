"""The examples in the docs do what they say."""

import re
import shlex
from pathlib import Path

import pytest

import toy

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
