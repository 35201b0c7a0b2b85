"""The bilingual stage of an imported pair, as `lt-proc -b`."""

from collections.abc import Sequence

from trasllat.lexicon.lttoolbox.forms import equivalents, without_tags
from trasllat.lexicon.lttoolbox.walk import Output, Walk
from trasllat.text.choices import Choice
from trasllat.text.forms import KEPT, UNKNOWN, UNTRANSLATED, LexicalForm, lemma_text, make, parse_form
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, Equivalent, Segment, SourceWord
from trasllat.transfer.bilingual import obey


class LetterBilingual:
    def __init__(self, walk: Walk) -> None:
        self._walk = walk
        self.equivalents = Memo(self._look_up)

    def __call__(
        self, segment: Segment[SourceWord], choices: Sequence[Choice] = ()
    ) -> Segment[BilingualWord]:
        words = [BilingualWord(word.blank, word, self.equivalents[word.form]) for word in segment.words]
        obey(choices, words)
        return Segment(words, segment.trailing)

    def _look_up(self, form: LexicalForm) -> tuple[Equivalent, ...]:
        if form.mark:
            return (Equivalent(form),)
        found = tuple(map(_equivalent, equivalents(self._walk, lemma_text(form) + form.tags)))
        return found or (Equivalent(form._replace(mark=UNTRANSLATED)),)


def _equivalent(output: Output) -> Equivalent:
    """All from the first tag on stays as the dictionary wrote it, since rules may copy it whole."""
    head = without_tags(output.text)
    form = parse_form("\\" + head if head.startswith((UNKNOWN, KEPT)) else head)
    form = make(LexicalForm, (form.lemma, output.text[len(head) :], form.tail, form.mark))
    return make(Equivalent, (form, output.entry))
