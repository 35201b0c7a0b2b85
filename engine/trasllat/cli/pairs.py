from trasllat.cli import streams
from trasllat.pipeline.manifest import bundled_pairs, read_manifest


def pairs() -> None:
    """List the bundled pairs, and your own copies of them."""
    from trasllat.pipeline.own_copy import own_copies

    lines = [f"{name}\t{read_manifest(path).title}\n" for name, path in bundled_pairs().items()]
    streams.write_output(lines + [f"{path}\tyour copy of {name}\n" for name, path in own_copies().items()])
