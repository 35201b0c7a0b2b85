"""Gathers the words by which a glossary's header may name its columns and the pair's languages."""

import tomllib
from contextlib import suppress

from trasllat.lexicon.glossary_headings import HeadingReader, words_of
from trasllat.pipeline.cache import cached
from trasllat.pipeline.language import Language
from trasllat.pipeline.sources import BUNDLED
from trasllat.text.files import read_text
from trasllat.text.language_tags import primary_language

_Table = dict[str, str]


def heading_reader(source: Language, target: Language) -> HeadingReader:
    """The tables are cached, because the libraries that they come from are slow to load."""
    data = read_text(BUNDLED / "column_headings.toml")
    own = [(each.code, each.name, each.locale.tag or each.code) for each in (source, target)]
    tables = cached("headings", [data.encode(), repr(own).encode()], lambda: _tables(data, own))
    return HeadingReader(({source.code, source.name.lower()}, {target.code, target.name.lower()}), *tables)


def _tables(data: str, own: list[tuple[str, str, str]]) -> tuple[tuple[str, ...], _Table, _Table, _Table]:
    """The last four fields of a `HeadingReader`. `own` has the code, name and tag of each language."""
    from babel import Locale, UnknownLocaleError
    from langcodes import Language as Tag

    listed = tomllib.loads(data)
    pair = tuple(primary_language(tag) for _, _, tag in own)
    # Small languages have names such as "Ido" and "Ga" that are likelier to be something else in a header.
    common = {code for code in map(str, Locale("en").languages) if len(code) == 2} | set(pair)
    names: _Table = {}
    for locale in [*listed["names-in"], *pair]:
        with suppress(UnknownLocaleError, ValueError):
            for tag, name in Locale.parse(locale).languages.items():
                if (language := tag.partition("_")[0]) in common and len(name) > 3:
                    names[_key(name)] = language
    names |= {_key(name): tag for tag, others in listed["languages"].items() for name in others}
    codes = {code: primary_language(code) for code in common}
    for code in common:
        with suppress(LookupError, ValueError):
            codes |= {Tag.get(code).to_alpha3(variant): codes[code] for variant in "TB"}
    for (code, name, _), language in zip(own, pair, strict=True):
        codes[_key(code)] = language
        if name != code:
            names[_key(name)] = language
    meanings = {_key(word): meaning for meaning, words in listed["words"].items() for word in words}
    return pair, names, codes, meanings


def _key(name: str) -> str:
    return " ".join(words_of(name))
