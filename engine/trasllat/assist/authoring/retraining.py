"""Gives a pair a new tagger model, on a thread that another can watch and stop."""

from collections.abc import Mapping
from pathlib import Path
from posixpath import dirname

from trasllat.analysis.counts import write_counts
from trasllat.assist.authoring.tagger_training import train
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import read_bytes

_MODEL = "tagger.tsv"


class Training:
    def __init__(self, pair: Pair, edits: Mapping[str, str]) -> None:
        self.share = 0.0
        """Of the work, done so far."""
        self.is_cancelled = False
        self._manifest, self._edits = pair.modules.manifest.path, edits

    def run(self, corpus: Path, raw: bool) -> dict[str, str]:
        """The files that change, by name. The pair is opened anew, so that no module serves two threads."""
        pair = open_pair(self._manifest, edits=self._edits)
        modules = pair.modules
        modules.tagset()  # raises if this kind of pair cannot be trained
        language, sources = modules.source(), modules.sources
        if "tagset" not in language.settings:
            place = Location(language.settings.location("tagset").file)
            raise error(place, "this language has no states to train; name a file of them under 'tagset'")
        text = decode(read_bytes(corpus), str(corpus))
        counts = train(
            pair, text, str(corpus), raw=raw, progress=self._note, cancelled=lambda: self.is_cancelled
        )
        model = write_counts(counts, f"Trained on {corpus.name}")
        if file := language.file("tagger", sources):
            return {file.name: model}
        settings = f"languages/{language.code}/language.toml"
        return {
            f"{dirname(settings)}/{_MODEL}": model,
            settings: f'tagger = "{_MODEL}"\n{language.settings.text}',
        }

    def _note(self, share: float) -> None:
        self.share = share
