"""What each stage's output looks like as a stream, and how it is read back.

A stream holds all that later stages decide by, so stopping and resuming changes no translation. It does
not hold provenance: words read from one know only their place in that stream.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

from trasllat.text.blanks import blank_text, superblank
from trasllat.text.diagnostics import error, locate
from trasllat.text.exact import exact_form
from trasllat.text.forms import (
    KEPT,
    UNGENERATED,
    UNKNOWN,
    LexicalForm,
    escape,
    parse_form,
    parse_joined,
    unescape,
)
from trasllat.text.stream import SEPARATOR, Piece, Unit, split_segments, unit, units_of
from trasllat.text.words import (
    Analysis,
    BilingualWord,
    Equivalent,
    Multiword,
    Reading,
    Segment,
    SourceText,
    SourceWord,
    SurfaceWord,
    TargetWord,
    Token,
    WordGraph,
)

T = TypeVar("T")

_GUESSED = "<guessed>"
_REGIONAL = "<regional>"
_SPAN = re.compile(r"<span:(\d{1,4})(?:,(\d{1,4}))?>$")
"""Ends a multiword's reading: how many tokens it runs over, and how many of those are its gap."""
_ODD_SPACE = re.compile(r"\s{2,}|[^\S ]")
_MARKED = re.compile(r"([*@#]?)((?:[^\\*@#\s]|\\.)*+)(\s*)", re.DOTALL)


class _Misplaced(Exception):
    """A piece of the stream is not what this stage reads."""

    def __init__(self, offset: int, expected: str) -> None:
        self.offset = offset
        self.expected = expected


@dataclass(frozen=True)
class View(Generic[T]):
    write: Callable[[T], str]
    read: Callable[[str, str], Iterator[T]]
    """The segments of a stream, which is reported under the given name if it is malformed."""
    separator: str = SEPARATOR


def _view(write: Callable[[T], str], read_segment: Callable[[list[Piece]], T]) -> View[T]:
    def read(stream: str, file: str) -> Iterator[T]:
        for pieces in split_segments(stream, file):
            try:
                yield read_segment(pieces)
            except _Misplaced as misplaced:
                message = f"expected {misplaced.expected}; is this the output of the stage before?"
                raise error(locate(file, stream, misplaced.offset), message) from None

    return View(write, read)


def _write_text(source: SourceText) -> str:
    def plain(text: str) -> str:
        return _ODD_SPACE.sub(r"[\g<0>]", escape(text))

    pieces = []
    position = 0
    for start, end in source.superblanks:
        pieces += [plain(source.text[position:start]), superblank(source.text[start:end])]
        position = end
    return "".join(pieces) + plain(source.text[position:])


def _read_text(pieces: list[Piece]) -> SourceText:
    text = ""
    superblanks = []
    for piece in pieces:
        if piece.kind == "unit":
            raise _Misplaced(piece.start, "text and superblanks, not a ^unit$")
        start = len(text)
        text += blank_text(piece.text) if piece.kind == "superblank" else unescape(piece.text)
        if piece.kind == "superblank":
            superblanks.append((start, len(text)))
    return SourceText(text, 0, tuple(superblanks))


def _reading_text(reading: Reading) -> str:
    return str(reading) + (_GUESSED if reading.guessed else "")


def _graph_reading(reading: Reading) -> str:
    return _reading_text(reading) + (_REGIONAL if reading.regional else "")


def _write_graph(graph: WordGraph) -> str:
    readings = [[_graph_reading(reading) for reading in token.analysis.readings] for token in graph.tokens]
    for arc in graph.multiwords:
        span = f"<span:{arc.last - arc.first + 1}{f',{arc.gap}' if arc.gap else ''}>"
        readings[arc.first] += [_graph_reading(reading) + span for reading in arc.analysis.readings]
    units = (
        unit(token.blank, escape(token.analysis.surface), *fields)
        for token, fields in zip(graph.tokens, readings, strict=True)
    )
    return "".join(units) + graph.trailing


def _read_graph(pieces: list[Piece]) -> WordGraph:
    units, trailing = units_of(pieces)
    graph = WordGraph([], [], trailing)
    for index, (blank, (surface, *fields), start, end) in enumerate(units):
        arcs: dict[tuple[int, int], list[Reading]] = {(1, 0): []}
        for field in fields:
            span = _SPAN.search(field)
            size, gap = map(int, span.groups("0")) if span else (1, 0)
            if span and not gap + 2 <= size <= len(units) - index:
                raise _Misplaced(start, "a <span:…> that fits in its segment")
            text = field[: span.start()] if span else field
            regional, text = text.endswith(_REGIONAL), text.removesuffix(_REGIONAL)
            forms = parse_joined(text.removesuffix(_GUESSED))
            reading = Reading(forms, None, text.endswith(_GUESSED), regional)
            arcs.setdefault((size, gap), []).append(reading)
        own = arcs.pop((1, 0))
        if not own:
            raise _Misplaced(start, "^surface/reading$")
        graph.tokens.append(Token(blank, start, end, Analysis(unescape(surface), tuple(own))))
        for (size, gap), readings in arcs.items():
            words = " ".join(unescape(other.fields[0]) for other in units[index : index + size])
            graph.multiwords.append(Multiword(index, index + size - 1, Analysis(words, tuple(readings)), gap))
    return graph


def _write_tagged(segment: Segment[SourceWord]) -> str:
    return "".join(unit(word.blank, word.form.key) for word in segment.words) + segment.trailing


def _source_words(item: Unit, field: str) -> list[SourceWord]:
    reading = Reading(parse_joined(field))
    return [
        SourceWord(" " if index else item.blank, form, item.start, item.end, reading)
        for index, form in enumerate(reading.forms)
    ]


def _only_field(item: Unit) -> str:
    if len(item.fields) > 1:
        raise _Misplaced(item.start, "one lexical form, ^lemma<tags>$")
    return item.fields[0]


def _read_tagged(pieces: list[Piece]) -> Segment[SourceWord]:
    units, trailing = units_of(pieces)
    return Segment([word for item in units for word in _source_words(item, _only_field(item))], trailing)


def _write_bilingual(segment: Segment[BilingualWord]) -> str:
    units = (
        unit(word.blank, word.source.form.key, *(equivalent.form.key for equivalent in word.equivalents))
        for word in segment.words
    )
    return "".join(units) + segment.trailing


def _read_bilingual(pieces: list[Piece]) -> Segment[BilingualWord]:
    units, trailing = units_of(pieces)
    words = []
    for blank, (source, *targets), start, end in units:
        if not targets:
            raise _Misplaced(start, "^source form/target form$")
        form = parse_form(source)
        equivalents = tuple(Equivalent(parse_form(target)) for target in targets)
        words.append(BilingualWord(blank, SourceWord(blank, form, start, end, Reading((form,))), equivalents))
    return Segment(words, trailing)


def _write_target(segment: Segment[TargetWord]) -> str:
    return "".join(unit(word.blank, str(word.form)) for word in segment.words) + segment.trailing


def _read_target(pieces: list[Piece]) -> Segment[TargetWord]:
    tagged = _read_tagged(pieces)
    return Segment([TargetWord(word.blank, word.form) for word in tagged.words], tagged.trailing)


def _read_joined(pieces: list[Piece]) -> Segment[TargetWord]:
    units, trailing = units_of(pieces)
    return Segment([TargetWord(item.blank, exact_form(_only_field(item))) for item in units], trailing)


def _write_generated(segment: Segment[SurfaceWord]) -> str:
    def surface(word: SurfaceWord) -> str:
        return LexicalForm(word.text, mark=word.mark).head_text

    units = (unit(word.blank, surface(word), str(word.target.form)) for word in segment.words)
    return "".join(units) + segment.trailing


def _read_generated(pieces: list[Piece]) -> Segment[SurfaceWord]:
    units, trailing = units_of(pieces)
    words = []
    for blank, fields, start, _ in units:
        if len(fields) != 2:
            raise _Misplaced(start, "^surface/lexical form$")
        failed = fields[0].startswith(UNGENERATED)
        surface = parse_form(fields[0].removeprefix(UNGENERATED))
        mark = UNGENERATED if failed else surface.mark
        words.append(SurfaceWord(blank, surface.lemma, mark, TargetWord(blank, parse_form(fields[1]))))
    return Segment(words, trailing)


def _write_written(segment: Segment[SurfaceWord]) -> str:
    words = (word.blank + word.mark.removeprefix(KEPT) + escape(word.text) for word in segment.words)
    return "".join(words) + segment.trailing


def _read_written(pieces: list[Piece]) -> Segment[SurfaceWord]:
    words = []
    blank = ""
    for piece in pieces:
        if piece.kind == "unit":
            raise _Misplaced(piece.start, "text and superblanks, not a ^unit$")
        if piece.kind == "superblank":
            blank += piece.text
            continue
        for mark, text, space in _MARKED.findall(piece.text):
            if mark or text:
                form = LexicalForm(unescape(text), mark=UNKNOWN if mark == UNKNOWN else "")
                words.append(SurfaceWord(blank, form.lemma, mark, TargetWord(blank, form)))
                blank = ""
            blank += space
    return Segment(words, blank)


TEXT = _view(_write_text, _read_text)
GRAPH = _view(_write_graph, _read_graph)
TAGGED = _view(_write_tagged, _read_tagged)
BILINGUAL = _view(_write_bilingual, _read_bilingual)
TARGET = _view(_write_target, _read_target)
GENERATED = _view(_write_generated, _read_generated)
WRITTEN = _view(_write_written, _read_written)
JOINED_TARGET = _view(_write_target, _read_joined)
"""As `TARGET`, but forms joined by `+` are read as the one word that Apertium's generator takes."""
