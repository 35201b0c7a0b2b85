import pytest

from trasllat.text.language_tags import primary_language, same_language


@pytest.mark.parametrize(
    ("tag", "code"),
    [
        ("spa", "es"),
        ("EN-gb", "en"),
        ("es-ES_tradnl", "es"),
        ("ca@valencia", "ca"),
        ("pt_BR.UTF-8", "pt"),
        ("baq", "eu"),
        ("x-none", ""),
        ("zxx", ""),
        ("Elvish", "elvish"),
    ],
)
def test_a_tag_is_known_by_its_language(tag, code):
    assert primary_language(tag) == code


def test_tags_that_name_no_language_are_not_the_same_language():
    assert same_language("cat", "ca-ES-valencia")
    assert not same_language("es", "ca")
    assert not same_language("und", "und")
