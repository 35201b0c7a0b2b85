"""The postgenerator of an imported pair, as `lt-proc -p` after `lt-proc -n`: it does not see the marks.

The dictionary rewrites running text, so each character goes with the word that it belongs to, and the words
are put together again afterwards.
"""

import re
from typing import Final

from trasllat.lexicon.lttoolbox.rewriting import WAKE_UP, Edit, edits
from trasllat.lexicon.lttoolbox.symbols import escaped
from trasllat.lexicon.lttoolbox.walk import Walk
from trasllat.text.blanks import PLAIN, merge
from trasllat.text.forms import KEPT
from trasllat.text.words import Segment, SurfaceWord

_IN_BLANK: Final = re.compile(r"((?:\[(?:[^\\\]]|\\.)*+\]+|\s)+)|\\(.)|(.)", re.DOTALL)
_OPAQUE: Final = "\ufffc"
_BLANK: Final = -1

_Cell = tuple[str, int]
"""A character and the index of its word; or a piece of a blank, in stream notation, and `_BLANK`."""


class LetterPostgenerator:
    def __init__(self, walk: Walk, last: bool = True) -> None:
        """Only the `last` one takes away the generator's wake-up marks."""
        self._walk = walk
        self._last = last

    def __call__(self, segment: Segment[SurfaceWord]) -> Segment[SurfaceWord]:
        words = segment.words.copy()
        found = edits(self._walk, _running_text(segment))
        trailing = segment.trailing
        if found:
            cells = _cells(segment)
            for edit in found:
                _apply(edit, cells, words)
            words, trailing = _regrouped(cells, words)
        if self._last:
            for index, word in enumerate(words):
                if WAKE_UP in word.text or WAKE_UP in word.blank:
                    text = word.text if word.mark == KEPT else word.text.replace(WAKE_UP, "")
                    words[index] = word.rewritten(_asleep(word.blank), text)
            trailing = _asleep(trailing)
        return Segment(words, trailing)


def _asleep(blank: str) -> str:
    """Rules may send a wake-up mark outside any word. The text's own tildes are inside superblanks."""
    if WAKE_UP not in blank:
        return blank
    return "".join(match[0] for match in _IN_BLANK.finditer(blank) if match[0] != WAKE_UP)


def _seen(blank: str) -> str:
    if blank in PLAIN:
        return blank
    return "".join(quoted or plain or " " for _, quoted, plain in _IN_BLANK.findall(blank))


def _visible(word: SurfaceWord) -> str:
    """Text that is to pass unchanged shows only its first letter, which may decide an apostrophe."""
    if word.mark != KEPT:
        return word.text
    return word.text[:1].replace(WAKE_UP, _OPAQUE).ljust(len(word.text), _OPAQUE)


def _pieces(segment: Segment[SurfaceWord]) -> list[tuple[str, int]]:
    """Each word that has text, by its index, with all the blank before it; last, the trailing blank."""
    pieces, blank = [], ""
    for index, word in enumerate(segment.words):
        blank += word.blank
        if word.text:
            pieces.append((blank, index))
            blank = ""
    return [*pieces, (blank + segment.trailing, _BLANK)]


def _running_text(segment: Segment[SurfaceWord]) -> str:
    words = segment.words
    return "".join(
        _seen(blank) + (_visible(words[index]) if index != _BLANK else "")
        for blank, index in _pieces(segment)
    )


def _cells(segment: Segment[SurfaceWord]) -> list[_Cell]:
    cells: list[_Cell] = []
    for blank, index in _pieces(segment):
        if blank == " ":
            cells.append((blank, _BLANK))
        elif blank:
            cells += [(match[0], _BLANK) for match in _IN_BLANK.finditer(blank)]
        if index != _BLANK:
            text = segment.words[index].text
            cells += [(text[at], index) for at in range(len(text))]
    return cells


def _is_gap(cell: _Cell) -> bool:
    return cell[1] == _BLANK and _seen(cell[0]) == " "


def _apply(edit: Edit, cells: list[_Cell], words: list[SurfaceWord]) -> None:
    start, end, new, entry = edit
    old = cells[start:end]
    context = _context(old, new)
    old, new, end = old[: len(old) - context], new[: len(new) - context], end - context
    owners = list(dict.fromkeys(owner for _, owner in old if owner != _BLANK))
    gaps = [cell[0] for cell in old if _is_gap(cell)]
    made: list[_Cell] = []
    for number, piece in enumerate(new.split(" ")):
        owner = owners[min(number, len(owners) - 1)] if owners else _BLANK
        made += [(gaps.pop(0) if gaps else " ", _BLANK)] if number else []
        made += [(character if owners else escaped(character), owner) for character in piece]
    for owner in owners:
        word = words[owner] = words[owner].rewritten(words[owner].blank, words[owner].text)
        word.respelled_by = entry.location if entry else None
    cells[start:end] = made
    if lost := "".join(gap for gap in gaps if gap != " "):
        after = next((i for i in range(start + len(made), len(cells)) if _is_gap(cells[i])), len(cells) - 1)
        # The cells must stay in step with the text, so with no gap to join, the blank rides on the last one.
        text, owner = cells[after] if cells else ("", _BLANK)
        cells[after : after + 1] = [(merge(lost, text) if owner == _BLANK else f"{text}\0{lost}", owner)]


def _context(old: list[_Cell], new: str) -> int:
    """How much of the match's end is whole words that stay apart, and as they were."""
    size = 0
    for count, (cell, character) in enumerate(zip(reversed(old), reversed(new), strict=False), 1):
        if (_seen(cell[0]) if cell[1] == _BLANK else cell[0]) != character:
            break
        opens = count < len(old) and old[-count - 1][1] != cell[1]
        if opens and not (character.isalnum() and new[-count - 1 : -count].isalnum()):
            size = count
    return size


def _runs(cells: list[_Cell]) -> list[_Cell]:
    """With neighbours joined where they have the same owner."""
    runs: list[_Cell] = []
    run, last = "", _BLANK
    for text, owner in cells:
        if owner != last:
            runs.append((run, last))
            run, last = "", owner
        run += text
    return [*runs, (run, last)]


def _regrouped(cells: list[_Cell], words: list[SurfaceWord]) -> tuple[list[SurfaceWord], str]:
    """A word that has no character left was contracted into the one before it."""
    result: list[SurfaceWord] = []
    blank, previous = "", _BLANK
    for text, owner in _runs(cells):
        if owner == _BLANK:
            blank += text
            continue
        skipped = words[previous + 1 : owner]
        if skipped and result and (gone := tuple(word.target for word in skipped if word.text)):
            taker = result[-1] = result[-1].rewritten(result[-1].blank, result[-1].text)
            taker.absorbed += gone
        text, _, riding = text.partition("\0")
        word = words[owner]
        if (word.blank, word.text) != (blank, text):
            word = word.rewritten(blank, text)
            word.mark = word.mark if owner != previous else ""
        result.append(word)
        blank, previous = riding, owner
    return result, blank
