"""Input that another program has parsed. It becomes text, with its findings as choices about it."""

from collections.abc import Iterator

from trasllat.analysis.conllu import Sentence, read_conllu
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.choices import Attachment, Choice
from trasllat.text.words import SourceText

PARSED_FORMATS = ("conllu", "matxin")


def parsed_format(asked: str | None, name: str) -> str | None:
    """The format of parsed input that was asked for, or that the file's name has."""
    kind = asked.lower() if asked else "conllu" if name.lower().endswith(".conllu") else None
    return kind if kind in PARSED_FORMATS else None


def translate_parsed(
    pair: Pair, text: str, file: str, kind: str, marks: bool
) -> Iterator[SegmentTranslation]:
    """Each sentence is a segment and a line. Any pair takes its readings; a tree pair its heads too."""
    if kind == "matxin":
        from trasllat.transfer.trees.foreign import read_matxin

        for sentence, attachments in read_matxin(text, file):
            yield pair.translate_segment(SourceText(sentence + "\n"), attachments, marks)
        return
    for parsed in read_conllu(text.replace("\r\n", "\n"), file):
        choices: list[Choice] = [
            Attachment(word.start, word.end, head=word.head, relation=word.relation)
            for word in parsed.words
            if word.start < word.end
        ]
        if "stages" not in pair.modules.manifest.settings:
            choices += _readings(pair, parsed)
        yield pair.translate_segment(SourceText(parsed.text + "\n"), choices, marks)


def _readings(pair: Pair, sentence: Sentence) -> Iterator[Choice]:
    """The readings that agree best with the annotation, for homographs that are in no multiword."""
    from trasllat.analysis.training import TreebankReader

    analyse = pair.modules.analyser()
    reader = TreebankReader(analyse, pair.modules.tagset())
    graph = analyse(SourceText(sentence.text))
    in_multiword = {index for arc in graph.multiwords for index in range(arc.first, arc.last + 1)}
    for index, token in enumerate(graph.tokens):
        words = [word for word in sentence.words if word.start < token.end and token.start < word.end]
        if len(token.analysis.readings) > 1 and index not in in_multiword:
            reading = reader.closest(token.analysis, words)
            if any(reader.has_upos(reading.forms[0], word.upos) for word in words):
                yield Choice(token.start, token.end, reading=str(reading))
