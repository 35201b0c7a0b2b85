"""What one cell of a glossary's header says about its column: `es-ES`, `Castellà`, `Definición (es)`."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple
from unicodedata import combining, normalize

SOURCE, TARGET, THIRD_LANGUAGE = 0, 1, 2
_LONGEST_HEADING = 80
_MOST_WORDS_IN_A_NAME = 3


class Heading(NamedTuple):
    kind: Literal["term", "paradigm", "sense", "note", "unknown"] = "unknown"
    language: int | None = None
    """`SOURCE`, `TARGET` or `THIRD_LANGUAGE`, if it names a language."""
    role: int | None = None
    """`SOURCE` or `TARGET`, if it has a word such as "source" or "translation"."""
    is_exact: bool = False
    """Whether every word of it was understood."""
    words: tuple[str, ...] = ()
    """Its words, and the variety that any of them names."""

    @property
    def side(self) -> int | None:
        return self.role if self.language is None else self.language


def words_of(text: str) -> list[str]:
    """Without capitals and accents. `term_ca` and `termCa` are two words each."""
    letters = normalize("NFKD", re.sub("(?<=[a-z])(?=[A-Z])", " ", text).lower())
    return re.findall(r"[^\W\d_]+", "".join(letter for letter in letters if not combining(letter)))


@dataclass
class HeadingReader:
    """The keys of its tables are written as `words_of` gives them, joined by spaces."""

    own_names: tuple[set[str], set[str]]
    """The codes and names that the pair's own files give to its two languages, in lower case."""
    languages: tuple[str, str]
    """The pair's languages, by the tags that `names` and `codes` give."""
    names: dict[str, str]
    codes: dict[str, str]
    meanings: dict[str, str]
    """Whether a word means "source", "target", "term" or "note", or is a "filler"."""

    def read(self, cell: str) -> Heading:
        name = cell.lower().removesuffix(" paradigm")
        for side in (SOURCE, TARGET):
            if name in self.own_names[side]:
                return Heading("term" if name == cell.lower() else "paradigm", side, None, True)
        if cell.lower() == "sense":
            return Heading("sense", is_exact=True)
        if len(cell) > _LONGEST_HEADING:
            return Heading()
        words = words_of(cell)
        tags, others = self._named_languages(words)
        if not tags:
            tags, others = self._coded_language(words)
        # In "Spanish (Latin America)", what is in brackets only qualifies the language.
        leading = self._named_languages(words_of(cell.partition("(")[0]))[0]
        languages = {self._side_of(tag) for tag in leading or tags}
        meanings = {self.meanings.get(word, "paradigm" if word == "paradigm" else "") for word in others}
        if len(languages) > 1 or not (tags or meanings - {"", "filler"}):
            return Heading()
        is_exact = "" not in meanings or (len(meanings) == 1 and bool(re.fullmatch(r"\S+ ?\(.*\)", cell)))
        return Heading(
            "note" if "note" in meanings else "paradigm" if "paradigm" in meanings else "term",
            next(iter(languages), None),
            TARGET if "target" in meanings else SOURCE if "source" in meanings else None,
            is_exact,
            (*words, *(tag.partition("-")[2] for tag in tags if "-" in tag)),
        )

    def _side_of(self, tag: str) -> int:
        language = tag.partition("-")[0]
        return self.languages.index(language) if language in self.languages else THIRD_LANGUAGE

    def _named_languages(self, words: list[str]) -> tuple[list[str], list[str]]:
        """The tags of the languages that are named, and the other words, less any code such as a region's."""
        tags, others, start = [], [], 0
        while start < len(words):
            sizes = range(min(_MOST_WORDS_IN_A_NAME, len(words) - start), 0, -1)
            name = next(
                (n for size in sizes if (n := " ".join(words[start : start + size])) in self.names), ""
            )
            if name and name not in self.meanings:
                tags.append(self.names[name])
                start += name.count(" ") + 1
            else:
                others.append(words[start])
                start += 1
        return tags, [word for word in others if word in self.meanings or word not in self.codes]

    def _coded_language(self, words: list[str]) -> tuple[list[str], list[str]]:
        """The first code is the language, and a region or a variety may follow it, as in `ca-ES-valencia`."""
        for index, word in enumerate(words):
            following = words[index + 1] if index + 1 < len(words) else ""
            meaning = self.meanings.get(word)
            # In "Término en ES", `en` is a preposition. Nor is `ID` Indonesian, or `No` Norwegian.
            is_plain_word = following in self.codes and index > 0 if meaning == "filler" else bool(meaning)
            if word in self.codes and not is_plain_word:
                rest = words[index + 1 + (len(following) == 2) :]
                return [self.codes[word]], words[:index] + rest
        return [], words
