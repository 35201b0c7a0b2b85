"""The analyser of an imported pair, which reads plain text as `apertium-destxt | lt-proc` does."""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from trasllat.analysis.analyser import as_it_is, kept_spans
from trasllat.analysis.fragmenter import Fragmenter
from trasllat.lexicon.lttoolbox.scanner import IGNORED, POSTBLANK, PREBLANK, Found, Scanner
from trasllat.lexicon.lttoolbox.symbols import escaped
from trasllat.lexicon.lttoolbox.walk import Output
from trasllat.text.blanks import ADDED_STOP, PLAIN, STOP, rehome, superblank
from trasllat.text.case import is_wordlike
from trasllat.text.choices import Choice
from trasllat.text.forms import KEPT, UNKNOWN, make, parse_joined
from trasllat.text.memo import Memo, remember
from trasllat.text.placeholders import with_tags_hidden
from trasllat.text.words import Analysis, Reading, SourceText, Span, Token, WordGraph

_FORMAT: Final = re.compile(r"[ \t\r\n~](?:[ \t\r\n~]+|(?<! ))")
"""What Apertium's deformatter hides in superblanks. A tilde would wake the postgenerator."""
_CONTEXT: Final = 60


class LetterAnalyser:
    def __init__(self, scanner: Scanner) -> None:
        self._scanner = scanner
        self._analyses: dict[str, Analysis] = {}
        self._unknown = Memo[str, Analysis](lambda surface: as_it_is(surface, UNKNOWN))
        self._stop: Analysis | None = None
        for found in scanner.scan(STOP)[:1]:
            self._stop = self._analysis(STOP, found)

    def __call__(self, source: SourceText, choices: Sequence[Choice] = ()) -> WordGraph:
        text, formats = _masked(with_tags_hidden(source))
        tokens: list[Token] = []
        orphans: list[tuple[int, str]] = []
        position, after = 0, ""
        for start, end, analysis, kind in self._words(source.text, text, choices):
            blank = source.text[position:start]
            if blank not in PLAIN or (formats and formats[0][0] < end):
                blank = _blank(source.text, position, start, formats)
                if analysis.readings[0].forms[0].mark != KEPT:
                    inside = (span for span in formats if start <= span[0] < end)
                    orphans += [(len(tokens) + 1, superblank(source.text[a:b])) for a, b in inside]
            tokens.append(Token(after + blank + " " * (kind == PREBLANK), start, end, analysis))
            position, after = end, " " * (kind == POSTBLANK)
        end = max(position, len(text.rstrip(" " + IGNORED)))
        blank, trailing = (
            _blank(source.text, *span, formats) for span in ((position, end), (end, len(text)))
        )
        if self._stop and tokens and tokens[-1].analysis is not self._stop:
            tokens.append(Token(after + blank, end, end, self._stop))
            return WordGraph(tokens, [], ADDED_STOP + rehome(tokens, orphans, trailing))
        return WordGraph(tokens, [], rehome(tokens, orphans, blank + trailing))

    def shorter(self, source: SourceText, token: Token) -> Iterator[Token]:
        """The words that a multiword begins with."""
        text = _masked(with_tags_hidden(source))[0]
        for end in range(token.start + 1, token.end):
            if text[end] == " " and (analysis := self._exactly(text, token.start, end)):
                yield Token(token.blank, token.start, end, analysis)

    def is_boundary(self, text: str, offset: int) -> bool:
        """Whether the last word before `offset` is punctuation alone, and not part of a longer one."""
        start = max(0, offset - _CONTEXT)
        window = _masked(SourceText(text[start : offset + _CONTEXT]))[0]
        before = [found for found in self._scanner.scan(window) if found.start < offset - start]
        return not before or not is_wordlike(window[before[-1].start : before[-1].end])

    def _words(
        self, original: str, text: str, choices: Sequence[Choice]
    ) -> Iterator[tuple[int, int, Analysis, int]]:
        """No word runs into or out of a span that the user has decided."""
        fixed: dict[Span, Analysis | None] = {
            (start, end): as_it_is(original[start:end], KEPT) for start, end in kept_spans(text, choices)
        }
        for choice in reversed(choices):
            if choice.reading and not any(choice.overlaps(*span) for span in fixed):
                analysis = self._exactly(text, choice.start, choice.end)
                if analysis and choice.reading in map(str, analysis.readings):
                    fixed[choice.start, choice.end] = None
        position = 0
        for start, end in [*sorted(fixed), (len(text), len(text))]:
            kept = fixed.get((start, end))
            for span in [(position, start)] if kept else [(position, start), (start, end)]:
                for found in self._scanner.scan(text, *span):
                    yield found.start, found.end, self._analysis(text, found), found.kind
            if kept:
                yield start, end, kept, 0
            position = end

    def _exactly(self, text: str, start: int, end: int) -> Analysis | None:
        found = next(iter(self._scanner.scan(text, start, min(end, len(text)))), None)
        fits = found and found.outputs and (found.start, found.end) == (start, end)
        return self._analysis(text, found) if found and fits else None

    def _analysis(self, text: str, found: Found) -> Analysis:
        surface = text[found.start : found.end].replace(IGNORED, "")
        if not found.outputs:
            return self._unknown[surface]
        if (known := self._analyses.get(surface)) is not None:
            return known
        if surface == STOP and self._stop:
            return self._stop
        return remember(
            self._analyses, surface, Analysis(surface, tuple([_reading(o) for o in found.outputs]))
        )


def _reading(output: Output) -> Reading:
    text = output.text
    forms = parse_joined("\\" + text if text.startswith((UNKNOWN, KEPT)) else text)
    return make(Reading, (forms, output.entry, False, False))


def _masked(source: SourceText) -> tuple[str, list[Span]]:
    """The text with each superblank as one padded space, and their spans."""
    text = source.text
    for start, end in source.superblanks:
        text = text[:start] + "\t" * (end - start) + text[end:]
    spans = [match.span() for match in _FORMAT.finditer(text)]
    pieces, position = [], 0
    for start, end in spans:
        pieces += [text[position:start], " ".ljust(end - start, IGNORED)]
        position = end
    return "".join(pieces) + text[position:], spans


def _blank(text: str, start: int, end: int, formats: list[Span]) -> str:
    """Characters that the dictionary does not know as words are blank too, but no superblank."""
    pieces = []
    for first, last in formats:
        if start < last and first < end:
            pieces += [escaped(text[start:first]), superblank(text[max(start, first) : min(end, last)])]
            start = last
    return "".join(pieces) + escaped(text[start:end])


class DictionaryFragmenter(Fragmenter):
    """An imported pair has no list of abbreviations: its dictionary knows them as words with their stops."""

    def __init__(self, plain: Fragmenter, analyser: LetterAnalyser) -> None:
        super().__init__(
            plain.end, plain.start, plain.abbreviations, plain.unfinished, plain.openers, plain.label
        )
        self.analyser = analyser

    def _ends_sentence(self, text: str, word_end: int, next_start: int) -> bool:
        return super()._ends_sentence(text, word_end, next_start) and self.analyser.is_boundary(
            text, word_end
        )
