import os
import random
import shutil
import subprocess

import pytest

import trasllat
from trasllat.assist.trials import testbed
from trasllat.lexicon.monolingual import read_cell
from trasllat.text.diagnostics import Problems


@pytest.fixture(scope="module")
def pair():
    return trasllat.load_pair("eng-hun")


def test_the_testbed_passes(pair):
    cases = testbed.testbed_of(pair).cases
    outcomes = testbed.run_cases(pair, cases)
    assert len(cases) >= 100
    assert {outcome.case.source: outcome.translation for outcome in outcomes if not outcome.passed} == {}


def test_count_on_kills_count(pair):
    (segment,) = pair.translate("We count on our friends.").segments
    source, _ = segment.outputs["transfer"].drawings()
    assert segment.text == "Számítunk a barátainkra."
    assert "count-on killed intransitive over “count”" in {event.text for event in source.events}


def test_the_sample_has_no_unknown_or_ungenerated_word(pair):
    assert not set("*@#") & set(pair.translate(pair.sample()).text)


def refused(words):
    if not shutil.which("hunspell"):
        pytest.skip("hunspell is not installed")
    result = subprocess.run(
        ["hunspell", "-d", "hu_HU", "-i", "utf-8", "-l"],
        input="\n".join(words),
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        check=False,
    )
    if result.returncode:
        pytest.skip("hunspell has no dictionary hu_HU")
    return set(result.stdout.split())


@pytest.mark.parametrize("category", ["<n>", "<adj>", "<v>"])
def test_generated_forms_pass_hunspell(pair, category):
    """Not all can: a paradigm also gives forms that a word has no use for, such as the plural of "milk"."""
    files = pair.modules.lexicon_files()
    hungarian = files.morphologies()[1]
    rows = files.rows(Problems())
    compared = {row.right for row in rows if row.left.paradigm.startswith("adj.er")}
    cells = {row.right: read_cell(row.right.paradigm, hungarian) for row in rows}
    sides = sorted(side for side, cell in cells.items() if cell.paradigm.category.startswith(category))
    chance = random.Random(1)
    words = set()
    # Verbs are taken whole: intransitive ones fail in dozens of forms each, so a sample goes by luck.
    whole = category == "<v>"
    for side in sides if whole else chance.sample(sides, 300):
        paradigm, given = cells[side]
        unchecked = ["<bare>"] if side in compared else ["<bare>", "<comp>", "<sup>"]
        if category == "<adj>":  # Hunspell gives these two cases to few adjectives
            unchecked += ["<tem>", "<for>"]
        forms = [
            f
            for f in hungarian.forms(paradigm, side.lemma, given)
            if not any(tag in f.output for tag in unchecked)
        ]
        tried = forms if whole else chance.sample(forms, min(len(forms), 6))
        words.update(form.text.split()[-1] for form in tried)
    wrong = refused(words)
    assert len(wrong) <= 0.03 * len(words), sorted(wrong)
