from enum import StrEnum
from pathlib import Path
from typing import Annotated

import click

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option


class Job(StrEnum):
    analyse = "analyse"
    bilingual = "bilingual"
    generate = "generate"
    postgenerate = "postgenerate"


def _variant(attribute: str) -> Option:
    return Option(
        f"--{attribute}", metavar="NAME", help=f"Use a .dix file's entries with this '{attribute}'."
    )


def lookup(
    job: Annotated[Job, Argument(metavar="analyse|bilingual|generate|postgenerate")],
    dictionary: Annotated[
        str, Argument(metavar="DICT", help="A .dix or .bin file, a lexicon table, or a pair.")
    ],
    source: streams.Input = None,
    target: streams.Output = None,
    no_marks: streams.NoMarks = False,
    case_sensitive: Annotated[bool, Option("-c", "--case-sensitive", help="Match capitals exactly.")] = False,
    dictionary_case: Annotated[
        bool, Option("-w", "--dictionary-case", help="Spell as the entry does.")
    ] = False,
    compounds: Annotated[bool, Option("-e", "--compounds", help="Try unknown words as compounds.")] = False,
    weights: Annotated[bool, Option("-W", "--show-weights", help="Show each result's weight.")] = False,
    most: Annotated[int, Option("-N", "--analyses", min=0, help="Keep this many results; 0 for all.")] = 0,
    classes: Annotated[int, Option("-L", "--weight-classes", min=0, help="Keep this many weights.")] = 0,
    reverse: Annotated[bool, Option("--reverse", help="Read a .dix file the other way.")] = False,
    acx: Annotated[Path | None, Option(metavar="FILE", help="Equivalent characters for a .dix file.")] = None,
    alt: Annotated[str, _variant("alt")] = "",
    v: Annotated[str, _variant("v")] = "",
    vl: Annotated[str, _variant("vl")] = "",
    vr: Annotated[str, _variant("vr")] = "",
    encoding: streams.Encoding = None,
) -> None:
    """Use one dictionary as a filter, as lt-proc does."""
    from trasllat.apertium.lookup import look_up, look_up_in_pair, open_dictionary
    from trasllat.lexicon.lttoolbox.dix_file import Variant
    from trasllat.lexicon.lttoolbox.walk import Lookup
    from trasllat.pipeline.standalone import names_pair

    options = Lookup(case_sensitive, dictionary_case, False, compounds, most, classes, weights)
    variant = Variant(alt, v, vl, vr)
    if names_pair(dictionary):
        if any((*options, *variant, reverse, acx)):
            raise click.BadParameter("a pair has its own settings; these options are for a dictionary file")
        pieces = look_up_in_pair(job, dictionary, *streams.read_input(source, encoding), not no_marks)
    else:
        automaton = open_dictionary(job, Path(dictionary), reverse, variant, acx)
        pieces = look_up(job, automaton, options, *streams.read_input(source, encoding), not no_marks)
    streams.write_output(pieces, target, source)
