import pytest

import toy


@pytest.fixture(scope="session")
def pair(tmp_path_factory):
    return toy.load(tmp_path_factory.mktemp("toy"))
