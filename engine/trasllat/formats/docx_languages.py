"""The language marks of a Word document. A run has its own, or its style's, or the document's default."""

import re

from trasllat.formats.skeleton import LanguageMark
from trasllat.formats.survey import Survey

_SETTING = re.compile(r"""(<(?:\w+:)?(?:lang|themeFontLang)\s(?:[^<>]*?\s)?(?:\w+:)?val=["'])([^"']*)""")
_STYLE = re.compile(r"<(?:\w+:)?style\s([^<>]*)(?<!/)>(.*?)(?=</?(?:\w+:)?style[\s>]|\Z)", re.DOTALL)


def _value(markup: str, element: str) -> str:
    """The value of the first such element. Former properties, which tracked changes record, do not count."""
    present = re.split(r"<(?:\w+:)?rPrChange\b", markup, maxsplit=1)[0]
    found = re.search(rf"""<(?:\w+:)?{element}\s(?:[^<>]*?\s)?(?:\w+:)?val=["']([^"']*)""", present)
    return found[1] if found else ""


class Languages:
    def __init__(self, styles: str, survey: Survey) -> None:
        """`styles` is the text of the part that defines the styles."""
        self._survey = survey
        self._default = _value(styles[: max(0, styles.rfind("docDefaults>"))], "lang")
        self._styles: dict[str, tuple[str, str]] = {}
        """The language and the parent of each style, except the one that paragraphs have by default."""
        self._marks: dict[tuple[str, str], LanguageMark] = {}
        for attributes, body in _STYLE.findall(styles):
            name = re.search(r"""styleId=["']([^"']*)""", attributes)
            if re.search(r"""default=["'](?:1|true|on)""", attributes) and "paragraph" in attributes:
                self._default = _value(body, "lang") or self._default
            elif name:
                self._styles[name[1]] = _value(body, "lang"), _value(body, "basedOn")

    def mark(self, properties: str, paragraph_style: str) -> LanguageMark:
        """The mark of a run that has these `properties`."""
        key = properties, paragraph_style
        if key not in self._marks:
            tag = _value(properties, "lang") or self._of_style(_value(properties, "rStyle"))
            tag = tag or self._of_style(paragraph_style)
            self._marks[key] = LanguageMark(tag or self._default, is_default=not tag)
        return self._marks[key]

    def _of_style(self, name: str) -> str:
        seen = set()
        tag = ""
        while not tag and name in self._styles and name not in seen:
            seen.add(name)
            tag, name = self._styles[name]
        return tag

    def without_source_tags(self, properties: str) -> str:
        """Runs that differ only in the region of the source language are the same once translated."""
        request = self._survey.request
        if not request.changes_language or "lang" not in properties:
            return properties
        return _SETTING.sub(
            lambda match: match[1] if request.source.names(match[2]) else match[0], properties
        )

    def changed(self, text: str, has_defaults: bool) -> str:
        """The text of a part, with the target's tag for the marks of the text that is translated."""
        target = "-".join(filter(None, self._survey.request.target))

        def change(match: re.Match[str]) -> str:
            return match[1] + target if self._survey.becomes_target(match[2], has_defaults) else match[0]

        return _SETTING.sub(change, text)
