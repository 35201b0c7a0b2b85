"""What a program is sent for each kind of segment. A word that the user has decided is sent unambiguous."""

from collections.abc import Sequence

from trasllat.analysis.longest_path import longest_path
from trasllat.pipeline.external.marked import disguised, write_units
from trasllat.text.choices import Choice
from trasllat.text.exact import joined_text
from trasllat.text.forms import KEPT, escape
from trasllat.text.memo import Memo
from trasllat.text.words import (
    Analysis,
    BilingualWord,
    Segment,
    SourceWord,
    SurfaceWord,
    TargetWord,
    WordGraph,
)


def _cohort(analysis: Analysis) -> str:
    return "/".join([escape(analysis.surface), *(disguised(joined_text(r.forms)) for r in analysis.readings)])


_COHORTS = Memo(_cohort)


def for_graph(graph: WordGraph, choices: Sequence[Choice]) -> tuple[WordGraph, str]:
    """With the graph as it was sent, which has no multiwords beside its tokens."""
    path = longest_path(graph, choices)
    return path, write_units(
        [(token.blank, _COHORTS[token.analysis]) for token in path.tokens], path.trailing
    )


def for_tagged(segment: Segment[SourceWord]) -> str:
    return write_units([(word.blank, disguised(word.form.key)) for word in segment.words], segment.trailing)


def for_bilingual(segment: Segment[BilingualWord], choices: Sequence[Choice], selecting: bool) -> str:
    """Only a program that is `selecting` among equivalents is sent more than the first."""

    def text(word: BilingualWord) -> str:
        offered = word.equivalents if selecting and not _is_pinned(word, choices) else word.equivalents[:1]
        return "/".join([disguised(word.source.form.key), *(disguised(one.form.key) for one in offered)])

    return write_units([(word.blank, text(word)) for word in segment.words], segment.trailing)


def _is_pinned(word: BilingualWord, choices: Sequence[Choice]) -> bool:
    return any(
        choice.equivalent is not None
        and (choice.start, choice.end) == (word.source.start, word.source.end)
        and (word.equivalents[0].form.key.lower() + "<").startswith(choice.equivalent.lower() + "<")
        for choice in choices
    )


def for_target(segment: Segment[TargetWord]) -> str:
    return write_units([(word.blank, disguised(str(word.form))) for word in segment.words], segment.trailing)


def for_surface(segment: Segment[SurfaceWord]) -> str:
    """A tilde in a generated word wakes the postgenerator, so it is not escaped."""

    def text(word: SurfaceWord) -> str:
        written = escape(word.text)
        return word.mark.removeprefix(KEPT) + (written if word.mark else written.replace("\\~", "~"))

    words = (f"{word.blank}[[t:{index}]]{text(word)}[[/]]" for index, word in enumerate(segment.words))
    return "".join(words) + segment.trailing
