"""A unit as the JSON record that a job's file holds.

Jobs that were saved earlier must keep opening, so a new field of a record needs a default.
"""

import json
from dataclasses import asdict
from typing import Any, get_args

from trasllat.assist.jobs.throughout import DocumentChoice
from trasllat.assist.jobs.unit import Origin, State, Unit
from trasllat.formats.inline import Formatted, Inline
from trasllat.formats.skeleton import Paragraph
from trasllat.text.choices import Choice

_LISTS = ("kept", "choices", "awaited")


def record_of(unit: Unit, paragraph: int) -> str:
    """`paragraph` is the number of the unit's paragraph. A draft is left out, since it is made again."""
    record: dict[str, object] = {"paragraph": paragraph, "original": unit.original, "source": unit.source}
    record |= {key: list(map(asdict, own)) for key in _LISTS if (own := getattr(unit, key))}
    record |= {
        key: own for key in ("prefilled", "exported", "unsure", "score") if (own := getattr(unit, key))
    }
    if unit.state != "draft":
        record |= {
            key: getattr(unit, key) for key in ("target", "state", "origin", "machine", "raw", "pending")
        }
    return json.dumps(record, separators=(",", ":"))


def unit_from(record: dict[str, Any], paragraph: Paragraph) -> Unit:
    """Raises `ValueError`, `TypeError` or `LookupError` if the record is not one that `record_of` wrote."""
    fields = {key: value for key, value in record.items() if key != "paragraph"}
    for key in fields.keys() & {"original", "source", "target"}:
        text, inlines = fields[key]
        fields[key] = Formatted(str(text), tuple(Inline(*inline) for inline in inlines))
        if not all(0 <= code < len(paragraph.codes) for _, _, code in inlines):
            raise ValueError
    for key in fields.keys() & {"kept", "choices"}:
        fields[key] = tuple(Choice(**choice) for choice in fields[key])
    fields["exported"] = tuple(map(str, fields.get("exported", ())))
    fields["unsure"] = tuple(map(int, fields.get("unsure", ())))
    fields["awaited"] = tuple(map(_document_choice, fields.get("awaited", ())))
    unit = Unit(paragraph, **fields)
    if unit.state not in get_args(State) or unit.origin not in get_args(Origin):
        raise ValueError
    return unit


def _document_choice(record: dict[str, Any]) -> DocumentChoice:
    replaced = tuple(Choice(**choice) for choice in record["replaced"])
    fields: dict[str, Any] = {**record, "choice": Choice(**record["choice"]), "replaced": replaced}
    return DocumentChoice(**fields)
