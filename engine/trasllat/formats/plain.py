"""Plain text. Its only format is white space, which stays with the words as superblanks."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import Final

from trasllat.text.blanks import blank_text
from trasllat.text.forms import KEPT
from trasllat.text.placeholders import is_placeholder
from trasllat.text.words import Segment, SourceText, Span, SurfaceWord

_LINE_END: Final = r"(?:\r\n?+|[\n\x85\u2028])"
_LINE_BREAK: Final = re.compile(r"[\r\n\x85\u2028\f\u2029]\s*")
_PARAGRAPH_BREAK: Final = re.compile(rf"(?:{_LINE_END}[^\S\r\n]*+{_LINE_END}|[\f\u2029])\s*")
_NARROWEST_WRAP: Final = 40
_LONGEST_BREAK: Final = 200
LONGEST_BLOCK: Final = 200_000
_USUAL_BLOCK: Final = 8000
"""Characters: small enough for several processes to share a text evenly."""


def deformat(text: str, lines: bool = False) -> Iterator[SourceText]:
    """The paragraphs of `text`, or its `lines`. Joined, they are the text again."""
    for paragraph in paragraphs(text, lines):
        block = paragraph.text
        cuts = [] if lines else _deliberate_breaks(block)
        for first, last in pairwise([0, *cuts, len(block)]):
            yield SourceText(block[first:last], paragraph.start + first)


def paragraphs(text: str, lines: bool) -> Iterator[SourceText]:
    """Like `deformat`, but a heading or a list item does not end one."""
    spans = _between(_LINE_BREAK if lines else _PARAGRAPH_BREAK, text)
    return (SourceText(text[start:end], start) for start, end in spans)


def _between(separator: re.Pattern[str], text: str) -> Iterator[Span]:
    """Spans that each run to the end of a separator. White space that opens the text joins the first."""
    start = 0
    for match in separator.finditer(text, len(text) - len(text.lstrip())):
        yield start, match.end()
        start = match.end()
    if start < len(text):
        yield start, len(text)


def _deliberate_breaks(block: str) -> list[int]:
    """A heading or a list item ends where the next word would have fitted; a wrapped line does not."""
    spans = list(_between(_LINE_BREAK, block))
    width = max(end - start for start, end in spans)
    cuts = []
    for (start, end), (_, following_end) in pairwise(spans):
        word = block[end:following_end].split(maxsplit=1)[0]
        if width >= _NARROWEST_WRAP and end - start + len(word) < 0.6 * width and not word[0].islower():
            cuts.append(end)
    return cuts


def reformat(segment: Segment[SurfaceWord], marks: bool) -> list[str]:
    """The segment's text in pieces: a blank, a word, a blank, and so on, ending with a blank."""
    pieces = []
    for word in segment.words:
        blank = word.blank
        pieces.append(blank if blank == " " else blank_text(blank))
        text, origin = word.text, word.target.origin
        if origin is not None and is_placeholder(written := origin.source.form.lemma):
            text = _with_placeholder(text, written, "" if blank else "".join(pieces[-2:-1]))
        pieces.append(word.mark + text if marks and word.mark != KEPT else text)
    pieces.append(blank_text(segment.trailing))
    return pieces


def _with_placeholder(text: str, placeholder: str, touching: str) -> str:
    """Undo what rules did to a placeholder's capitals, and keep a suffix from becoming a part of its name."""
    if text.lower().startswith(placeholder.lower()):
        suffix = text[len(placeholder) :]
        return placeholder + ("-" if suffix[:1].isalnum() else "") + suffix
    return "-" + text if touching == placeholder and text[:1].isalnum() else text


def blocks(pieces: Iterable[str], lines: bool, last_sentence: Callable[[str], int]) -> Iterator[str]:
    """Text as it arrives, cut where no segment runs on, so that any amount is translated in bounded memory.

    A paragraph that outgrows `LONGEST_BLOCK` is cut where its `last_sentence` begins.
    """
    separator = _LINE_BREAK if lines else _PARAGRAPH_BREAK
    held = ""
    for piece in _sliced(pieces):
        searched = max(0, len(held) - _LONGEST_BREAK)
        held += piece
        cut = max((match.end() for match in separator.finditer(held, searched)), default=0)
        if not cut and len(held) > LONGEST_BLOCK:
            cut = last_sentence(held) or len(held)
        if cut:
            yield held[:cut]
            held = held[cut:]
    if held:
        yield held


def _sliced(pieces: Iterable[str]) -> Iterator[str]:
    for piece in pieces:
        for start in range(0, len(piece), _USUAL_BLOCK):
            yield piece[start : start + _USUAL_BLOCK]
