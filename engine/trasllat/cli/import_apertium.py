from pathlib import Path
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option


def import_apertium(
    mode: Annotated[
        str,
        Argument(metavar="MODE", help="An installed mode (es-pt), a .mode file, or CHECKOUT/MODE."),
    ],
    folder: Annotated[Path, Argument(metavar="DIR")],
    checkout: Annotated[
        Path | None,
        Option("-d", "--source", metavar="CHECKOUT", help="A source folder with modes.xml."),
    ] = None,
    force: Annotated[bool, Option("--force", help="Replace files in DIR that differ.")] = False,
) -> None:
    """Import an Apertium pair: write DIR/MODE.toml, and copy or convert its files."""
    from trasllat.apertium.importer import import_mode
    from trasllat.apertium.modes import find_mode

    imported = import_mode(find_mode(mode, checkout), folder, force)
    streams.write_output(f"{line}\n" for line in [str(imported.manifest), *imported.summary])
    streams.report(imported.warnings)
