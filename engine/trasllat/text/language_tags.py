"""Language tags as other programs write them: `es`, `spa`, `es_ES`, `ca-ES-valencia`, `ca@valencia`."""

import re
from functools import lru_cache

_SUBTAG_END = re.compile(r"[-_@.]")
_NO_LANGUAGE = frozenset({"", "x", "i", "und", "zxx", "mul", "mis"})


@lru_cache(maxsize=1024)
def primary_language(tag: str) -> str:
    """The shortest standard code of the language that `tag` names, such as `es` for `SPA-mx`.

    It is empty for a tag that names no language, such as `und` or `x-none`. A code that no standard has is
    returned in lower case, since a linguist's own language may have none.
    """
    code = _SUBTAG_END.split(tag.strip().lower(), maxsplit=1)[0]
    if code in _NO_LANGUAGE:
        return ""
    if len(code) not in (2, 3) or not (code.isascii() and code.isalpha()):
        return code
    from langcodes import Language

    return Language.get(code).language or ""


def same_language(one: str, other: str) -> bool:
    """Whether two tags name one language. Regions, varieties and letter case do not count."""
    return bool(language := primary_language(one)) and language == primary_language(other)


@lru_cache(maxsize=64)
def standard_tag(code: str) -> str:
    """The tag for a pair's language code, such as `en` for `eng`. It is empty if no standard has the code."""
    from langcodes import tag_is_valid

    language = primary_language(code)
    return language if len(language) in (2, 3) and tag_is_valid(language) else ""
