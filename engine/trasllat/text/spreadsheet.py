"""Cells that stay text when a spreadsheet opens the table, and saves it again.

A spreadsheet runs a cell such as `=1+1`, and rewrites `007`, `1/2` and `true` as a number, a date and a truth
value. With an apostrophe before it, such a cell is text to every spreadsheet, and is saved unchanged.
"""

import re

# These are the words that spreadsheets know in the languages of Trasllat's interface.
_TRUTH_VALUE = "true|false|verdadero|falso|cert|fals"
_MONTH = "jan|ene|gen|feb|mar|a[pb]r|ma[yi]|ju[nl]|aug|ago|se[pt]|oct|nov|de[cs]|dic"
_CONVERTED = (
    rf"(?is)'*+(?:[=+@-].*|{_TRUTH_VALUE}"
    # A number of two digits is saved as it was. Left bare, it cannot be confused with a year such as '90.
    r"|(?![1-9]\d$)(?=\D*\d)"
    rf"(?:[\d\s.,:/%()$€£¥+-]|(?:{_MONTH})[^\W\d]*|de\b|(?<=\d)[et](?=[\d+-])|(?<=[\d ])[ap]\.?\s?m\b)++)"
)


def protected(text: str) -> str:
    """The cell to write for `text`. `unprotected` gives the same text back."""
    return "'" + text if re.fullmatch(_CONVERTED, text) else text


def unprotected(cell: str) -> str:
    """The text that a cell stands for. An apostrophe that protects nothing, as in `'s`, is part of it."""
    return cell[1:] if cell.startswith("'") and re.fullmatch(_CONVERTED, cell[1:]) else cell


def written_cell(text: str, delimiter: str) -> str:
    """The protected cell, in quotation marks where it needs them.

    A spreadsheet may also split at a delimiter that is not the file's, and would then convert what follows.
    """
    first, *others = re.split("[;,]", text)
    needs_quotes = delimiter in text or '"' in text or any(protected(part) != part for part in others)
    needs_quotes |= bool(others) and protected(first) != first
    return '"' + protected(text).replace('"', '""') + '"' if needs_quotes else protected(text)
