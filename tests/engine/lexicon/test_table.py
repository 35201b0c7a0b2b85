import pytest

from trasllat.lexicon.model import Direction
from trasllat.lexicon.table import Side, Table, read_table
from trasllat.text.diagnostics import Problems, TrasllatError

HEADER = "spa,spa paradigm,cat,cat paradigm,direction,rank,reverse rank\n"


def read(text: str) -> tuple[Table, Problems]:
    problems = Problems()
    return read_table(text, "t.tsv", problems), problems


@pytest.mark.parametrize(
    "text",
    [
        "# format 1\nspa\tspa paradigm\tcat\tcat paradigm\tsense\ndeuda\tf\tdeute\tm\n",
        "Spa;Cat;Spa paradigm;Cat  paradigm\n;;;\n# nouns\n deuda ;deute;f;m;;\n",
        '"spa","spa paradigm","cat","cat paradigm"\r\n"deuda","f","deute","m"\r\n',
    ],
)
def test_a_table_reads_as_editors_and_spreadsheets_save_it(text: str) -> None:
    table, problems = read(text)
    assert [(row.left, row.right) for row in table.rows] == [(Side("deuda", "f"), Side("deute", "m"))]
    assert not problems


def test_a_row_knows_its_line() -> None:
    table, _ = read("# format 1\n" + HEADER + "\n# nouns\ncasa,f,casa,f")
    assert str(table.rows[0].location) == "t.tsv:5"


def test_the_other_direction_swaps_sides_ranks_and_restrictions() -> None:
    table, _ = read(HEADER + "pata,f,cama,f,>,2.0,3")
    (row,) = table.rows_from("cat", "spa")
    assert (row.left.lemma, row.direction, row.rank, row.reverse_rank) == ("cama", Direction.BACKWARD, 3, 2)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("casa,,casa,f", "'casa' has no paradigm"),
        (",f,,f", "no lemma"),
        ("casa,f,casa,f,LR", "the direction is"),
        ("casa,f,casa,f,,first", "a rank is a whole number"),
        ("casa,f,casa,f,,,,extra", "more cells"),
        ('"casa"x,f,casa,f', "quotation mark"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_are_kept(row: str, message: str) -> None:
    table, (problem,) = read(f"{HEADER}{row}\nmesa,f,taula,f")
    assert problem.location.line == 2
    assert message in problem.message
    assert [kept.left.lemma for kept in table.rows] == ["mesa"]


def test_a_misspelt_column_is_a_warning() -> None:
    _, (problem,) = read("spa,spa paradigm,cat,cat paradigm,rnak")
    assert problem.severity == "warning"
    assert "did you mean 'rank'?" in problem.message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("casa,f,casa,f", "no header row"),
        ("# format 9\n" + HEADER, "format 9"),
        (HEADER, "names spa and cat"),
    ],
)
def test_a_table_that_cannot_be_used_raises(text: str, message: str) -> None:
    with pytest.raises(TrasllatError, match=message):
        read(text)[0].rows_from("spa", "eng")
