from pathlib import Path
from typing import Annotated

import click

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair
from trasllat.text.diagnostics import Location, error


def train_tagger(
    pair: streams.PairName,
    corpus: Annotated[
        Path, Argument(metavar="CORPUS", help="CoNLL-U, a stream of ^surface/reading$, or --raw text.")
    ],
    model: Annotated[Path | None, Option("-o", "--output", help="Default: standard output.")] = None,
    credit: Annotated[str, Option(help="A note on the corpus, for the head of the model.")] = "",
    also: Annotated[list[Path] | None, Option(help="A further corpus. May be repeated.")] = None,
    frequencies: Annotated[
        Path | None, Option(help="Words with their general frequencies, one to a line.")
    ] = None,
    raw: Annotated[bool, Option("--raw", help="Learn from untagged text (Baum-Welch).")] = False,
    rounds: Annotated[int, Option(min=1, max=100, help="Rounds of training on raw text.")] = 3,
    held_out: Annotated[
        int | None,
        Option(metavar="N", min=2, help="Leave every Nth document out, and print the accuracy on those."),
    ] = None,
    mistakes: Annotated[
        int, Option(metavar="N", min=0, help="With --held-out, list the N most frequent mistakes.")
    ] = 0,
) -> None:
    """Train the tagger of a pair's source language.

    To use the model, name its file under 'tagger' in that language's language.toml.
    """
    from trasllat.analysis.counts import write_counts
    from trasllat.assist.authoring.tagger_training import held_out_accuracy, train

    if mistakes and not held_out:
        raise click.BadParameter("it needs --held-out", param_hint="--mistakes")
    inputs = [path for path in (corpus, *(also or ()), frequencies) if path and path.is_file()]
    if model and model.is_file() and any(map(model.samefile, inputs)):
        raise error(Location(str(model)), "this is an input file; name another for the output")
    opened, text = open_pair(find_manifest(pair)), streams.read_input(corpus)
    counts = train(
        opened,
        *text,
        [streams.read_input(path) for path in also or ()],
        streams.read_input(frequencies) if frequencies else None,
        raw=raw,
        rounds=rounds,
        held_out=held_out or 0,
    )
    if model or not held_out:
        streams.write_output([write_counts(counts, credit)], model)
    if held_out:
        streams.write_output(held_out_accuracy(opened, counts, *text, held_out).report(mistakes))
