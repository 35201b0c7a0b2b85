"""The language marks of an OpenDocument text. Only styles have them, and a style inherits its parent's."""

import re
from collections.abc import Sequence

from trasllat.formats.skeleton import LanguageMark
from trasllat.formats.survey import Survey
from trasllat.formats.xml_parts import Part, attribute

_STYLE = re.compile(r"<style:(default-)?style\s[^<>]*>")
_SETTING = re.compile(r"""<[\w:-]+\s[^<>]*?\bfo:language="([^"]*)"[^<>]*>""")
_BASE_STYLE = "Standard"


class Languages:
    def __init__(self, parts: Sequence[Part], survey: Survey) -> None:
        """The styles of earlier `parts` hide those of the same name in later ones."""
        self._survey = survey
        self._styles: dict[tuple[str, str], tuple[str, str]] = {}
        """The language and the parent of each style, by its family and name. A default has no name."""
        for part in reversed(parts):
            for style in _STYLE.finditer(part.text):
                tag = style[0]
                end = (
                    -1
                    if tag.endswith("/>")
                    else part.text.find(f"</style:{style[1] or ''}style>", style.end())
                )
                setting = _SETTING.search(part.text, style.end(), max(end, 0))
                key = attribute(tag, "style:family"), attribute(tag, "style:name")
                self._styles[key] = setting[1] if setting else "", attribute(tag, "style:parent-style-name")

    def mark(self, family: str, name: str, around: LanguageMark | None = None) -> LanguageMark:
        """The mark of text that has this style, or else the mark `around` it, or else the default."""
        seen = {""}
        while name not in seen and (family, name) in self._styles:
            seen.add(name)
            tag, parent = self._styles[family, name]
            if tag:
                return LanguageMark(tag, is_default=name == _BASE_STYLE)
            name = parent
        return around or LanguageMark(self._styles.get(("paragraph", ""), ("", ""))[0], is_default=True)

    def changed(self, part: Part, text: str) -> str:
        """The `text` of a part, with the target's tag for the marks of the text that is translated."""
        survey = self._survey
        tag, region = survey.request.target

        def change(match: re.Match[str]) -> str:
            if not survey.becomes_target(match[1], part.name != "content.xml"):
                return match[0]
            rest = re.sub(r'\s(?:fo:country|fo:script|style:rfc-language-tag)="[^"]*"', "", match[0])
            return rest.replace(
                f'fo:language="{match[1]}"', f'fo:language="{tag}" fo:country="{region or "none"}"'
            )

        if not survey.request.changes_language:
            return text
        text = re.sub(r"(?<=<dc:language>)[^<]*", "-".join(filter(None, (tag, region))), text)
        return _SETTING.sub(change, text)
