import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import trasllat

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("thorough", settings.get_profile("quick"), derandomize=False, max_examples=5000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """No test touches the user's cache. Parallel workers share one, in the folder above their own."""
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(
            "TRASLLAT_CACHE", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
        )
        yield


@pytest.fixture(autouse=True)
def own_data(tmp_path_factory, monkeypatch):
    """The folder of the user's own copies and settings, empty for each test."""
    folder = tmp_path_factory.mktemp("data")
    monkeypatch.setenv("TRASLLAT_DATA", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared():
    folder = os.environ.get("TRASLLAT_TEST_DATA")
    if not folder:
        pytest.skip("set TRASLLAT_TEST_DATA to the folder with the papers and corpora")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def spa_cat():
    return trasllat.load_pair("spa-cat")
