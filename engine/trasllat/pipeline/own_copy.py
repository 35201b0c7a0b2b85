"""The user's own copy of a bundled pair.

It holds the manifest and the files that the user has changed. The others are still the bundled ones, so
they keep getting the improvements of later versions.
"""

import os
from pathlib import Path

from trasllat.pipeline.manifest import Manifest, bundled_pairs
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import make_folder, write_text


def data_folder() -> Path:
    from platformdirs import user_data_path

    return Path(os.environ.get("TRASLLAT_DATA") or user_data_path("trasllat", appauthor=False)).resolve()


def own_manifest(bundled: Path) -> Path:
    """Where the user's copy of a bundled manifest is, or would be."""
    return data_folder() / "pairs" / bundled.parent.name / bundled.name


def own_copies() -> dict[str, Path]:
    return {name: own for name, path in bundled_pairs().items() if (own := own_manifest(path)).is_file()}


def save_file(manifest: Manifest, name: str, text: str) -> Path:
    """Save one of a pair's files, never among the bundled data. Returns the manifest to open from now on."""
    path = _ensure_copy(manifest) if manifest.is_bundled else manifest.path
    target = path.parent / name
    if not target.resolve().is_relative_to(path.parent):
        raise error(Location(name), "this file is outside the pair's folder")
    make_folder(target.parent)
    write_text(target, text)
    return path


def _ensure_copy(manifest: Manifest) -> Path:
    import tomlkit

    path = own_manifest(manifest.path)
    if not path.exists():
        document = tomlkit.parse(manifest.settings.text)
        document["based-on"] = manifest.name
        make_folder(path.parent)
        write_text(path, tomlkit.dumps(document))
    return path
