"""The `trasllat` command. Each subcommand has a module of its own."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from trasllat.cli import (
    check,
    convert_patterns,
    evaluate,
    export_dix,
    import_apertium,
    lookup,
    new,
    pairs,
    serve,
    style,
    testbed,
    trace,
    train_tagger,
    transfer,
    translate,
)
from trasllat.text.diagnostics import TrasllatError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _command in (
    translate.translate,
    trace.trace,
    transfer.transfer,
    lookup.lookup,
    check.check,
    testbed.test,
    evaluate.evaluate,
    style.style,
    new.new,
    pairs.pairs,
    train_tagger.train_tagger,
    export_dix.export_dix,
    import_apertium.import_apertium,
    convert_patterns.convert_patterns,
    serve.serve,
):
    app.command()(_command)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"trasllat {version('trasllat')}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Rule-based machine translation. PAIR is a bundled name, such as spa-cat, or the path of a manifest."""


def main() -> None:
    # Translation makes many short-lived objects and no cycles; the collector's default pace costs a fifth.
    gc.set_threshold(200_000, 50, 100)
    # So does its last walk through the dictionaries, when the process is about to end anyway.
    atexit.register(gc.freeze)
    try:
        app(prog_name="trasllat")
    except TrasllatError as failure:
        print(failure, file=sys.stderr)
        sys.exit(1)
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
