#!/usr/bin/env python3
"""Build the self-contained application for this system, as dist/Trasllat, and check it."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def run(step: str, *line: str | Path) -> None:
    print(f"{step} ...", file=sys.stderr, flush=True)
    # The application is made from the installed wheel alone, so no checkout may be found first.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if subprocess.call(line, env=environment):
        sys.exit(f"{step} failed; the message is above.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=ROOT / "dist", help="where the application goes")
    parser.add_argument("--work", type=Path, default=ROOT / "build", help="where it is put together")
    arguments = parser.parse_args()
    output, work = arguments.output.resolve(), arguments.work.resolve() / "application"
    python = work / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    run("Making an environment", sys.executable, "-m", "venv", "--clear", work / "venv")
    quietly = ("--quiet", "--disable-pip-version-check")
    run("Installing the wheel", python, "-m", "pip", "install", *quietly, f"{ROOT}[application]")
    options = ("--noconfirm", "--clean", "--log-level", "WARN", "--distpath", output, "--workpath", work)
    run("Building", python, "-P", "-m", "PyInstaller", *options, HERE / "trasllat.spec")
    built = output / ("Trasllat.app/Contents/MacOS" if sys.platform == "darwin" else "Trasllat")
    run("Checking", sys.executable, HERE.parent / "check_installed.py", built)
    print(built)


if __name__ == "__main__":
    main()
