"""What goes into the application, of the installed wheel and of Qt."""

import re
import shutil
import subprocess
import sys
from importlib.metadata import PackagePath, files
from pathlib import Path, PurePath

UNUSED_MODULES = [
    "numpy",  # sacreBLEU needs it only for significance tests
    "PIL",
    "setuptools",
    "pkg_resources",
    "tkinter",
    "readline",
    "curses",
    "PySide6.QtDBus",
    "PySide6.QtNetwork",
]
SYSTEM_LIBRARIES = [
    # Python's
    *(
        f"lib{name}.so*"
        for name in ("bz2", "crypto", "expat", "ffi", "lzma", "mpdec", "sqlite3", "ssl", "uuid")
    ),
    # Those of Qt's that many desktops lack
    *(f"libxcb-{name}.so*" for name in ("cursor", "icccm", "image", "keysyms", "render-util", "util", "xkb")),
    "libxkbcommon*",
]
"""On Linux, the others are the desktop's own, which must match its fonts, themes and drivers."""

_UNUSED_QT = re.compile(
    r"/plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations|wayland-graphics-\w+-\w+)/"
    r"|/(lib)?q(direct2d|eglfs|linuxfb|minimal|minimalegl|vkkhrdisplay|vnc|icns|pdf|tga|tiff|wbmp)\.\w+$"
    r"|virtualkeyboard|opengl32sw"
    r"|Qt6?(EglF[sS]|Network|OpenGL|Pdf|Qml|Quick|VirtualKeyboard)"
)
_TRANSLATION = re.compile(r"/translations/(\w+)\.qm$")


def is_needed(name: str) -> bool:
    """Of a file that PyInstaller would collect, by its path in the application."""
    path = "/" + PurePath(name).as_posix()
    if translation := _TRANSLATION.search(path):
        from trasllat_workbench.languages import NAMES

        return translation[1] in {f"qtbase_{code}" for code in NAMES}
    return not _UNUSED_QT.search(path)


def lightened(library: str, folder: Path) -> str:
    """Python's own libraries without their debugging data. `strip` can break those of a wheel."""
    is_pythons = re.search(r"/(lib-dynload/|libpython)[^/]*$", library)
    if sys.platform != "linux" or not is_pythons or not shutil.which("strip"):
        return library
    folder.mkdir(exist_ok=True)
    copy = str(folder / Path(library).name)
    subprocess.run(["strip", "--strip-debug", "-o", copy, library], check=True)
    return copy


def wheel_data() -> list[tuple[str, str]]:
    """Sources too: the cache and the compiled modules are checked against them."""
    return [(str(file.locate()), str(file.parent)) for file in _wheel() if file.suffix != ".ts"]


def wheel_modules() -> list[str]:
    """All of them: PyInstaller does not see the commands, formats and workspaces being imported by name."""
    names = (".".join(file.with_suffix("").parts) for file in _wheel() if file.suffix == ".py")
    return [name.removesuffix(".__init__") for name in names if not name.endswith("__main__")]


def _wheel() -> list[PackagePath]:
    listed = files("trasllat") or []
    if not any(file.parts[0] == "trasllat" for file in listed):
        sys.exit("Trasllat must be installed from its wheel; run packaging/application/build.py")
    return [
        file
        for file in listed
        if file.parts[0] != ".." and file.suffix != ".pyc" and not file.parts[0].endswith(".dist-info")
    ]
