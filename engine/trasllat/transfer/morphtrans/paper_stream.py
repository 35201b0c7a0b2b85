"""The paper's text stream, `lemma<tags>/` with `[[format]]`, for grammars that declare `formlex`."""

import re

from trasllat.text.blanks import PLAIN, blank_text, superblank
from trasllat.text.forms import UNKNOWN, LexicalForm, parse_form
from trasllat.text.words import Reading, Segment, SourceWord, TargetWord
from trasllat.transfer.morphtrans.symbols import Symbols

_FORMAT = re.compile(r"\[\[.*?\]\]", re.DOTALL)


class PaperStream:
    def __init__(self, symbols: Symbols) -> None:
        self._blank = symbols.stream.get("blank")
        self._lemma = symbols.stream.get("lemma")
        self._form = symbols.stream["lexform"]
        self._tail = symbols.stream.get("tail")
        self._terminator = "/"

    def read(self, text: str) -> Segment[SourceWord]:
        """Text that is neither a blank nor a form is copied, as `lex` would copy it."""
        words = []
        blank_start = position = 0
        while position < len(text):
            blank = _FORMAT.match(text, position) or (self._blank and self._blank.match(text, position))
            if blank and blank.end() > position:
                # `separa` may take a run of spaces together with the opening of a `[[…]]`.
                opening = text.find("[[", position + 1, blank.end())
                position = opening if opening > 0 else blank.end()
            elif not text[position].isspace() and (match := self._form.match(text, position)) and match[0]:
                form = self._parse(match[0])
                words.append(
                    SourceWord(_encode(text[blank_start:position]), form, *match.span(), Reading((form,)))
                )
                blank_start = position = match.end()
            else:
                position += 1
        return Segment(words, _encode(text[blank_start:]))

    def write(self, segment: Segment[TargetWord]) -> str:
        def written(form: LexicalForm) -> str:
            tail = f"#{form.tail}" if form.tail else ""
            return form.mark + form.lemma + form.tags + tail + self._terminator

        return "".join(blank_text(w.blank) + written(w.form) for w in segment.words) + blank_text(
            segment.trailing
        )

    def _parse(self, text: str) -> LexicalForm:
        ending = self._tail.search(text, text.rfind(">") + 1) if self._tail else None
        if ending and ending[0] and ending.end() == len(text):
            self._terminator = ending[0]
        text = text.removesuffix(self._terminator)
        lemma = self._lemma.match(text) if self._lemma and not text.startswith(UNKNOWN) else None
        if lemma and text[lemma.end() :].startswith("<") and "#" not in lemma[0]:
            return parse_form(text[lemma.end() :])._replace(lemma=lemma[0])
        return parse_form(text)


def _encode(blank: str) -> str:
    return blank if blank in PLAIN else superblank(blank)
