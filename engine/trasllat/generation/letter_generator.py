"""The generator of an imported pair, as `lt-proc -g`."""

from trasllat.generation.generator import Generated, written_out
from trasllat.lexicon.lttoolbox.forms import surfaces, without_tags
from trasllat.lexicon.lttoolbox.walk import Walk
from trasllat.text.forms import KEPT, UNGENERATED, UNKNOWN, LexicalForm, form_text, unescape
from trasllat.text.memo import Memo
from trasllat.text.words import Segment, SurfaceWord, TargetWord


class LetterGenerator:
    def __init__(self, walk: Walk) -> None:
        self._walk = walk
        self.generated = Memo(self._generate)

    def __call__(self, segment: Segment[TargetWord]) -> Segment[SurfaceWord]:
        return written_out(segment, self.generated)

    def _generate(self, form: LexicalForm) -> Generated:
        text = form_text(form)[len(form.mark) :]
        if form.mark in (UNKNOWN, KEPT):
            return (unescape(text),), form.mark, None
        if not form.mark and (outputs := surfaces(self._walk, text)):
            written = unescape("/".join(output.text for output in outputs))
            return tuple(written.split(" ")), "", outputs[0].entry
        return (unescape(without_tags(text)).lstrip(),), form.mark or (text and UNGENERATED), None
