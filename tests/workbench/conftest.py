import pytest

import toy
from driver import Driver

SAMPLE = "La kata bona. Lo dog pisa."


@pytest.fixture
def start(qtbot):
    """Opens windows, and closes them after the test."""
    drivers = []

    def start(pair=None, workspace=""):
        drivers.append(Driver(pair, workspace))
        return drivers[-1].settle()

    yield start
    for driver in drivers:
        driver.close()


@pytest.fixture
def manifest(tmp_path):
    files = {"toy.toml": toy.FILES["toy.toml"] + 'sample = "sample.txt"\n', "sample.txt": SAMPLE}
    return toy.write(tmp_path / "toy", files)


@pytest.fixture
def user(start, manifest):
    return start(manifest)
