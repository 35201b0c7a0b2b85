"""Bring the interface's .ts files up to date with the code, compile them, and list what is left to translate.

Given a folder of .ts files, it refreshes those instead of the workbench's.
"""

import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import PySide6

WORKBENCH = Path(__file__).resolve().parents[1] / "workbench" / "trasllat_workbench"


def run(tool: str, *arguments: str | Path) -> None:
    subprocess.run([Path(PySide6.__file__).parent / tool, "-silent", *arguments], check=True)


def refresh(folder: Path) -> list[str]:
    catalogues = sorted(folder.glob("*.ts"))
    sources = sorted(WORKBENCH.rglob("*.py"), key=Path.as_posix)
    # Without line numbers, the files change only when the words do.
    run("lupdate", "-locations", "none", "-no-obsolete", *sources, "-ts", *catalogues)
    run("lrelease", "-nounfinished", *catalogues)
    return [
        f"{catalogue.name}: {context.findtext('name')}: untranslated: {message.findtext('source')!r}"
        for catalogue in catalogues
        for context in ElementTree.parse(catalogue).iter("context")
        for message in context.iterfind("message/translation[@type='unfinished']/..")
    ]


if __name__ == "__main__":
    sys.exit("\n".join(refresh(Path(sys.argv[1]) if sys.argv[1:] else WORKBENCH / "languages")) or 0)
