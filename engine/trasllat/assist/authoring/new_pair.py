"""Starts a pair in a folder of its own: from the template, or as a copy of another."""

import os
import re
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from string import Template

from trasllat.assist.authoring.inspection import inspect_pair
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.sources import BUNDLED, Sources
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.file_names import check_portable
from trasllat.text.files import make_folder, read_text, replacing

_TEMPLATE = BUNDLED / "template"
_CODE = re.compile(r"[a-z][a-z0-9_]{0,19}")
_EXAMPLE = re.compile(r"^\$example ?(.*\n)", re.MULTILINE)
_QUOTED = re.compile(r"""[^\s"'=\[\],]+|(?<=")[^"\n]+(?=")""")


def start_pair(folder: Path, source: str, target: str, empty: bool = False) -> Path:
    """Returns the manifest. A bundled language is used as it is. Unless `empty`, it has a tiny example."""
    source, target = source.strip().lower(), target.strip().lower()
    for code in (source, target):
        if not _CODE.fullmatch(code):
            raise error(
                Location(str(folder)), f"'{code}' is no language code; give one like 'eng' or 'por_br'"
            )
        check_portable(code, Location(str(folder)))
    if source == target:
        raise error(Location(str(folder)), f"the two languages need different codes, such as '{source}_2'")

    def filled(path: Path, code: str = "") -> bytes:
        text = _EXAMPLE.sub("" if empty else r"\1", read_text(path))
        return Template(text).safe_substitute(SOURCE=source, TARGET=target, CODE=code).encode()

    name = f"{source}-{target}"
    files = {path.name.replace("pair", name): filled(path) for path in _TEMPLATE.glob("*.*")}
    for code in (source, target):
        if not (BUNDLED / "languages" / code).is_dir():
            files |= {f"languages/{code}/{p.name}": filled(p, code) for p in _TEMPLATE.glob("language/*.*")}
    return _create(folder, files) / f"{name}.toml"


def copy_pair(
    folder: Path, manifest: Path, edits: Mapping[str, str] | None = None, loaded: Pair | None = None
) -> Path:
    """The copy has all its files, its languages' too, with any unsaved `edits`. Returns its manifest."""
    inspection = inspect_pair(manifest, edits or {}, loaded)
    sources, files = Sources(inspection.manifest.folders, edits), dict(inspection.files)
    # Files that only a command or another program reads are found by their names in the settings.
    for settings in [file for name, file in files.items() if name.lower().endswith(".toml")]:
        for name in dict.fromkeys(_QUOTED.findall(settings.text)):
            with suppress(TrasllatError):
                file = sources.read_beside(name, Location(settings.path))
                files.setdefault(file.name, file)
    contents = {name: file.data for name, file in files.items()}
    contents[manifest.name] = re.sub(r"(?m)^based-on\b.*\n?", "", files[manifest.name].text).encode()
    return _create(folder, contents) / manifest.name


def _create(folder: Path, files: Mapping[str, bytes]) -> Path:
    """The folder appears whole or not at all."""
    folder = folder.resolve()
    draft = folder.parent / f".{folder.name[:80]}.{os.urandom(4).hex()}.part"
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise error(Location(str(folder)), "this already exists; name a new or an empty folder")
        make_folder(folder.parent)
        for name, data in files.items():
            make_folder((draft / name).parent)
            with replacing(draft / name) as file:
                file.write(data)
        if folder.exists():  # it may be some shell's current folder, so it must stay the same one
            for child in list(draft.iterdir()):
                child.rename(folder / child.name)
        else:
            draft.rename(folder)
    except OSError as cause:
        raise error(Location(str(folder)), f"cannot make this folder: {cause.strerror}".lower()) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return folder
