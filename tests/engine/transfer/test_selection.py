import pytest

import toy
import trasllat
from trasllat.assist.checks.files import check


def files(rules):
    return {"toy.toml": toy.FILES["toy.toml"] + 'selection = "select.txt"\n', "select.txt": rules}


@pytest.mark.parametrize(
    ("rule", "fits", "fails"),
    [
        ("kata -> arpa if +1 de", "kata de dog", "kata mult de dog"),
        ("kata<n> -> arpa<n> if -2 dog Roma", "Roma mult KATA", "kata"),
        ("kata -> arpa if +1..+2 <adv> and not -1 mi", "kata dog mult", "mi kata mult"),
        ("kata<n>.*<pl> -> arpa", "katas", "kata"),
        ("dog|kata -> arpa if 0 <n>.*<pl>", "katas", "kata dogs"),
        ("kata -> arpa if sentence kata", "kata a dog a kata", "kata a dog. Kata"),
        ("kata -> arpa if before tirar_de_min", "tira de min kata", "kata tira de min"),
        ("set A dog\nset B @A\nset B a_vez\nkata -> arpa if after @B", "kata mult dogs", "a vez kata"),
        ("kata -> gat if -1 mi\nkata -> arpa", "dog kata", "mi kata"),
    ],
)
def test_a_rule_chooses_by_context(tmp_path, rule, fits, fails):
    pair = toy.load(tmp_path, files(rule))
    assert "arpa" in pair.translate(fits).text.lower()
    assert "arpa" not in pair.translate(fails).text.lower()


def test_the_choice_agrees_is_traced_and_can_be_overruled(tmp_path):
    pair = toy.load(tmp_path, files("format 1\nkata -> arpa if +1 bono"))
    segment = pair.translate("la kata bona").segments[0]
    assert segment.text == toy.run(pair, toy.run(pair, segment.source, last="tagger"), first="bilingual")
    assert segment.text == "z'arpa guta"
    assert segment.outputs["bilingual"].words[1].selected_by.line == 2
    segment = pair.translate("la kata bona", [trasllat.Choice(3, 7, equivalent="gat")]).segments[0]
    assert segment.text == "zo gat guto"
    assert segment.outputs["bilingual"].words[1].selected_by is None


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("kata arpa", "error: expected 'set NAME"),
        ("<n> -> arpa", "error: a rule is about a lemma"),
        ("kata -> arpa if near dog", "error: a test begins with a place"),
        ("kata -> arpa if +1 de and", "error: a test begins with a place"),
        ("kata -> arpa if +1 de +2 dog", "error: put 'and' before '+2'"),
        ("kata -> arpa if +1 @PETS", "error: no set 'PETS'"),
        ("kata -> arpe", "warning: 'arpe' is no equivalent of 'kata'; did you mean 'arpa'?"),
        ("kata<v> -> arpa", "warning: the lexicon has no 'kata<v>'"),
        ("kata -> arpa\nkata -> gat if +1 de", "warning: this rule is never reached"),
    ],
)
def test_check_says_what_is_wrong(tmp_path, rule, message):
    sound = "tirar_de_min -> finder_to_lack\nroma -> rom\nnix -> 0\n"
    problems = check(str(toy.write(tmp_path, files(sound + rule))))
    (problem,) = [problem for problem in problems if problem.location.file.endswith("select.txt")]
    assert message in str(problem)
    assert problem.location.line == 4 + rule.count("\n")
