"""A dictionary as a filter on Apertium's stream format, with the output of `lt-proc`."""

import re
from collections.abc import Callable, Iterator

from trasllat.lexicon.lttoolbox import forms
from trasllat.lexicon.lttoolbox.rewriting import WAKE_UP, edits
from trasllat.lexicon.lttoolbox.scanner import IGNORED, POSTBLANK, PREBLANK, Scanner
from trasllat.lexicon.lttoolbox.symbols import NOTATION, escaped, symbols_of
from trasllat.lexicon.lttoolbox.walk import Output, Walk
from trasllat.text.forms import UNGENERATED, UNKNOWN, UNTRANSLATED, unescape
from trasllat.text.memo import Memo
from trasllat.text.stream import SEPARATOR, split_segments

_SUPERBLANK = r"\[\[(?:[^\\\]]|\\.)*+\]\]|\[(?:[^\\\[\]]|\\.)*+\]"
_TEXT = re.compile(rf"({_SUPERBLANK})|\\(.)|(.)", re.DOTALL)
_RUNNING_TEXT = re.compile(rf"((?:{_SUPERBLANK}|\s)+)|\\(.)|(.)", re.DOTALL)


def _joined(walk: Walk, outputs: list[Output]) -> str:
    if walk.lookup.show_weights:
        return "/".join(f"{output.text}<W:{output.weight:f}>" for output in outputs)
    return "/".join(output.text for output in outputs)


def _masked(pattern: re.Pattern[str], stream: str) -> tuple[str, dict[int, str]]:
    """The text with a space for each blank, and those blanks by their offsets."""
    pieces = pattern.findall(stream)
    text = "".join(quoted or plain or " " for _, quoted, plain in pieces)
    return text, {offset: piece[0] for offset, piece in enumerate(pieces) if piece[0]}


def analyse(walk: Walk, stream: str) -> Iterator[str]:
    text, blanks = _masked(_TEXT, stream)

    def between(start: int, end: int) -> str:
        return "".join(blanks.get(i) or escaped(text[i]) for i in range(start, end) if text[i] != IGNORED)

    position = 0
    for found in Scanner(walk).scan(text):
        start, end, kind = found.start, found.end, found.kind
        surface = escaped(text[start:end].replace(IGNORED, ""))
        yield between(position, start) + " " * (kind == PREBLANK)
        yield f"^{surface}/{_joined(walk, found.outputs) or UNKNOWN + surface}$"
        yield "".join(blanks.get(i, "") for i in range(start, end)) + " " * (kind == POSTBLANK)
        position = end
    yield between(position, len(text))


def translate(walk: Walk, stream: str, file: str) -> Iterator[str]:
    def unit(form: str) -> str:
        if form.startswith(UNKNOWN):
            return f"^{form}/{form}$"
        outputs = forms.equivalents(walk, form)
        return f"^{form}/{_joined(walk, outputs) if outputs else UNTRANSLATED + form}$"

    return _each_unit(stream, file, unit)


def generate(walk: Walk, stream: str, file: str, marks: bool = True) -> Iterator[str]:
    def unit(form: str) -> str:
        if form.startswith((UNKNOWN, "%")):
            return form[0] * marks + escaped(unescape(form[1:]))
        if form.startswith(untranslated := escaped(UNTRANSLATED)):
            return untranslated * marks + forms.without_tags(form.removeprefix(untranslated))
        if outputs := forms.surfaces(walk, form):
            return _joined(walk, outputs)
        return form and UNGENERATED * marks + forms.without_tags(form)

    return _each_unit(stream, file, unit)


def _each_unit(stream: str, file: str, convert: Callable[[str], str]) -> Iterator[str]:
    converted = Memo[str, str](lambda form: convert("".join(NOTATION[symbol] for symbol in symbols_of(form))))
    for index, pieces in enumerate(split_segments(stream, file)):
        yield SEPARATOR if index else ""
        yield from (converted[piece.text] if piece.kind == "unit" else piece.text for piece in pieces)


def postgenerate(walk: Walk, stream: str) -> Iterator[str]:
    text, blanks = _masked(_RUNNING_TEXT, stream)
    cells = [blanks.get(offset) or escaped(character) for offset, character in enumerate(text)]
    is_blank = [offset in blanks for offset in range(len(text))]
    for start, end, new, _ in edits(walk, text):
        spare = [cells[i] for i in range(start, end) if is_blank[i]]
        cells[start:end] = [(spare.pop(0) if spare else " ") if c == " " else escaped(c) for c in new]
        is_blank[start:end] = [character == " " for character in new]
        if lost := "".join(blank for blank in spare if blank != " "):
            after = next((i for i in range(start + len(new), len(cells)) if is_blank[i]), len(cells))
            cells[after : after + 1] = [lost + "".join(cells[after : after + 1])]
            is_blank[after : after + 1] = [True]
    return (cell for cell in cells if cell != WAKE_UP)
