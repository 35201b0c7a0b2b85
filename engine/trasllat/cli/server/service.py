"""The pairs on offer, under the names that clients use, and the one thread that runs them."""

import asyncio
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import NamedTuple, TypeVar

from trasllat.assist.steps import Steps
from trasllat.pipeline.document import Document
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.text.forms import escape
from trasllat.text.words import SourceText, WordGraph

T = TypeVar("T")

_TURN = 0.02
"""Seconds that one request may work before the next has its turn."""


class Mode(NamedTuple):
    source: str
    target: str
    """A variety follows its language, as in `cat_valencia`."""


class Service:
    def __init__(self, names: Sequence[str]) -> None:
        """Each pair is loaded here, so that one with errors stops the server from starting."""
        self.pairs: dict[Mode, Pair] = {}
        self.short_codes: dict[str, str] = {}
        """By a language's code, the one that documents use: `es` for `spa`."""
        self._engine = ThreadPoolExecutor(1, "engine")
        for name in names:
            pair = open_pair(find_manifest(name)).loaded()
            modules = pair.modules
            source, target = modules.source(), modules.target()
            self.pairs.setdefault(Mode(source.code, target.code), pair)
            self.short_codes |= {
                language.code: language.locale.tag for language in (source, target) if language.locale.tag
            }
            for variety in target.varieties:
                varied = open_pair(
                    modules.manifest.path, replace(modules.options, variety=variety), None, pair
                )
                self.pairs.setdefault(Mode(source.code, f"{target.code}_{variety}"), varied)

    def find(self, source: str | None, target: str | None) -> Pair | None:
        """The first pair between these languages; None is any. An unknown variety is its language."""
        codes = {short: code for code, short in self.short_codes.items()}

        def spellings(name: str | None) -> Sequence[str | None]:
            language, separator, variety = (name or "").partition("_")
            known = [language, codes.get(language, language)]
            return [code + separator + variety for code in known] + [*known] if name is not None else [None]

        return next(
            (
                pair
                for wanted_target in spellings(target)
                for wanted_source in spellings(source)
                for mode, pair in self.pairs.items()
                if wanted_source in (None, mode.source) and wanted_target in (None, mode.target)
            ),
            None,
        )

    async def run(self, steps: Steps[T]) -> T:
        """A long document takes turns with the short requests that come while it is being translated."""

        def turn() -> list[T]:
            deadline = time.monotonic() + _TURN
            try:
                while time.monotonic() < deadline:
                    next(steps)
            except StopIteration as finished:
                return [finished.value]
            return []

        while not (result := await asyncio.wrap_future(self._engine.submit(turn))):
            pass
        return result[0]


def translation(pair: Pair, opened: Callable[[], Document], marks: bool) -> Steps[bytes]:
    document = opened()
    targets = []
    for segment in document.segments:
        yield
        targets.append(segment.target(segment.translate(pair, (), marks)))
    return document.write(targets)


def analyses(pair: Pair, text: str) -> Steps[list[tuple[str, str]]]:
    """As lt-proc gives them: at each word the longest unit, with its readings and then its text and blank."""
    analyse = pair.stages[0].load()
    found = []
    for segment in pair.segments(text):
        yield
        found += _longest_units(segment, analyse(segment, ()))
    return found


def _longest_units(segment: SourceText, graph: WordGraph) -> list[tuple[str, str]]:
    tokens = [token for token in graph.tokens if token.start < token.end]
    longest = {arc.first: arc for arc in sorted(graph.multiwords, key=lambda arc: arc.last) if not arc.gap}
    units = []
    index = 0
    while index < len(tokens):
        first = tokens[index]
        arc = longest.get(index)
        index = (arc.last if arc else index) + 1
        surface = segment.text[first.start : tokens[index - 1].end]
        readings = (arc or first).analysis.readings
        written = segment.text[first.start : tokens[index].start if index < len(tokens) else None]
        units.append(("/".join([escape(surface), *map(str, readings)]), written))
    return units


def generations(pair: Pair, units: Sequence[str]) -> Steps[list[tuple[str, str]]]:
    found = []
    for unit in units:
        yield
        found.append(("".join(pair.run(unit, "q", [], "generator")), unit))
    return found
