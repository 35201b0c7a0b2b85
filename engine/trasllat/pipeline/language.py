"""A language's folder: `language.toml`, and the files that it names."""

import re
from dataclasses import dataclass

from trasllat.analysis.analyser import Splitting
from trasllat.analysis.fragmenter import Fragmenter
from trasllat.analysis.tokeniser import Tokeniser
from trasllat.formats.skeleton import Locale
from trasllat.pipeline.sources import SourceFile, Sources
from trasllat.text.diagnostics import Location, error
from trasllat.text.expressions import FormPattern
from trasllat.text.forms import LexicalForm
from trasllat.text.language_tags import standard_tag
from trasllat.text.settings import Settings

FORMAT = 1
_FILES = ("paradigms", "tagset", "tagger", "postgenerator", "style")
_KEYS = (
    "format",
    "name",
    "tag",
    "region",
    "varieties",
    "names",
    "sentences",
    "tokens",
    "split-multiwords",
    "labels",
    *_FILES,
)


@dataclass
class Language:
    code: str
    name: str
    varieties: list[str]
    fragmenter: Fragmenter
    tokeniser: Tokeniser
    splitting: Splitting
    names: FormPattern | None
    labels: dict[str, str]
    """Tags, singly or in runs, in plain words."""
    settings: Settings

    @property
    def locale(self) -> Locale:
        """How documents name this language."""
        parts = {key: self.settings.get(key, str, "") for key in Locale._fields}
        for key, part in parts.items():
            if not re.fullmatch("[A-Za-z0-9-]*", part):
                raise error(self.settings.location(key), f"'{key}' may hold only letters, digits and hyphens")
        return Locale(parts["tag"] or standard_tag(self.code), parts["region"])

    def is_name(self, form: LexicalForm) -> bool:
        """Whether the form's capitals are its own, and not those of its place in a sentence."""
        if form.tags in self.tokeniser.verbatim_tags:
            return True
        return self.names is not None and self.names.find(form.lemma, form.tags) is not None

    def file(self, key: str, sources: Sources) -> SourceFile | None:
        if key not in self.settings:
            return None
        return sources.read_beside(self.settings.get(key, str), self.settings.location(key))


def read_language(code: str, named_at: Location, sources: Sources) -> Language:
    return parse_language(code, sources.read(f"languages/{code}/language.toml", named_at))


def parse_language(code: str, file: SourceFile) -> Language:
    settings = Settings.parse(file.text, file.path, FORMAT)
    settings.allow(_KEYS)
    fragmenter = Fragmenter.from_settings(settings.table("sentences"))
    return Language(
        code,
        settings.get("name", str, code),
        settings.strings("varieties"),
        fragmenter,
        Tokeniser.from_settings(settings.table("tokens"), fragmenter.abbreviations),
        Splitting.from_settings(settings.table("split-multiwords")),
        settings.pattern("names"),
        settings.mapping("labels"),
        settings,
    )
