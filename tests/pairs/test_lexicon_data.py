"""The Spanish-Catalan lexicon against independent witnesses: spelling checkers and a treebank.

That every row translates and generates is part of `check_pair`, which test_whole_pipeline.py runs.
"""

import re
import tomllib
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest

from spelling import refused
from trasllat.lexicon.model import Direction
from trasllat.lexicon.monolingual import read_cell, split_lemma
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair
from trasllat.text.diagnostics import Problems

EXCEPTIONS = tomllib.loads(Path(__file__).with_name("lexicon_exceptions.toml").read_text(encoding="utf-8"))
PAIR_INTO = {"cat": "spa-cat", "spa": "cat-spa"}


class Form(NamedTuple):
    lemma: str
    text: str
    tags: str
    variety: str


@cache
def written(language):
    """What translations into `language` may write, but for proper nouns.

    The first verb with each paradigm and last two letters of its root has all its forms. The others have
    three for each stem and variety.
    """
    files = open_pair(find_manifest(PAIR_INTO[language])).modules.lexicon_files()
    morphology = files.morphologies()[1]
    rows = [row for row in files.rows(Problems()) if row.direction is not Direction.BACKWARD]
    forms, conjugated = set(), set()

    @cache
    def endings(paradigm, stem, whole):
        groups = defaultdict(list)
        for ending in morphology.expand(paradigms[paradigm].endings[stem]):
            if Direction.BACKWARD in ending.direction:
                groups[ending.variety].append(ending)
        return [e for g in groups.values() for e in (g if whole else {g[0], g[len(g) // 2], g[-1]})]

    paradigms = {}
    for side, variety in dict.fromkeys((row.right, row.variety) for row in rows if row.right.lemma):
        paradigm, given = read_cell(side.paradigm, morphology)
        if paradigm.category.startswith("<np>"):
            continue
        paradigms[paradigm.name] = paradigm
        head = split_lemma(side.lemma)
        kind = paradigm.name, head.lemma[-4:]
        whole = paradigm.category != "<vblex>" or kind not in conjugated
        conjugated.add(kind)
        forms.update(Form(word, word, "", variety) for word in head.tail.split())
        for name, stem in paradigm.make_stems(head.lemma, given).items():
            for end in endings(paradigm.name, name, whole):
                tags = paradigm.category + end.output
                forms.add(Form(head.lemma, stem + end.text, tags, end.variety or variety))
    return forms


def explains(exception, form, known):
    if "lemmas" in exception:
        return form.lemma.replace(" ", "_") in exception["lemmas"].split()
    described = f"{form.text}{form.tags}{form.variety}"
    return re.search(exception["forms"], described) and (form.lemma in known or not exception.get("known"))


@pytest.mark.parametrize(
    ("language", "dictionary"), [("spa", "es_ES"), ("cat", "ca"), ("cat", "ca_ES-valencia")]
)
def test_generated_forms_are_spelt_right(language, dictionary):
    valencian = dictionary.endswith("valencia")
    forms = [f for f in written(language) if language == "spa" or (f.variety == "valencia") == valencian]
    wrong = refused(dictionary, {form.text for form in forms})
    known = {form.lemma for form in forms if form.text not in wrong}
    assert len(known) > 2000
    unexplained = {
        form.text
        for form in forms
        if form.text in wrong and not any(explains(entry, form, known) for entry in EXCEPTIONS[language])
    }
    assert not unexplained, "mend or explain in lexicon_exceptions.toml: " + " ".join(sorted(unexplained))


@pytest.mark.parametrize("language", PAIR_INTO)
def test_genders_agree_with_ancora(shared, language):
    """A noun's gender there is the one that it has at least twice, and in two of three occurrences."""
    ours = defaultdict(set)
    for form in written(language):
        if gender := re.match(r"<n><(m|f|mf)>", form.tags):
            ours[form.text].update(gender[1])
    treebank = (shared / "corpora" / "ancora" / f"{language}.conllu").read_text(encoding="utf-8")
    theirs = defaultdict(Counter)
    for text, gender in re.findall(r"^\d+\t(\w+)\t\S+\tNOUN\t\S+\t\S*Gender=([MF])", treebank, re.MULTILINE):
        if text in ours:
            theirs[text][gender.lower()] += 1
    assert len(theirs) > 1000
    differing = {
        text
        for text, counts in theirs.items()
        for gender, count in counts.items()
        if count >= max(2, counts.total() * 2 / 3) and gender not in ours[text]
    }
    assert differing <= set(EXCEPTIONS["genders"][language])
