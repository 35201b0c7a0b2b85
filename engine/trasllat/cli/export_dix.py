from pathlib import Path
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair


def export_dix(
    pair: streams.PairName,
    folder: Annotated[Path, Argument(metavar="[DIR]", help="Default: the current folder.")] = Path(),
) -> None:
    """Write a pair's three dictionaries as Apertium's .dix files, and list them."""
    from trasllat.apertium.export import export_pair

    streams.write_output(f"{path}\n" for path in export_pair(open_pair(find_manifest(pair)), folder))
