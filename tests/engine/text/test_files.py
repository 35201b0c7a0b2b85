import pytest

from trasllat import TrasllatError
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location
from trasllat.text.expressions import Expression, FormClassifier, FormPattern
from trasllat.text.files import replacing


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_ordinary_encodings_are_detected(encoding):
    assert decode("La señal cuesta 3 €.".encode(encoding), "f") == "La señal cuesta 3 €."


def test_damaged_utf8_is_reported_where_it_is_damaged():
    with pytest.raises(TrasllatError, match=r"^f:2:4: error: this is not utf-8 text"):
        decode("señal pequeña\naño".encode() + b"\xff", "f")


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert [(other.name, other.read_text()) for other in tmp_path.iterdir()] == [("out.txt", "old")]


def test_a_runaway_expression_is_stopped_and_named():
    with pytest.raises(TrasllatError, match=r"^f:3: error: this regular expression takes too long"):
        Expression("(a|aa)+(a|aa)+b$", Location("f", 3)).fullmatch("a" * 200 + "bc")


@pytest.mark.parametrize(
    ("lemma", "tags", "expected"),
    [
        ("en", "<pr>", ["en<pr>", "<pr>", "en", "<n>|en<pr>"]),
        ("En", "<pr>", ["en<pr>", "<pr>", "en", "<n>|en<pr>"]),
        ("entre", "<pr>", ["<pr>"]),
        ("pr", "<n><pr>", ["<n>|en<pr>"]),
    ],
)
def test_a_pattern_matches_from_the_first_tag_or_from_the_whole_lemma(lemma, tags, expected):
    sources = ["en<pr>", "<pr>", "en", "<n>|en<pr>"]
    classifier = FormClassifier([FormPattern(source, Location("f")) for source in sources])
    assert [sources[index] for index in classifier.matching(lemma, tags)] == expected
