"""The language marks of an RTF document, which are Windows language identifiers."""

from locale import windows_locale

from trasllat.formats.rtf_tokens import Group, parse
from trasllat.formats.rtf_words import Formatting
from trasllat.formats.skeleton import LanguageMark, Locale
from trasllat.formats.survey import Survey

_SETTINGS = {"deflang", "lang", "langnp"}


class Languages:
    def __init__(self, document: Group, survey: Survey) -> None:
        self._survey = survey
        # Writers repeat the default on every paragraph, and some state it only in their first style.
        stated = [item for item in document.items if not isinstance(item, Group) and item.name == "deflang"]
        sheets = (item for item in document.items if isinstance(item, Group) and item.name == "stylesheet")
        stated += [token for sheet in sheets for token in sheet.tokens() if token.name == "lang"]
        self._default = stated[0].number if stated else None

    def mark(self, formatting: Formatting) -> LanguageMark:
        number = dict(formatting).get("lang", self._default)
        return LanguageMark(_tag(number), is_default=number == self._default)

    def changed(self, source: str) -> str:
        """The document, with the target's identifier for the marks of the text that is translated."""
        request = self._survey.request
        new = _identifier(request.target)
        if not (new and request.changes_language):
            return source
        pieces = []
        position = 0
        for name, number, start, end in parse(source, request.name).tokens():
            if name in _SETTINGS and self._survey.becomes_target(_tag(number), number == self._default):
                pieces += [source[position:start], f"\\{name}{new}", " " if source[end - 1] == " " else ""]
                position = end
        return "".join(pieces) + source[position:]


def _tag(identifier: int | None) -> str:
    return windows_locale.get(identifier or 0, "").replace("_", "-")


def _identifier(locale: Locale) -> int | None:
    known = [
        (name != "_".join(locale), number) for number, name in windows_locale.items() if locale.names(name)
    ]
    return min(known)[1] if known else None
