from pathlib import Path
from typing import Annotated

import click

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option
from trasllat.pipeline.manifest import find_manifest


def new(
    folder: Annotated[Path, Argument(metavar="FOLDER", help="A new or empty folder, such as eng-ita.")],
    source: Annotated[str, Option(help="A language code. Default: from the folder's name.")] = "",
    target: Annotated[str, Option(help="A language code. Default: from the folder's name.")] = "",
    empty: Annotated[bool, Option("--empty", help="Leave out the example words and rule.")] = False,
    copy: Annotated[str, Option(metavar="PAIR", help="Copy this pair, with all its files.")] = "",
) -> None:
    """Start a pair from a working template, or as a copy of another. Prints its manifest's path."""
    from trasllat.assist.authoring.new_pair import copy_pair, start_pair

    if copy and (source or target or empty):
        raise click.BadParameter("a copy keeps its languages and its contents", param_hint="--copy")
    codes = folder.resolve().name.split("-")
    if not copy and not (source and target) and len(codes) != 2:
        raise click.BadParameter("name it like eng-ita, or give --source and --target", param_hint="FOLDER")
    if copy:
        manifest = copy_pair(folder, find_manifest(copy))
    else:
        manifest = start_pair(folder, source or codes[0], target or codes[1], empty)
    streams.write_output([f"{manifest}\n"])
