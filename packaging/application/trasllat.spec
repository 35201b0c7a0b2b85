# PyInstaller's recipe: one folder with the window and the command line. build.py runs it.

import shutil
import sys
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules, copy_metadata

HERE, WORK = Path(SPECPATH), Path(workpath)
sys.path.insert(0, SPECPATH)

import contents
from icons import write_icons
from notices import write_notices

write_icons(Path(files("trasllat_workbench") / "icon.svg"), WORK / "icons")
icon = {"win32": str(WORK / "icons/trasllat.ico"), "darwin": str(WORK / "icons/trasllat.icns")}.get(sys.platform)

found = Analysis(
    [str(HERE / "launcher.py")],
    datas=contents.wheel_data() + copy_metadata("trasllat"),
    hiddenimports=contents.wheel_modules() + collect_submodules("sacrebleu.tokenizers"),
    excludes=contents.UNUSED_MODULES,
)
if sys.platform == "linux":
    found.exclude_system_libraries(contents.SYSTEM_LIBRARIES)
binaries = [entry for entry in found.binaries if contents.is_needed(entry[0])]
# It names the folder that the wheel was built from.
datas = [entry for entry in found.datas if contents.is_needed(entry[0]) and "direct_url.json" not in entry[0]]
write_notices((name for name, *_ in found.pure), (Path(path) for _, path, _ in binaries), WORK / "licences")
binaries = [(name, contents.lightened(path, WORK / "stripped"), kind) for name, path, kind in binaries]
if sys.platform == "darwin":  # a signed bundle takes no files afterwards
    datas += Tree(str(WORK / "licences"), "licences")

code = PYZ(found.pure)
options = {"exclude_binaries": True, "icon": icon, "upx": False}
without_qt = [script for script in found.scripts if "pyside" not in script[0]]  # its start-up hook loads Qt
programs = [
    EXE(code, without_qt, name="trasllat", **options),
    EXE(code, found.scripts, name="trasllat-workbench", console=False, argv_emulation=True, **options),
]
collected = COLLECT(*programs, binaries, datas, name="Trasllat", upx=False)

folder = Path(DISTPATH, "Trasllat")
if sys.platform == "darwin":
    import plistlib

    BUNDLE(
        collected,
        name="Trasllat.app",
        icon=icon,
        version=version("trasllat"),
        bundle_identifier="trasllat.workbench",
        info_plist=plistlib.loads((HERE / "macos.plist").read_bytes()),
    )
else:
    shutil.copytree(WORK / "licences", folder / "licences")
if sys.platform == "linux":
    shutil.copytree(HERE / "linux", folder, dirs_exist_ok=True)
    shutil.copytree(WORK / "icons/hicolor", folder / "share/icons/hicolor")
if sys.platform == "win32":
    shutil.copytree(HERE / "windows", folder, dirs_exist_ok=True)
