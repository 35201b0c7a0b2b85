import re
from functools import cache
from pathlib import Path
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.modules import Options
from trasllat.pipeline.pair import open_pair
from trasllat.text.diagnostics import Diagnostic

_SAMPLE = 50_000


def evaluate(
    pair: streams.PairName,
    source: Annotated[Path, Argument(metavar="SOURCE", help="Text to translate, a segment to a line.")],
    reference: Annotated[Path, Argument(metavar="REFERENCE", help="Its translation, line by line.")],
    words: Annotated[
        int, Option(metavar="N", min=0, help="List the N most frequent words of each count.")
    ] = 0,
    quick: Annotated[bool, Option("--quick", help="Leave out TER, which is slow.")] = False,
    encoding: streams.Encoding = None,
    variety: streams.Variety = "",
    domain: streams.Domain = "",
    glossary: streams.Glossary = None,
) -> None:
    """Score a translation against a reference: chrF, BLEU, TER, word error rate and coverage."""
    from trasllat.assist.trials import scores

    options = Options(variety.lower(), domain.lower(), glossary, own_glossary=False)
    opened = open_pair(find_manifest(pair), options)
    streams.report(opened.modules.glossary_warnings())
    warnings: list[Diagnostic] = []
    sources = streams.read_input(source, encoding, opened.knows, warnings)

    @cache
    def translated_words() -> frozenset[str]:
        """The pair cannot analyse its target language, but a reference shares words with the translation."""
        return frozenset(re.findall(r"\w+", opened.translate(sources[0][:_SAMPLE], lines=True).text.lower()))

    references = streams.read_input(
        reference, encoding, lambda word: word.lower() in translated_words(), warnings
    )
    evaluation = scores.evaluate(opened, scores.aligned_lines(sources, references), quick)
    coverage = evaluation.coverage
    report = [f"{name:22}{score:7.1f}\n" for name, score in evaluation.scores.items()]
    report.append(f"{'source words':22}{coverage.words:7}\n")
    for name, counted in {
        "unknown, lower case": coverage.unknown,
        "unknown, capitalised": coverage.capitalised,
        "guessed": coverage.guessed,
        "not translated": coverage.untranslated,
        "not generated": coverage.ungenerated,
    }.items():
        report.append(f"{name:22}{counted.total():7}{counted.total() / max(1, coverage.words):9.2%}\n")
        report += [f"    {count:5}  {word}\n" for word, count in counted.most_common(words)]
    streams.write_output(report)
    streams.report_warnings(warnings)
    streams.report(evaluation.problems)
