"""Rules that are known to compile are only outlined when a pair opens. Nothing else may tell them apart."""

import pytest

from trasllat import TrasllatError
from trasllat.pipeline.rules import compile_file, load_program
from trasllat.pipeline.sources import BUNDLED, Sources
from trasllat.text.diagnostics import Location

NOUN = 'category noun := "<n>";\n'


def built(build, folder, name="main.trf"):
    sources = Sources([folder])
    return build(sources.read(name, Location(name)), sources)


def described(program):
    return list(program.fingerprints), program.notes, program.warnings()


@pytest.mark.parametrize("name", ["spa-cat.trf", "cat-spa.trf"])
def test_the_bundled_rules_are_the_same_either_way(name):
    folder = BUNDLED / "pairs/spa-cat"
    whole = described(built(compile_file, folder, name))
    assert [described(built(load_program, folder, name)) for _ in range(2)] == [whole, whole]


@pytest.mark.parametrize(
    "rules",
    [
        "detect noun { send $1.target } detect noun noun { send $2.target &1 $1.target }",
        "detect noun # not { this\n{ send $1.target }",
        'detect noun { send $1.target } category other := "<adj>";\ndetect other { send $1.target }',
        "macro out($a) { send $a.target } detect noun { out($1) }",
        "# detect noun {\ndetect noun { send $1.target }",
    ],
)
def test_an_unusual_layout_loses_no_rule(tmp_path, rules):
    (tmp_path / "main.trf").write_text(NOUN + rules)
    whole = described(built(compile_file, tmp_path))
    assert [described(built(load_program, tmp_path)) for _ in range(2)] == [whole, whole]


def test_an_error_in_the_body_of_an_included_rule_is_found_at_once(tmp_path):
    (tmp_path / "main.trf").write_text(NOUN + 'include "more.trf";\n')
    (tmp_path / "more.trf").write_text("detect noun { send $1.target }\n")
    assert len(built(load_program, tmp_path).notes) == 1
    (tmp_path / "more.trf").write_text("detect noun { send $2.target }\n")
    for _ in range(2):
        with pytest.raises(TrasllatError, match=r"more\.trf:1:.*there is no \$2"):
            built(load_program, tmp_path)
