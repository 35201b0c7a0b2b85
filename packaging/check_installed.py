"""Check that the Trasllat in the current folder works: every bundled pair translates, and the window opens.

Run it on standard input from the folder that a wheel was installed into, so that no checkout is found first.
"""

import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

import trasllat
import trasllat_workbench
from trasllat.pipeline.manifest import bundled_pairs
from trasllat_workbench import languages
from trasllat_workbench.window import MainWindow

for path in (trasllat.__file__, trasllat_workbench.__file__, *bundled_pairs().values()):
    if not Path(path).resolve().is_relative_to(Path.cwd().resolve()):
        sys.exit(f"{path} is not the installed copy")

for name in bundled_pairs():
    pair = trasllat.load_pair(name)
    if pair.translate(pair.sample(), marks=False).text == pair.sample():
        sys.exit(f"{name} does not translate its sample")

application = QApplication([])
languages.install(application, "ca")
if application.translate("MenuBar", "&File") == "&File":
    sys.exit("the interface's translations are missing")
window = MainWindow("spa-cat", "")
window.shell.session.opened.connect(window.close)
window.shell.session.not_opened.connect(lambda failure: application.exit(1))
QTimer.singleShot(120_000, lambda: application.exit(1))
window.show()
sys.exit("the window did not open its pair" if application.exec() else 0)
