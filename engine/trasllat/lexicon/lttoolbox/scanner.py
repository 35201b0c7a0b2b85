"""Cuts text into words while it analyses them, by longest match, as `lt-proc -a` does."""

import re
from typing import Final

from trasllat.lexicon.lttoolbox.walk import Output, Path, Prefix, Walk, case_shown
from trasllat.lexicon.model import SECTION_KINDS
from trasllat.text.case import LOWER
from trasllat.text.memo import Memo

IGNORED: Final = "\xad"
"""The soft hyphen is read past, so it also serves to pad text."""
PREBLANK, POSTBLANK = SECTION_KINDS.index("preblank"), SECTION_KINDS.index("postblank")
LONGEST_WORD: Final = 1000
"""Characters that one match may take, which keeps the time linear."""
MOST_JOINS: Final = 4

_ONLY_LEFT: Final = re.compile(r"<(?:[:@]co(?:mpound)?:|compound-)only-L>")
_RIGHT: Final = re.compile(r"<(?:[:@]co(?:mpound)?:|compound-)R>")


class Found:
    __slots__ = ("end", "kind", "outputs", "start")

    def __init__(self, start: int, end: int, outputs: list[Output], kind: int = 0) -> None:
        self.start = start
        self.end = end
        self.outputs = outputs
        """Empty for an unknown word."""
        self.kind = kind


class Scanner:
    def __init__(self, walk: Walk) -> None:
        self._walk = walk
        self._declared = frozenset(walk.automaton.letters)
        self._compounds = Memo(self._decompose)

    def scan(self, text: str, start: int = 0, stop: int | None = None) -> list[Found]:
        """The words between `start` and `stop`. What lies between them is blank."""
        stop = len(text) if stop is None else stop
        words = []
        while start < stop:
            found = None if text[start] in (" ", IGNORED) else self._word(text, start, stop)
            if found:
                words.append(found)
            start = found.end if found else start + 1
        return words

    def _is_letter(self, character: str) -> bool:
        return character.isalpha() or character.isdecimal() or character in self._declared

    def _word(self, text: str, start: int, stop: int) -> Found | None:
        compounds = self._walk.lookup.compounds
        root = self._walk.start()
        prefix: Prefix | None = root
        best: Prefix | None = None
        end, kind, may_compound = start, 0, False
        position, limit = start, min(stop, start + LONGEST_WORD)
        character = ""
        stride = start
        while stride < limit and text[stride].isalpha():
            stride += 1
        if stride > start and not compounds:
            reached = self._walk.after_letters(root, text[start:stride])
            if reached is None:
                return Found(start, self._run_end(text, start, stop), [])
            if reached is not root:
                prefix, position = reached, stride
        while prefix is not None:
            character = text[position] if position < stop else ""
            if character != IGNORED:
                if prefix.kind > 0 and position > start:
                    # Once a section has asked for a space, lttoolbox adds it after a longer match too.
                    best, end = prefix, position
                    kind = (
                        POSTBLANK
                        if POSTBLANK in (kind, prefix.kind)
                        else PREBLANK
                        if kind == PREBLANK
                        else prefix.kind
                    )
                elif prefix.kind == 0 and position > start:
                    if not self._is_letter(character):
                        best, end, kind = prefix, position, 0
                    elif compounds and not may_compound:
                        may_compound = any(_ONLY_LEFT.search(path.output) for path in prefix.paths)
                prefix = prefix.after(character) if position < limit else None
            position += 1
        position -= 1
        in_word = self._is_letter(character)
        if may_compound and in_word and end <= self._last_break(text, start, position):
            whole = self._run_end(text, position, stop)
            if outputs := self._compounds[text[start:whole]]:
                return Found(start, whole, outputs)
        if best is not None and (kind or not in_word or end <= self._last_break(text, start, position)):
            if best.outputs is None:
                best.outputs = self._analyses(best.paths, text[start:end].replace(IGNORED, ""))
            if best.outputs:
                return Found(start, end, best.outputs, kind)
        end = self._run_end(text, start, stop)
        if end == start:
            return None
        return Found(start, end, self._compounds[text[start:end]] if compounds else [])

    def _run_end(self, text: str, position: int, stop: int) -> int:
        while position < stop and (self._is_letter(text[position]) or text[position] == IGNORED):
            position += 1
        return position

    def _last_break(self, text: str, start: int, end: int) -> int:
        """Here lttoolbox counts only the declared letters as letters."""
        for index in range(end - 1, start, -1):
            if text[index] not in self._declared and text[index] != IGNORED:
                return index
        return start

    def _analyses(self, paths: list[Path], surface: str) -> list[Output]:
        if self._walk.lookup.compounds:
            paths = [path for path in paths if not _ONLY_LEFT.search(path.output)]
        return self._outputs(paths, surface)

    def _outputs(self, paths: list[Path], surface: str) -> list[Output]:
        lookup = self._walk.lookup
        if lookup.compounds:
            paths = [
                Path(
                    p.depth, p.node, _RIGHT.sub("", _ONLY_LEFT.sub("", p.output)), p.folded, p.weight, p.line
                )
                for p in paths
            ]
        case = LOWER if lookup.dictionary_case else case_shown(surface[0], surface[1:][-1:])
        return self._walk.outputs(paths, case)

    def _decompose(self, word: str) -> list[Output]:
        """The ways with the fewest parts to read `word` as words marked to begin and to end a compound."""
        word = word.replace(IGNORED, "")
        if len(word) > LONGEST_WORD:
            return []
        initial = paths = self._walk.start().paths
        for index, character in enumerate(word, 1):
            paths = self._walk.step(paths, character)
            if index < len(word):
                paths += [
                    Path(
                        0, first.node, f"{p.output}+{first.output}", p.folded, p.weight + first.weight, p.line
                    )
                    for p in paths
                    if p.node.final
                    and p.output.count("+") < MOST_JOINS
                    and _ONLY_LEFT.search(p.output.rpartition("+")[2])
                    for first in initial
                ]
            if not 0 < len(paths) < 1 << 15:
                return []
        paths = [path for path in paths if _RIGHT.search(path.output.rpartition("+")[2])]
        fewest = min((path.output.count("+") for path in paths), default=0)
        return self._outputs([path for path in paths if path.output.count("+") == fewest], word)
