import pytest

import toy
from trasllat.assist.checks.files import check

CATEGORIES = r"""
category det := "<det>";  category noun := "<n>";  category adj := "<adj>";
category fem := "<n><f>";  category nominal := {"<n>", "<adj>"};  category dog := "(dog|kata)<n>";
category singular := "<n><.><sg>$";
macro decline($w) { if ($w is fem) reject }
"""


def warnings(folder, rules, containing):
    found = check(str(toy.write(folder, {"rules.trf": rules})))
    assert all(each.severity == "warning" for each in found)
    return [each.message for each in found if containing in each.message]


@pytest.mark.parametrize(
    ("earlier", "later", "is_shadowed"),
    [
        (["det noun {}"], "det noun", True),
        (["det noun adj? {}"], "det noun", True),
        (["det noun {}"], "det noun adj?", False),
        (["det noun {}", "det noun adj {}"], "det noun adj?", True),
        (["det / noun {}"], "det noun", True),
        (["det noun adj {}"], "det noun", False),
        (["det nominal {}"], "det fem", True),
        (["det noun {}"], "det dog", True),
        (["det fem {}"], "det noun", False),
        (["det dog {}"], "det noun", False),
        (["det noun {}"], "det nominal", False),
        (["det singular {}"], "det fem", False),
        (["det noun { if ($2 is fem) reject }"], "det noun", False),
        (["det noun { decline($2) }"], "det noun", False),
    ],
)
def test_a_rule_is_shadowed_only_if_it_can_never_fire(tmp_path, earlier, later, is_shadowed):
    rules = "".join(f"rule r{n} detect {rule}\n" for n, rule in enumerate(earlier))
    found = warnings(tmp_path, f"{CATEGORIES}{rules}rule last detect {later} {{}}", "never fires")
    assert len(found) == is_shadowed
    assert all("'r0' (line 6)" in message for message in found)


@pytest.mark.parametrize(
    ("expression", "is_empty"),
    [
        ("<n><f><pl>", False),
        ("<n><pl>", True),
        ("<adjj>", True),
        ("kata<n>", False),
        ("kata<v>", True),
        ("gat<n>", True),
        ("k.*<n><f><sp>", False),
        ("tirar# de min<v>", False),
        (",<punct>", False),
        (r"\*.*", False),
    ],
)
def test_a_category_needs_a_form_in_the_dictionary(tmp_path, expression, is_empty):
    rules = f'category c := "{expression}"; detect c {{ send $1.target }}'
    assert len(warnings(tmp_path, rules, "no form in the dictionary")) == is_empty


def test_a_category_may_be_for_the_target_and_a_strange_tag_is_named(tmp_path):
    rules = (
        'category cat := "gat<n>"; category a := "<adjj>"; detect a { if ($1.target is cat) send $1.target }'
    )
    (message,) = warnings(tmp_path, rules, "no form")
    assert message.endswith("'a': none has the tag <adjj>; did you mean '<adj>'?")
