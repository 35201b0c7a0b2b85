import pytest

from fuzzing import Parsers

SHARES = 4


@pytest.mark.parametrize("share", range(SHARES))
def test_a_mutated_file_gives_a_result_or_a_located_error(tmp_path, share):
    parsers = Parsers(tmp_path)
    for name in list(parsers.cases)[share::SHARES]:
        assert [trace for _, trace in parsers.failures(name, seed=0, times=20)] == [], name
