from hypothesis import given
from hypothesis import strategies as st

from trasllat.lexicon.shelf import Index, Shelf, joined, pack, pack_index, pieces_of

keys = st.text("abñ", max_size=5)


@given(st.lists(st.binary(max_size=9)))
def test_pieces_come_back_as_they_were_joined(pieces):
    assert pieces_of(joined(pieces)) == pieces


@given(st.dictionaries(keys, st.integers()), keys)
def test_an_index_reads_as_its_table(table, other):
    index = Index(pack_index(table))
    assert {key: index.get(key) for key in index.all_keys()} == table
    assert index.get(other) == table.get(other)


def test_a_shelf_forgets_what_it_unpacked_but_not_what_it_was_given():
    shelf = Shelf([["added"]], pack([number] for number in range(20_000)))
    first = shelf.at(0)
    shelf.at(1)
    shelf.put(1, ["changed"])
    assert shelf.at(0) is first
    assert [shelf.at(number) for number in range(2, 20_000)] == [[number] for number in range(2, 20_000)]
    assert shelf.at(0) == first and shelf.at(0) is not first
    assert (shelf.at(1), shelf.at(20_000)) == (["changed"], ["added"])
