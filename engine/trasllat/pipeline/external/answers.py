"""A program's answer as a segment, with each word tied to the word that it comes from."""

from collections.abc import Sequence

from trasllat.pipeline.external.marked import Marked, fields_of, read_units, read_words
from trasllat.text.diagnostics import Location
from trasllat.text.exact import exact_form
from trasllat.text.forms import (
    KEPT,
    UNGENERATED,
    UNKNOWN,
    UNTRANSLATED,
    LexicalForm,
    parse_form,
    parse_joined,
    unescape,
)
from trasllat.text.memo import Memo
from trasllat.text.words import (
    Analysis,
    BilingualWord,
    Equivalent,
    Firing,
    Reading,
    Segment,
    SourceText,
    SourceWord,
    SurfaceWord,
    TargetWord,
    Token,
    WordGraph,
)

_FORMS = Memo(parse_form)
_EXACT = Memo(exact_form)


def _reading(text: str, among: Sequence[Reading]) -> Reading:
    """The dictionary's entry is kept, although a program may have changed the lemma's capitals."""
    if among and among[0].forms[0].mark == KEPT:
        return among[0]
    reading = Reading(parse_joined(text))
    wanted = str(reading).lower()
    known = next((one for one in among if str(one).lower() == wanted), None)
    return known._replace(forms=reading.forms) if known else reading


def _analysis(key: tuple[str, Analysis | None]) -> Analysis:
    text, before = key
    surface, *fields = fields_of(text)
    among = before.readings if before else ()
    return Analysis(
        unescape(surface), tuple(_reading(field, among) for field in fields or [UNKNOWN + surface])
    )


_ANALYSES = Memo(_analysis)
_CHOSEN: Memo[tuple[str, Analysis], Reading] = Memo(
    lambda key: _reading(fields_of(key[0])[:2][-1], key[1].readings)
)


def analysed(stream: str, source: SourceText) -> WordGraph:
    """An analyser keeps the order of the text, so each surface form is the next one like it."""
    units, trailing = read_units(stream, 0)
    tokens = []
    position = 0
    text = source.text
    for start, end in source.superblanks:
        text = text[:start] + " " * (end - start) + text[end:]
    for blank, unit, _ in units:
        analysis = _ANALYSES[unit, None]
        starts = []
        for word in analysis.surface.split():
            if (found := text.find(word, position)) >= 0:
                starts.append(found)
                position = found + len(word)
        tokens.append(Token(blank, starts[0] if starts else position, position, analysis))
    return WordGraph(tokens, [], trailing)


def narrowed(stream: str, graph: WordGraph) -> WordGraph:
    units, trailing = read_units(stream, len(graph.tokens))
    old = graph.tokens
    tokens = [
        Token(
            blank, old[min(origins)].start, old[max(origins)].end, _ANALYSES[text, old[origins[0]].analysis]
        )
        for blank, text, origins in units
    ]
    return WordGraph(tokens, [], trailing)


def tagged(stream: str, graph: WordGraph) -> Segment[SourceWord]:
    units, trailing = read_units(stream, len(graph.tokens))
    words = []
    for blank, text, origins in units:
        token = graph.tokens[origins[0]]
        reading = _CHOSEN[text, token.analysis]
        for index, form in enumerate(reading.forms):
            words.append(SourceWord(" " if index else blank, form, token.start, token.end, reading))
    return Segment(words, trailing)


def _source_word(unit: Marked, text: str, old: Sequence[SourceWord]) -> SourceWord:
    first = old[unit.origins[0]]
    form = _kept(_FORMS[text], first.form)
    if len(unit.origins) == 1:
        return SourceWord(unit.blank, form, first.start, first.end, first.reading)
    parts = [old[index] for index in unit.origins]
    return SourceWord(unit.blank, form, min(p.start for p in parts), max(p.end for p in parts), first.reading)


def _kept(form: LexicalForm, original: LexicalForm) -> LexicalForm:
    return original if original.mark == KEPT and form.mark == UNKNOWN else form


def retagged(stream: str, segment: Segment[SourceWord]) -> Segment[SourceWord]:
    units, trailing = read_units(stream, len(segment.words))
    return Segment([_source_word(unit, unit.text, segment.words) for unit in units], trailing)


def looked_up(stream: str, segment: Segment[SourceWord]) -> Segment[BilingualWord]:
    units, trailing = read_units(stream, len(segment.words))
    words = []
    for unit in units:
        text, *targets = fields_of(unit.text)
        source = _source_word(unit, text, segment.words)
        equivalents = tuple(Equivalent(_kept(_FORMS[target], source.form)) for target in targets or [text])
        words.append(BilingualWord(unit.blank, source, equivalents))
    return Segment(words, trailing)


def selected(stream: str, segment: Segment[BilingualWord], rules: Location) -> Segment[BilingualWord]:
    """The equivalents that the program removed stay, after the others, as alternatives."""
    units, trailing = read_units(stream, len(segment.words))
    words = []
    for blank, text, origins in units:
        word = segment.words[origins[0]]
        form, *left = (_kept(_FORMS[field], word.source.form) for field in fields_of(text))
        source = word.source
        if form != source.form:
            source = SourceWord(source.blank, form, source.start, source.end, source.reading, source.surface)
        equivalents, selected_by = word.equivalents, word.selected_by
        if left != [one.form for one in equivalents]:
            first = [_equivalent(one, equivalents) for one in left]
            equivalents = (*first, *(one for one in equivalents if one.form not in left))
            if len(word.equivalents) > 1 and equivalents[0] != word.equivalents[0]:
                selected_by = rules
        words.append(BilingualWord(blank, source, equivalents, selected_by))
    return Segment(words, trailing)


def _equivalent(form: LexicalForm, among: Sequence[Equivalent]) -> Equivalent:
    """One whose tags the program has changed still comes from the entry with its lemma."""
    same = [one for one in among if one.form == form] or [
        one for one in among if one.form.lemma == form.lemma
    ]
    return Equivalent(form, same[0].entry if same else None)


def transferred(
    stream: str, before: Sequence[BilingualWord], firings: dict[int, Firing]
) -> Segment[TargetWord]:
    units, trailing = read_units(stream, len(before))
    words = []
    for blank, text, (number, *_) in units:
        origin = before[number]
        words.append(TargetWord(blank, _kept(_EXACT[text], origin.source.form), origin, firings.get(number)))
    return Segment(words, trailing, [], list(dict.fromkeys(firings.values())))


def retargeted(stream: str, segment: Segment[TargetWord]) -> Segment[TargetWord]:
    units, trailing = read_units(stream, len(segment.words))
    words = []
    for blank, text, origins in units:
        old = segment.words[origins[0]]
        words.append(TargetWord(blank, _kept(_EXACT[text], old.form), old.origin, old.firing))
    return Segment(words, trailing, [], segment.firings)


def written(stream: str, before: Sequence[SurfaceWord]) -> Segment[SurfaceWord]:
    found, trailing = read_words(stream, len(before))
    words = []
    for blank, text, (first, *others) in found:
        old = before[first]
        mark = text[0] if text[0] in (UNKNOWN, UNTRANSLATED, UNGENERATED) and len(text) > 1 else ""
        if text.startswith("\\" + UNTRANSLATED) and old.target.form.mark == UNTRANSLATED:
            text, mark = text[1:], UNTRANSLATED
        text = unescape(text[len(mark) :])
        mark = KEPT if old.target.form.mark == KEPT else mark
        absorbed = (*old.absorbed, *(before[other].target for other in others if other != first))
        words.append(SurfaceWord(blank, text, mark, old.target, old.entry, old.respelled_by, absorbed))
    return Segment(words, trailing)
