import pytest

import english_spanish
from english_spanish import PATTERNS
from toy import command
from trasllat.assist.checks.files import check, check_pair


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return english_spanish.load(tmp_path_factory.mktemp("pair"), "patterns")


def messages(problems):
    return [problem.message for problem in problems]


def test_a_pattern_file_is_checked_alone(tmp_path):
    path = tmp_path / "grammar.pat"
    path.write_text(PATTERNS + "list spare: a\nsymbol XP\n", encoding="utf-8")
    assert messages(check(str(path))) == [
        "no pattern uses the list 'spare'",
        "no pattern uses the symbol 'XP'",
    ]
    path.write_text(PATTERNS.replace("= P NP", "= P NQ"), encoding="utf-8")
    code, _, errors = command("check", path)
    assert code == 1
    assert "grammar.pat:" in errors
    assert "unknown symbol 'NQ'" in errors


def test_a_file_may_use_the_names_of_those_beside_it(tmp_path):
    (tmp_path / "grammar.pat").write_text(PATTERNS, encoding="utf-8")
    more = tmp_path / "more.pat"
    more.write_text("pattern alone\n  S = NP\n", encoding="utf-8")
    assert check(str(more)) == []
    more.write_text("pattern alone\n  S = NP(gen=m)\n", encoding="utf-8")
    assert ["'gen'" in message for message in messages(check(str(more)))] == [True]


def test_lemmas_that_the_dictionaries_lack_are_reported(pair):
    faulty = PATTERNS.replace("lex=on", "lex=upon").replace("confiar", "fiar").replace("count ann", "Ann")
    assert {m for m in messages(check_pair(pair.edited({"grammar.pat": faulty}))) if "has no" in m} == {
        "the source dictionary has no 'Ann'; write it in lower case",
        "the source dictionary has no 'upon'",
        "the target dictionary has no 'fiar'",
    }
    assert not [message for message in messages(check_pair(pair)) if "has no" in message]
