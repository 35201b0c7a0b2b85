#!/usr/bin/env python3
"""Set Trasllat up in a virtual environment of its own, then open the window or run the tests.

    python3 packaging/bootstrap.py run [FILE] [--pair PAIR]
    python3 packaging/bootstrap.py test [pytest arguments]
    python3 packaging/bootstrap.py lint

It needs only the standard library, and is written so that an old Python can still say that it is too old.
"""

import hashlib
import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
EXTRAS = {"run": "", "test": "test", "lint": "test,lint"}

# What Qt's wheels expect of a Linux system, by library: the package on Debian, Fedora and Arch.
LIBRARIES = {
    "libEGL": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libX11": ("libx11-6", "libX11", "libx11"),
    "libX11-xcb": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "libdbus-1": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libfreetype": ("libfreetype6", "freetype", "freetype2"),
    "libglib-2.0": ("libglib2.0-0", "glib2", "glib2"),
    "libgthread-2.0": ("libglib2.0-0", "glib2", "glib2"),
    "libxcb": ("libxcb1", "libxcb", "libxcb"),
    "libxcb-cursor": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-render-util": ("libxcb-render-util0", "xcb-util-renderutil", "xcb-util-renderutil"),
    "libxcb-util": ("libxcb-util1", "xcb-util", "xcb-util"),
    "libxcb-xkb": ("libxcb-xkb1", "libxcb", "libxcb"),
    "libxkbcommon": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libxkbcommon-x11": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    **{
        f"libxcb-{name}": (f"libxcb-{name}{version}", "libxcb", "libxcb")
        for name, version in {
            "glx": 0,
            "randr": 0,
            "render": 0,
            "shape": 0,
            "shm": 0,
            "sync": 1,
            "xfixes": 0,
        }.items()
    },
}
INSTALLERS = ("apt-get install", "dnf install", "pacman -S")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def python(*arguments: str) -> int:
    return subprocess.call([str(PYTHON), *arguments])


def install(extras: str) -> None:
    """Nothing is done again while the project's requirements, its place and its hot modules stay the same."""
    stamp = ENVIRONMENT / "installed.txt"
    loader = runpy.run_path(str(ROOT / "engine/trasllat/compiled.py"))
    hot = "" if os.environ.get("TRASLLAT_PLAIN") else loader["fingerprint"]()
    version = hashlib.sha256(
        os.fsencode(f"{ROOT} {hot}") + (ROOT / "pyproject.toml").read_bytes()
    ).hexdigest()
    wanted = {version, *extras.split(",")} - {""}
    installed = set(stamp.read_text().split()) if stamp.exists() and PYTHON.exists() else set()
    if wanted <= installed:
        return
    say(f"Installing Trasllat in {ENVIRONMENT}. With its engine to compile, this takes a minute or two ...")
    if not installed and subprocess.call([sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]):
        sys.exit(
            "Python cannot make a virtual environment. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )
    project = f"{ROOT}[{extras}]" if extras else str(ROOT)
    if python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project):
        sys.exit(
            "pip could not install what Trasllat needs; its message is above. Mend that and run this again."
        )
    if hot and not loader["is_fresh"]():
        say("The engine could not be compiled, which takes a C compiler. It works, but more slowly.")
    # pip does this for an ordinary install; where Python may not write bytecode, each start would compile.
    python("-m", "compileall", "-qq", str(ROOT / "engine"), str(ROOT / "workbench"))
    stamp.write_text("\n".join(sorted(wanted | installed if version in installed else wanted)))


def missing_libraries(plugin: str) -> "list[str]":
    """The system libraries that Qt's widgets and a platform plugin need, and the loader cannot find."""
    if not sys.platform.startswith("linux") or not shutil.which("ldd"):
        return []
    qt = "lib/python*/site-packages/PySide6/Qt"
    files = [
        *ENVIRONMENT.glob(f"{qt}/lib/libQt6Widgets.so.6"),
        *ENVIRONMENT.glob(f"{qt}/plugins/platforms/{plugin}"),
    ]
    listing = subprocess.run(["ldd", *map(str, files)], capture_output=True, text=True).stdout
    return sorted(set(re.findall(r"(\S+) => not found", listing)))


def advice(libraries: "list[str]") -> str:
    system = next((n for n, command in enumerate(INSTALLERS) if shutil.which(command.split()[0])), 0)
    names = [library.partition(".so")[0] for library in libraries]
    packages = sorted({LIBRARIES[name][system] if name in LIBRARIES else name for name in names})
    return (
        f"Qt needs these system libraries, which are missing: {', '.join(libraries)}\n"
        f"Install them with:\n\n    sudo {INSTALLERS[system]} {' '.join(packages)}\n"
    )


def run(arguments: "list[str]") -> int:
    on_screen = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    if not on_screen and sys.platform not in ("win32", "darwin"):
        say("There is no display, so the window cannot open. Here is the sample in the terminal instead.")
        sample = ROOT / "resources/trasllat_pairs/pairs/spa-cat/sample.spa.txt"
        say(f"\n--- Spanish ---\n{sample.read_text(encoding='utf-8')}\n--- Catalan ---")
        failed = python("-m", "trasllat", "translate", "spa-cat", str(sample))
        say("\n--- Trace ---")
        return failed or python("-m", "trasllat", "trace", "spa-cat", str(sample))
    missing = missing_libraries("libqxcb.so" if os.environ.get("DISPLAY") else "libqoffscreen.so")
    if missing:
        sys.exit(advice(missing))
    return python("-m", "trasllat_workbench", *arguments)


def test(arguments: "list[str]") -> int:
    if os.environ.get("TRASLLAT_TEST_DATA"):
        os.environ["TRASLLAT_TEST_DATA"] = str(Path(os.environ["TRASLLAT_TEST_DATA"]).resolve())
    os.chdir(ROOT)
    missing = missing_libraries("libqoffscreen.so")
    if missing:
        say(advice(missing) + "\nUntil then, the window's tests are left out.")
        arguments = ["-p", "no:pytest-qt", "--ignore", "tests/workbench", *arguments]
    return python("-m", "pytest", "-q", "-rs", "--numprocesses", "auto", "--maxprocesses", "4", *arguments)


def lint(arguments: "list[str]") -> int:
    os.chdir(ROOT)
    checks = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]]
    return max(subprocess.call([str(PYTHON.with_name(tool)), *options]) for tool, *options in checks)


def main() -> int:
    commands = {"run": run, "test": test, "lint": lint}
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Trasllat needs Python 3.11 or later; this is " + sys.version.split()[0] + ".")
    if len(sys.argv) < 2 or sys.argv[1] not in commands:
        say(str(__doc__).rpartition("\n\n")[0])
        return 0 if sys.argv[1:] in (["-h"], ["--help"]) else 2
    install(EXTRAS[sys.argv[1]])
    return commands[sys.argv[1]](sys.argv[2:])


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
