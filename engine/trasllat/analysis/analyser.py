"""The morphological analyser: text to a word graph, as in TAVAL."""

import re
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Final, NamedTuple

from trasllat.analysis.fragmenter import mask_superblanks
from trasllat.analysis.guesser import Guesser
from trasllat.analysis.tokeniser import LONGEST_RUN, Tokeniser, is_plain_word
from trasllat.lexicon.transducer import START, Path, Transducer
from trasllat.text.blanks import PLAIN, rehome, superblank
from trasllat.text.case import CAPITAL, LOWER, UPPER, case_of, is_wordlike
from trasllat.text.choices import Choice
from trasllat.text.expressions import FormPattern
from trasllat.text.forms import KEPT, UNKNOWN, LexicalForm, make, parse_joined, raised
from trasllat.text.memo import FEWER_ITEMS, remember
from trasllat.text.placeholders import placeholders_in, with_tags_hidden
from trasllat.text.settings import Settings
from trasllat.text.words import Analysis, Multiword, Reading, SourceText, Span, Token, WordGraph

_HYPHENATED: Final = re.compile(r"[-\u00ad\u2010](?<=\w.) ?(?:\r\n?|\n)[ \t]*(?=\w)")


class Splitting(NamedTuple):
    """Which multiwords may have other words between their head and their tail, and which words."""

    head: FormPattern | None = None
    gap: FormPattern | None = None
    longest_gap: int = 0

    @classmethod
    def from_settings(cls, settings: Settings) -> "Splitting":
        settings.allow(["head", "gap", "longest-gap"])
        return cls(settings.pattern("head"), settings.pattern("gap"), settings.get("longest-gap", int, 3))

    def fills_gap(self, reading: Reading) -> bool:
        form = reading.forms[0]
        return self.gap is not None and self.gap.find(form.lemma + form.tail_text, form.tags) is not None


class _Prefix:
    """Text that the transducer has read from its start: a word, or the first words of a multiword."""

    __slots__ = ("analysis", "beginnings", "paths", "splits", "text")

    def __init__(self, text: str, analysis: Analysis, paths: list[Path] | None = None) -> None:
        self.text = text
        self.analysis = analysis
        self.paths = paths
        """Those that could go on with another word."""
        self.splits: _Prefix | None = None
        """The same, with only the paths that may skip a gap first."""
        self.beginnings: set[str] | None = None
        """Of the words that could follow a space, once they have been asked for."""


_Cuts = tuple[tuple[int, int, str, _Prefix], ...]
"""A run's tokens: where each starts and ends, the blank before it, and its word."""


class Analyser:
    def __init__(
        self,
        transducer: Transducer,
        tokeniser: Tokeniser,
        splitting: Splitting,
        guesser: Guesser | None = None,
        admits: Callable[[LexicalForm], bool] | None = None,
    ) -> None:
        """`admits` says whether a domain's multiword is to be read as one."""
        self._guesser = guesser
        self._admits = admits
        self._transducer = transducer
        self._tokeniser = tokeniser
        self._splitting = splitting
        self._words: dict[str, _Prefix] = {}
        self._runs: dict[str, _Cuts] = {}
        """Of those that are more than a plain word."""
        self._continued: dict[tuple[_Prefix, str], _Prefix] = {}

    def __call__(self, source: SourceText, choices: Sequence[Choice] = ()) -> WordGraph:
        source = with_tags_hidden(source)
        text = mask_superblanks(source) if source.superblanks else source.text
        tokens: list[Token] = []
        words: list[_Prefix] = []
        previous = position = 0
        for kept_start, kept_end in [*kept_spans(text, choices), (len(text), len(text))]:
            for run in text[position:kept_start].split():
                offset = text.find(run, previous)
                if offset == previous + 1 and source.text[previous] == " " and not source.superblanks:
                    blank = " "
                else:
                    blank = _blank(source, previous, offset)
                if is_plain_word(run):
                    word = self._word(run)
                    previous = offset + len(run)
                    tokens.append(Token(blank, offset, previous, word.analysis))
                    words.append(word)
                    continue
                for start, end, inner_blank, word in self._runs.get(run) or self._read_run(run):
                    previous = offset + end
                    tokens.append(
                        Token(inner_blank if start else blank, offset + start, previous, word.analysis)
                    )
                    words.append(word)
            if kept_start < kept_end:
                kept = self._kept(source.text, kept_start, kept_end, choices)
                tokens.append(Token(_blank(source, previous, kept_start), kept_start, kept_end, kept))
                words.append(_Prefix("\0", kept))
                previous = position = kept_end
        trailing = _blank(source, previous, len(text))
        if ("\n" in text or "\r" in text) and _HYPHENATED.search(text):
            trailing = self._join_hyphenated(text, tokens, words, trailing)
        if text.isupper():
            _raise_lone_capitals(tokens)
        graph = WordGraph(tokens, self._multiwords(tokens, words), trailing)
        if self._guesser and self._guesser.find_names:
            self._guesser.find_names.offer(graph)
        for choice in choices:
            _offer_correction(choice, tokens)
        return graph

    def _kept(self, text: str, start: int, end: int, choices: Sequence[Choice]) -> Analysis:
        """A placeholder has the tags that the language gives it, which tell the tagger what it stands for."""
        surface, tags = text[start:end], self._tokeniser.placeholder_tags
        if not tags or any(choice.untranslated and choice.overlaps(start, end) for choice in choices):
            return as_it_is(surface, KEPT)
        return Analysis(surface, (_reading(make(LexicalForm, (surface, tags, "", ""))),))

    def _join_hyphenated(self, text: str, tokens: list[Token], words: list[_Prefix], trailing: str) -> str:
        """Mend the words that a line's end broke, if the dictionary has them. Returns the trailing blank."""
        breaks = {found.end(): found.start() for found in _HYPHENATED.finditer(text)}
        joined: list[tuple[Token, _Prefix]] = []
        orphans = []
        for token, word in zip(tokens, words, strict=True):
            if (hyphen := breaks.get(token.start)) is not None and joined:
                index = len(joined) - 1 - (joined[-1][0].start == hyphen)
                first = joined[index][0]
                whole = self._word(text[first.start : hyphen] + text[token.start : token.end])
                known = any(not (r.guessed or r.forms[0].mark) for r in whole.analysis.readings)
                verbatim = self._tokeniser.tags_of(whole.analysis.surface)
                if known and not verbatim and word.text != "\0" and joined[index][1].text != "\0":
                    joined[index:] = [(Token(first.blank, first.start, token.end, whole.analysis), whole)]
                    orphans.append((index, token.blank))
                    continue
            joined.append((token, word))
        tokens[:], words[:] = [token for token, _ in joined], [word for _, word in joined]
        return rehome(tokens, orphans, trailing)

    def _read_run(self, run: str) -> _Cuts:
        cuts = self._tokeniser.cut(run)
        found = [(start, end, " " if apart else "", self._word(run[start:end])) for start, end, apart in cuts]
        return remember(self._runs, run, tuple(found), 2 * FEWER_ITEMS)

    def _word(self, surface: str) -> _Prefix:
        return self._words.get(surface) or remember(self._words, surface, self._read_word(surface))

    def _read_word(self, surface: str) -> _Prefix:
        if len(surface) > LONGEST_RUN:
            return _Prefix("\0", as_it_is(surface, KEPT))
        text = self._tokeniser.normalise(surface)
        word = self._advance(START, text, text)
        word.analysis.surface = surface
        if not word.analysis.readings:
            word.analysis = self._not_in_dictionary(surface)
        if word.paths and (heads := [path for path in word.paths if self._may_split(path)]):
            word.splits = _Prefix(text, word.analysis, heads)
        return word

    def _not_in_dictionary(self, surface: str) -> Analysis:
        if tags := self._tokeniser.tags_of(surface):
            return Analysis(surface, (_reading(make(LexicalForm, (surface, tags, "", ""))),))
        if self._guesser and (guessed := self._guesser.readings(self._tokeniser.normalise(surface))):
            return Analysis(surface, guessed)
        return as_it_is(surface, UNKNOWN if is_wordlike(surface) else KEPT)

    def _may_split(self, path: Path) -> bool:
        if self._splitting.head is None or not path.output:
            return False
        form = parse_joined(path.output)[0]
        return self._splitting.head.find(form.lemma, form.tags) is not None

    def _advance(self, paths: list[Path], more: str, text: str) -> _Prefix:
        transducer = self._transducer
        paths = transducer.advance(paths, more) if more else []
        readings: list[Reading] = []
        for result in transducer.results(paths, text):
            forms, case, note = parse_joined(result.output), result.case, result.note
            if case != LOWER:
                forms = tuple([raised(f, case) if case == UPPER or not n else f for n, f in enumerate(forms)])
            if all(reading.forms != forms for reading in readings):
                readings.append(make(Reading, (forms, note, False, note is not None and note.variety != "")))
        # After a hyphen or an apostrophe, letters may follow at once.
        joins = not more[-1:].isalnum()
        open_paths = [path for path in paths if joins or transducer.can_continue(path)]
        return _Prefix(text, Analysis(text, tuple(readings)), open_paths or None)

    def _continue(self, prefix: _Prefix, more: str) -> _Prefix | None:
        if known := self._continued.get((prefix, more)):
            return known
        longer = self._advance(prefix.paths or [], more, prefix.text + more)
        if self._admits is not None and longer.analysis.readings:
            longer.analysis.readings = tuple(
                reading
                for reading in longer.analysis.readings
                if not (reading.entry and reading.entry.domain) or self._admits(reading.forms[0])
            )
        if longer.paths or longer.analysis.readings:
            return remember(self._continued, (prefix, more), longer, FEWER_ITEMS)
        return None

    def _multiwords(self, tokens: list[Token], words: list[_Prefix]) -> list[Multiword]:
        found: list[Multiword] = []
        split: list[Multiword] = []
        for index, word in enumerate(words):
            if word.paths:
                self._complete(word, index, 0, tokens, words, found)
        for index, word in enumerate(words):
            if word.splits:
                for gap in self._gaps(index + 1, tokens, found):
                    self._complete(word.splits, index, gap, tokens, words, split)
        return sorted(found + split, key=attrgetter("first")) if split else found

    def _complete(
        self,
        head: _Prefix,
        first: int,
        gap: int,
        tokens: list[Token],
        words: list[_Prefix],
        found: list[Multiword],
    ) -> None:
        prefix: _Prefix | None = head
        index = first + gap + 1
        while prefix is not None and prefix.paths and index < len(tokens):
            word = words[index].text
            if tokens[index].start == tokens[index - 1].end:
                prefix = self._continue(prefix, word)
            else:
                prefix = self._continue(prefix, " " + word) if self._may_follow(prefix, word) else None
            if prefix is not None and prefix.analysis.readings:
                found.append(Multiword(first, index, prefix.analysis, gap))
            index += 1

    def _may_follow(self, prefix: _Prefix, word: str) -> bool:
        """Most words that could begin a multiword do not, and the next letters show it."""
        if prefix.beginnings is None:
            prefix.beginnings = self._transducer.beginnings(
                self._transducer.advance(prefix.paths or [], " "), 3
            )
        small = word.lower()
        return (
            small[:3] in prefix.beginnings or small[:2] in prefix.beginnings or small[:1] in prefix.beginnings
        )

    def _gaps(self, start: int, tokens: list[Token], multiwords: list[Multiword]) -> list[int]:
        """The numbers of tokens from `start` on that can be read as words which fill a gap."""
        limit = min(start + self._splitting.longest_gap, len(tokens) - 1)
        reached = {start}
        for index in range(start, limit):
            if index in reached:
                arcs = [(index, tokens[index].analysis)]
                arcs += [
                    (arc.last, arc.analysis) for arc in multiwords if arc.first == index and arc.last < limit
                ]
                reached |= {
                    last + 1 for last, found in arcs if any(map(self._splitting.fills_gap, found.readings))
                }
        return sorted(end - start for end in reached - {start})


def as_it_is(surface: str, mark: str) -> Analysis:
    return Analysis(surface, (_reading(make(LexicalForm, (surface, "", "", mark))),))


def _reading(form: LexicalForm) -> Reading:
    return make(Reading, ((form,), None, False, False))


def _offer_correction(choice: Choice, tokens: list[Token]) -> None:
    """A word that the lexicon lacks may be given any reading: that of the word which was meant."""
    for token in tokens if choice.reading else ():
        if (token.start, token.end) == (choice.start, choice.end):
            readings = token.analysis.readings
            forms = parse_joined(choice.reading or "")
            lacking = all(reading.guessed or reading.forms[0].mark == UNKNOWN for reading in readings)
            if lacking and forms[0].tags and all(reading.forms != forms for reading in readings):
                token.analysis = Analysis(token.analysis.surface, (*readings, Reading(forms)))


def kept_spans(text: str, choices: Sequence[Choice]) -> list[Span]:
    """Placeholders and what the user wants untranslated, trimmed of white space, with overlaps merged."""
    wanted = placeholders_in(text)
    if choices:
        wanted = sorted(wanted + [(choice.start, choice.end) for choice in choices if choice.untranslated])
    spans: list[Span] = []
    for start, end in wanted:
        piece = text[start:end]
        start, end = start + len(piece) - len(piece.lstrip()), start + len(piece.rstrip())
        if start < end and spans and start < spans[-1][1]:
            spans[-1] = spans[-1][0], max(end, spans[-1][1])
        elif start < end:
            spans.append((start, end))
    return spans


def _blank(source: SourceText, start: int, end: int) -> str:
    """White space that is not one plain space is format, whether or not the deformatter said so."""
    pieces = []
    for first, last in source.superblanks:
        if start <= first < end:
            pieces += [_space(source.text[start:first]), superblank(source.text[first:last])]
            start = last
    return "".join(pieces) + _space(source.text[start:end])


def _space(text: str) -> str:
    return text if text in PLAIN else superblank(text)


def _raise_lone_capitals(tokens: list[Token]) -> None:
    """In a sentence all in capitals, a word of one letter is in capitals too, not just capitalised."""
    if any(case_of(token.analysis.surface) == UPPER for token in tokens):
        for token in tokens:
            surface, readings = token.analysis.surface, token.analysis.readings
            if case_of(surface) == CAPITAL:
                upper = [r._replace(forms=tuple(raised(form, UPPER) for form in r.forms)) for r in readings]
                token.analysis = Analysis(surface, tuple(upper))
