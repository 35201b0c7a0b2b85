"""Turns what rules send into target words, and sees that no format and no capital is lost on the way."""

from typing import Final

from trasllat.text.blanks import PLAIN, merge, rehome
from trasllat.text.case import CAPITAL, LOWER, UPPER, is_wordlike
from trasllat.text.diagnostics import Diagnostic
from trasllat.text.forms import raised
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, Firing, Segment, TargetWord
from trasllat.transfer.morphtrans.automaton import ABSENT
from trasllat.transfer.morphtrans.parts import Parts
from trasllat.transfer.morphtrans.sending import CASED, OWN, split_text

Piece = int | str | tuple[str, int | None, int]
"""What a rule appends to its output; see `trasllat.transfer.morphtrans.codegen`."""

_SPLIT: Final = Memo(split_text)


class Output:
    """The target words of one segment."""

    def __init__(self, words: list[BilingualWord], sources: list[Parts]) -> None:
        self._words = words
        self._sources = sources
        self._sent: list[TargetWord] = []
        self._firings: list[Firing] = []
        self._orphans: list[tuple[int, str]] = []
        self._left_blank: str | None = None
        """The blank before words that vanished, until a word takes it."""
        self._left_by_word = False
        self._capital = False
        """The next word takes the place of one that was capitalised for opening a sentence."""

    def word_for_word(self, index: int) -> None:
        word = self._words[index]
        form = word.equivalents[0].form
        if not form.lemma:
            self._capital |= self._has_capital_of_position(index, self._sources[index].case)
            self._vanish(index, 1)
        elif self._left_blank is None and not self._capital:
            self._sent.append(TargetWord(word.blank, form, word))
        else:
            self._add([TargetWord(word.blank, form, word)], index)

    def fired(
        self,
        firing: Firing,
        start: int,
        offsets: tuple[int, ...],
        targets: list[Parts],
        pieces: list[Piece],
    ) -> None:
        """`offsets` and `targets` are by position in the pattern; the firing begins at word `start`."""
        self._firings.append(firing)
        words = firing.words
        size = len(words)
        first = offsets.index(0)
        opening = self._sources[start]
        moves = opening.case == CAPITAL and self._has_capital_of_position(start, targets[first].case)
        shouting = opening.case != LOWER and self._in_capitals(start, size)
        unsent = {}
        for n in range(1, size):
            if words[n].blank not in PLAIN:
                unsent[n] = words[n].blank
        made: list[TargetWord] = []
        blank = ""
        for piece in pieces:
            if isinstance(piece, tuple):
                text, position, kind = piece
                offset = ABSENT if position is None or position < 0 else offsets[position]
                origin = words[offset] if 0 <= offset < size else None
                case = LOWER if kind == CASED else UPPER if shouting else LOWER
                if kind == OWN and position is not None and not (moves and position == first):
                    case = case if shouting and targets[position].case != LOWER else targets[position].case
                for form in _SPLIT[text]:
                    if not isinstance(form, str):
                        made.append(TargetWord(blank, raised(form, case), origin, firing))
                        blank = ""
                        if kind == CASED and len(made) == 1:
                            moves = False
                    else:
                        blank = blank or form
            elif isinstance(piece, str):
                blank = blank or piece
            elif 0 <= piece < len(offsets) and 0 < (after := offsets[piece] + 1) < size:
                own = words[after].blank
                own = own if own in PLAIN else unsent.pop(after, " ")
                blank = merge(blank, own) if blank else own
        self._capital |= moves or (opening.fixed and self._opens_segment_with_capital(start))
        # The blanks around the pattern are not the rule's: a space sent before or after it is not doubled.
        for lost in [made[0].blank if made else "", *(unsent.values() if unsent else ()), blank]:
            if lost not in PLAIN:
                self._orphans.append((len(self._sent) + bool(made), lost))
        if made:
            adopt(made, words[0])
            made[0].blank = words[0].blank
            self._add(made, start)
        else:
            self._vanish(start, size)

    def finish(self, trailing: str, problems: list[Diagnostic]) -> Segment[TargetWord]:
        if self._left_blank is not None and self._left_blank not in PLAIN:
            trailing = self._left_blank + trailing
        return Segment(self._sent, rehome(self._sent, self._orphans, trailing), problems, self._firings)

    def _add(self, made: list[TargetWord], index: int) -> None:
        if self._left_blank is not None:
            made[0].blank = self._close_gap(self._left_blank, self._words[index].blank)
            self._left_blank = None
        if self._capital:
            for word in made:
                if is_wordlike(word.form.lemma + word.form.tail):
                    word.form = word.form if word.form.mark else raised(word.form, CAPITAL)
                    self._capital = False
                    break
        self._sent += made

    def _vanish(self, start: int, size: int) -> None:
        blank = self._words[start].blank
        self._left_blank = blank if self._left_blank is None else self._close_gap(self._left_blank, blank)
        self._left_by_word = is_wordlike(self._sources[start + size - 1].form.lemma)

    def _close_gap(self, before: str, after: str) -> str:
        """Punctuation that touched a vanished word touches the next; a vanished mark leaves its space."""
        if before in PLAIN and after in PLAIN:
            return (before and after) if self._left_by_word or not self._sent else (before or after)
        return merge(before, after)

    def _has_capital_of_position(self, index: int, case: str) -> bool:
        """Whether word `index` is capitalised only for coming first, or after a colon, a quote or a dash."""
        if case != CAPITAL or self._sources[index].fixed:
            return False
        return index == 0 or not is_wordlike(self._sources[index - 1].form.lemma)

    def _opens_segment_with_capital(self, index: int) -> bool:
        sources = self._sources
        is_first = not any(is_wordlike(sources[n].form.lemma) for n in range(index))
        return is_first and sources[index].form.lemma[:1].isupper()

    def _in_capitals(self, start: int, size: int) -> bool:
        """Whether the pattern is in capitals throughout. A neighbour settles it for one-letter words."""
        sources = self._sources
        if not all(
            word.source.form.lemma == word.source.form.lemma.upper()
            for word in self._words[start : start + size]
        ):
            return False
        lone = all(len(source.form.lemma) == 1 or source.fixed for source in sources[start : start + size])
        nearby = sources[max(0, start - lone) : start + size + lone]
        return any(source.case == UPPER for source in nearby)


def adopt(made: list[TargetWord], fallback: BilingualWord) -> None:
    """A word that the rule made up goes with the next word that has an origin, or else with the last."""
    origin = fallback
    for word in made:
        origin = word.origin or origin
    for word in reversed(made):
        origin = word.origin = word.origin or origin
