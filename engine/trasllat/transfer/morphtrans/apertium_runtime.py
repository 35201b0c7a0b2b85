"""Runs a grammar that declares Apertium's conventions: what a rule sends is written just as it is."""

import re
from typing import Final

from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.exact import exact_form
from trasllat.text.forms import KEPT, LexicalForm, lemma_text
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, Firing, Segment, TargetWord
from trasllat.transfer.morphtrans.apertium_text import TextParts
from trasllat.transfer.morphtrans.automaton import ABSENT, Match, Signature
from trasllat.transfer.morphtrans.codegen import Rejected, Shifted
from trasllat.transfer.morphtrans.output import adopt
from trasllat.transfer.morphtrans.pieces import Pieces
from trasllat.transfer.morphtrans.program import Program
from trasllat.transfer.morphtrans.sending import STREAM

_FORMS: Final = Memo(exact_form)
_STREAM: Final = re.compile(r"\^((?:[^\\$]|\\.)*+)\$|(\[(?:[^\\\]]|\\.)*+\])|(\\.|[^\\^$\[\]])|.", re.DOTALL)
_SUPERBLANK: Final = re.compile(r"\\.|(\[(?:[^\\\]]|\\.)*+\])", re.DOTALL)


class _Output:
    def __init__(self) -> None:
        self.words: list[TargetWord] = []
        self.firings: list[Firing] = []
        self.blank = ""

    def word_for_word(self, word: BilingualWord) -> None:
        form = word.equivalents[0].form
        self.blank += word.blank
        if form.lemma or form.tags or form.tail or form.mark:
            self.words.append(TargetWord(self.blank, _FORMS[form.key] if form.tail else form, word))
            self.blank = ""

    def fired(self, firing: Firing, offsets: tuple[int, ...], pieces: Pieces) -> None:
        self.firings.append(firing)
        words = firing.words
        waiting = [word.blank for word in words[:0:-1]]
        first = len(self.words)
        self.blank += words[0].blank
        for piece in pieces:
            if not isinstance(piece, tuple):
                self.blank += waiting.pop() if waiting else " "
                continue
            text, position, kind = piece
            offset = ABSENT if position is None or position < 0 else offsets[position]
            origin = words[offset] if 0 <= offset < len(words) else None
            if kind != STREAM and "$" not in text:
                self._add(text, origin, firing)
                continue
            for unit, _, plain in _STREAM.findall(text if kind == STREAM else f"^{text}$"):
                # A superblank here is a copy of one in the queue, which is delivered from there.
                self.blank += plain
                self._add(unit, origin, firing)
        if waiting:
            self.blank += "".join(blank for blank in reversed(waiting) if blank != " ")
        adopt(self.words[first:], words[0])

    def _add(self, text: str, origin: BilingualWord | None, firing: Firing) -> None:
        if not text:
            return
        if "[" in text:
            text = _SUPERBLANK.sub(lambda match: " " if match[1] else match[0], text)
        form = origin.source.form if origin and origin.source.form.mark == KEPT else _FORMS[text]
        self.words.append(TargetWord(self.blank, form, origin, firing))
        self.blank = ""


class ApertiumRuntime:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._automaton, self._actions, self._notes = program.automaton, program.actions, program.notes
        symbols, classifier = program.symbols, program.classifier
        self._absent = TextParts(symbols, "")
        self._parts: Memo[LexicalForm, TextParts] = program.learnt.setdefault(
            "parts", Memo(lambda form: TextParts(symbols, lemma_text(form) + form.tags))
        )
        self._signatures: Memo[LexicalForm, Signature] = program.learnt.setdefault(
            "signatures", Memo(lambda form: classifier.matching(lemma_text(form), form.tags))
        )

    def signatures(self, words: list[BilingualWord]) -> list[Signature]:
        return [self._signatures[word.source.form] for word in words]

    def __call__(self, segment: Segment[BilingualWord]) -> Segment[TargetWord]:
        program, words = self._program, segment.words
        problems: list[Diagnostic] = []
        try:
            signatures = self.signatures(words)
        except TrasllatError as failure:  # a category's expression ran away: no pattern can be trusted
            problems += failure.diagnostics
            signatures = [() for _ in words]
        sources = [self._parts[word.source.form] for word in words]
        targets = [self._parts[word.equivalents[0].form] for word in words]
        state = program.symbols.states.copy()
        output = _Output()
        index = 0
        while index < len(words):
            consumed = 0
            for match in self._automaton.matches(signatures, index):
                try:
                    consumed = self._fire(match, index, words, sources, targets, state, output)
                except Rejected:
                    continue
                except TrasllatError as failure:
                    problems += program.blame(match.rule, failure)
                    consumed = match.consumed
                    for word in words[index : index + consumed]:
                        output.word_for_word(word)
                break
            if not consumed:
                output.word_for_word(words[index])
            index += consumed or 1
        return Segment(output.words, output.blank + segment.trailing, problems, output.firings)

    def _fire(
        self,
        match: Match,
        start: int,
        words: list[BilingualWord],
        sources: list[TextParts],
        targets: list[TextParts],
        state: dict[str, str],
        output: _Output,
    ) -> int:
        """Returns how many words the rule took. Variables keep their values even if it declines."""
        rule, offsets, consumed = match
        absent = self._absent
        source, target = [], []
        for offset in offsets:
            source.append(absent if offset == ABSENT else sources[start + offset])
            target.append(absent if offset == ABSENT else targets[start + offset])
        source.append(sources[start - 1] if start else absent)
        target.append(targets[start - 1] if start else absent)
        pieces = Pieces()
        pieces.blanks = [word.blank for word in words[start + 1 : start + consumed]]
        try:
            self._actions[rule](source, target, state, pieces)
        except Shifted:
            consumed = 1
        output.fired(Firing(self._notes[rule], words[start : start + consumed]), offsets, pieces)
        return consumed
