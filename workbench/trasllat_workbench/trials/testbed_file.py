"""Changes to the testbed's file."""

from collections.abc import Callable

from trasllat.assist.trials.testbed import Testbed, read_testbed, testbed_file
from trasllat_workbench.shell.session import PairSession


def rewrite_testbed(session: PairSession, change: Callable[[Testbed], str]) -> str:
    """As an unsaved edit. A pair that has no testbed gets one. Returns the file's name."""
    assert session.manifest is not None
    name = session.manifest.path.name
    file, manifest = testbed_file(session.text(name), session.manifest.name)
    session.write(file, change(read_testbed(session.text(file), file)))
    if manifest != session.text(name):
        session.write(name, manifest)
    return file
