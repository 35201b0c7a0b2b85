from pathlib import Path
from typing import Annotated

import typer

from trasllat.cli import streams
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair


def train_tagger(
    pair: streams.PairName,
    corpus: Annotated[
        Path, typer.Argument(metavar="CORPUS", help="CoNLL-U, or a stream of ^surface/reading$.")
    ],
    model: Annotated[Path | None, typer.Option("-o", "--output", help="Default: standard output.")] = None,
    credit: Annotated[str, typer.Option(help="A note on the corpus, for the head of the model.")] = "",
    also: Annotated[list[Path] | None, typer.Option(help="A further tagged corpus. May be repeated.")] = None,
    frequencies: Annotated[
        Path | None, typer.Option(help="Words with their general frequencies, one to a line.")
    ] = None,
) -> None:
    """Train the tagger of a pair's source language.

    To use the model, name its file under 'tagger' in that language's language.toml.
    """
    from trasllat.analysis.counts import write_counts
    from trasllat.assist.tagger_training import train

    counts = train(
        open_pair(find_manifest(pair)),
        *streams.read_input(corpus),
        [streams.read_input(path) for path in also or ()],
        streams.read_input(frequencies) if frequencies else None,
    )
    streams.write_output([write_counts(counts, credit)], model, corpus)
