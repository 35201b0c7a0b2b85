"""The licence texts of all that the application holds."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, distribution, packages_distributions
from pathlib import Path
from string import Template

HERE = Path(__file__).resolve().parent
_LICENCE_FILE = re.compile(r"(?i)licen[cs]e|copying|notice|authors")


def write_notices(modules: Iterable[str], libraries: Iterable[Path], folder: Path) -> None:
    """`modules` and `libraries` are those in the application. A folder for each owner, and a README."""
    from PySide6.QtCore import qVersion

    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "licences", folder)
    owners = packages_distributions()
    names = {name for module in modules for name in owners.get(module.partition(".")[0], ())}
    rows = [_python(folder)]
    for name in sorted((names | {"pyinstaller"}) - {"trasllat"}, key=str.lower):
        rows.append(_package(distribution(name), folder))
    rows += [_system_library(path, folder) for path in sorted(libraries) if _is_the_systems(path)]
    readme = folder / "README.txt"
    text = Template(readme.read_text(encoding="utf-8")).substitute(qt=qVersion(), parts="\n".join(rows))
    readme.write_text(text, encoding="utf-8")


def _python(folder: Path) -> str:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    _keep([place / "LICENSE.txt" for place in places if (place / "LICENSE.txt").exists()], folder / "Python")
    return f"Python {platform.python_version()}: Python Software Foundation License"


def _package(package: Distribution, folder: Path) -> str:
    about = package.metadata
    classified = (
        line.rpartition(":: ")[2] for line in about.get_all("Classifier", ()) if "License ::" in line
    )
    licence = about.get("License-Expression") or about.get("License", "").partition("\n")[0]
    texts = [
        Path(str(file.locate()))
        for file in package.files or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(file.name)
    ]
    if texts or "LGPL" not in licence:  # Qt's wheels come without theirs
        _keep(texts, folder / package.name)
    return f"{package.name} {package.version}: {licence or ', '.join(classified)}"


def _is_the_systems(library: Path) -> bool:
    return library.as_posix().startswith(("/lib", "/usr/lib")) and "python" not in library.as_posix()


def _system_library(library: Path, folder: Path) -> str:
    package = ""
    if shutil.which("dpkg-query"):
        line = ["dpkg-query", "--search", f"*/{library.resolve().name}"]
        package = subprocess.run(line, capture_output=True, encoding="utf-8").stdout.partition(":")[0]
        texts = list(Path("/usr/share/doc", package).glob("copyright"))
    elif shutil.which("rpm"):
        line = ["rpm", "--query", "--licensefiles", "--file", str(library)]
        listed = subprocess.run(line, capture_output=True, encoding="utf-8").stdout.splitlines()
        texts = [path for path in map(Path, listed) if path.is_file()]
    else:
        texts = []
    owner = package or library.name.partition(".")[0]
    _keep(texts, folder / owner)
    return f"{library.name}: see {owner}"


def _keep(texts: list[Path], folder: Path) -> None:
    if not texts:
        print(
            f"warning: no licence text found for {folder.name}; add it before sharing this", file=sys.stderr
        )
    folder.mkdir(exist_ok=True)
    for text in texts:
        shutil.copyfile(text, folder / text.name)
