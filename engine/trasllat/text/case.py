"""Letter case as a value that can be taken from one word and given to another."""

from typing import Final

LOWER: Final = "aa"
CAPITAL: Final = "Aa"
UPPER: Final = "AA"


def case_of(text: str) -> str:
    """A lone capital letter counts as CAPITAL: only its context could make it UPPER."""
    if text.islower():
        return LOWER
    if text.isupper() and sum(letter.isupper() for letter in text) > 1:
        return UPPER
    for letter in text:
        if letter.isalnum():
            return CAPITAL if letter.isupper() else LOWER
    return LOWER


def capitalise(text: str) -> str:
    for index, letter in enumerate(text):
        if letter.isalnum():
            return text[:index] + letter.title() + text[index + 1 :]
    return text


def raise_case(case: str, text: str) -> str:
    """Give `text` at least the capitals of `case`. Those that it has are kept."""
    if case == UPPER:
        return text.upper()
    return capitalise(text) if case == CAPITAL else text


def is_wordlike(text: str) -> bool:
    """False for punctuation and symbols."""
    return text.isalnum() or any(letter.isalnum() for letter in text)
