"""The `trasllat-workbench` command."""

import argparse
import signal
import sys
from pathlib import Path

SWITCH_INTERVAL = 0.0002
"""Each call from Qt into Python waits this long for the lock while the engine works. Python's is 5 ms."""


def main() -> None:
    parser = argparse.ArgumentParser(prog="trasllat-workbench", description="Open the Trasllat window.")
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a text, or a pair's manifest")
    parser.add_argument("--pair", help="a bundled name, such as spa-cat, or the path of a manifest")
    parser.add_argument("--tray", action="store_true", help="translate what is selected or copied elsewhere")
    arguments = parser.parse_args()
    file, pair = arguments.file, arguments.pair
    if file and not pair and file.suffix.lower() == ".toml":
        file, pair = None, file
    sys.exit(_run(file, pair, arguments.tray))


def _run(file: Path | None, pair: str | Path | None, tray: bool) -> int:
    from PySide6.QtWidgets import QApplication

    from trasllat_workbench import languages
    from trasllat_workbench.shell.accidents import Accidents
    from trasllat_workbench.shell.preferences import Preferences
    from trasllat_workbench.window import MainWindow
    from trasllat_workbench.workspaces import DOCUMENTS

    sys.setswitchinterval(SWITCH_INTERVAL)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Trasllat")
    application.setStyle("Fusion")
    languages.install(application, Preferences().get("language", "system"))
    window = MainWindow(pair, DOCUMENTS if file else "")
    sys.excepthook = Accidents(window.shell.dialogs, window.unsaved).report
    if tray:
        window.tray.start_alone()
    if file or not tray:
        window.show()
    if file:
        window.switch_to(DOCUMENTS).open_file(file)
    return application.exec()
