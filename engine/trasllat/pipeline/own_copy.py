"""The user's own copy of a bundled pair.

It holds the manifest and the files that the user has changed. The others are still the bundled ones, so
they keep getting the improvements of later versions.
"""

import os
import re
from pathlib import Path

from trasllat.pipeline.manifest import Manifest, bundled_pairs
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import data_text, make_folder, replacing, write_text


def data_folder() -> Path:
    if named := os.environ.get("TRASLLAT_DATA"):
        return Path(named).resolve()
    from platformdirs import user_data_path

    return user_data_path("trasllat", appauthor=False).resolve()


def own_manifest(bundled: Path) -> Path:
    """Where the user's copy of a bundled manifest is, or would be."""
    return data_folder() / "pairs" / bundled.parent.name / bundled.name


def own_copies() -> dict[str, Path]:
    return {name: own for name, path in bundled_pairs().items() if (own := own_manifest(path)).is_file()}


def save_file(manifest: Manifest, name: str, text: str | bytes) -> Path:
    """Save one of a pair's files, never among the bundled data. Returns the manifest to open from now on."""
    path = _ensure_copy(manifest) if manifest.is_bundled else manifest.path
    target = path.parent / name
    if not target.resolve().is_relative_to(path.parent):
        raise error(Location(name), "this file is outside the pair's folder")
    make_folder(target.parent)
    data = text.encode("utf-8", "replace") if isinstance(text, str) else text
    if manifest.is_bundled and target == path:
        data = _based_on(data_text(data, name), manifest).encode()
    with replacing(target) as file:
        file.write(data)
    return path


def _ensure_copy(manifest: Manifest) -> Path:
    path = own_manifest(manifest.path)
    if not path.exists():
        make_folder(path.parent)
        write_text(path, _based_on(manifest.settings.text, manifest))
    return path


def _based_on(text: str, bundled: Manifest) -> str:
    """A key at the very top is in no table, whatever follows it."""
    return text if re.search(r"(?m)^based-on\b", text) else f'based-on = "{bundled.name}"\n{text}'
