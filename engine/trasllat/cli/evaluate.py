from pathlib import Path
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.modules import Options
from trasllat.pipeline.pair import open_pair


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

    lines = scores.aligned_lines(*(streams.read_input(path, encoding) for path in (source, reference)))
    options = Options(variety.lower(), domain.lower(), glossary, own_glossary=False)
    opened = open_pair(find_manifest(pair), options)
    streams.report(opened.modules.glossary_warnings())
    evaluation = scores.evaluate(opened, lines, quick)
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
    streams.report(evaluation.problems)
