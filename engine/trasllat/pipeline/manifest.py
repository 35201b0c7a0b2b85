"""A pair's manifest, and how a pair is found by its name."""

import os
from dataclasses import dataclass
from pathlib import Path

from trasllat.pipeline.sources import BUNDLED
from trasllat.text.diagnostics import Location, did_you_mean, error
from trasllat.text.files import read_text
from trasllat.text.settings import Settings

FORMAT = 1
_KEYS = (
    "format",
    "title",
    "based-on",
    "source",
    "target",
    "lexicon",
    "analysed",
    "rules",
    "sample",
    "selection",
    "testbed",
    "guesser",
    "stages",
    "patterns",
    "trees",
)


@dataclass(frozen=True)
class Manifest:
    path: Path
    settings: Settings

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def title(self) -> str:
        return self.settings.get("title", str, self.name)

    @property
    def is_bundled(self) -> bool:
        return self.path.is_relative_to(BUNDLED)

    @property
    def folders(self) -> list[Path]:
        """Where its files are looked for: its own folder, then that of the bundled pair it is based on."""
        if "based-on" not in self.settings:
            return [self.path.parent]
        base, bundled = self.settings.get("based-on", str), bundled_pairs()
        if base not in bundled:
            raise error(
                self.settings.location("based-on"), f"no bundled pair '{base}'{did_you_mean(base, bundled)}"
            )
        return [self.path.parent, bundled[base].parent]


def bundled_pairs() -> dict[str, Path]:
    return {path.stem: path for path in sorted(BUNDLED.glob("pairs/*/*.toml"))}


def find_manifest(pair: str | os.PathLike[str]) -> Path:
    """`pair` is a bundled name, the path of a manifest, or a folder with one manifest in it."""
    bundled = bundled_pairs()
    if isinstance(pair, str) and pair.lower() in bundled:
        return bundled[pair.lower()]
    path = Path(pair)
    if os.path.isdir(path):  # noqa: PTH112 (unlike Path.is_dir, it is false on any failure)
        found = sorted(path.glob("*.toml"))
        if len(found) != 1:
            names = ", ".join(manifest.name for manifest in found) or "none"
            raise error(Location(str(pair)), f"name the manifest (.toml) to use; this folder has {names}")
        return found[0].resolve()
    if not os.path.exists(path):  # noqa: PTH110
        hint = did_you_mean(str(pair), bundled) or f"; the bundled pairs are {', '.join(bundled)}"
        raise error(Location(str(pair)), f"there is no such pair or manifest{hint}")
    if isinstance(pair, str) and path.suffix.lower() in (".txt", ".html", ".htm", ".rtf", ".docx", ".odt"):
        raise error(Location(pair), f"this is a document; name a pair before it: {', '.join(bundled)}")
    return path.resolve()


def read_manifest(path: Path, text: str | None = None) -> Manifest:
    """`text` stands in for the file's contents."""
    settings = Settings.parse(read_text(path) if text is None else text, str(path), FORMAT)
    settings.allow(_KEYS)
    return Manifest(path, settings)
