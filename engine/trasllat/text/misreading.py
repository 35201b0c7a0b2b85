"""How unlikely it is that a person wrote some characters, which tells a right decoding from a wrong one.

A cost is roughly a negative logarithm of a probability: 0 for a word of the lexicon, 3 for an unknown word,
and more for what no language writes, such as a sign or a capital in the middle of a word.
"""

import re
from collections.abc import Callable
from itertools import pairwise
from unicodedata import category, name

IsKnown = Callable[[str], bool]
"""Whether the lexicon of the text's language has this word."""

UNKNOWN_WORD = 3.0
_UNKNOWN_NAME = 2.0
_MISPLACED = 4.0
_IMPOSSIBLE = 12.0
_LETTERS = {"áéíóúñüçàèòïãõâêôöä": 0.5, "ëìîùûåæøßšžčćłşğıőűřěńśżęąý": 1.5}
_RARE_LETTER = 2.5
_SIGNS = {"’“”«»–—…¿¡€·°ºª\xa0": 1.0, "‘•£©®§´²³½¼¾±×™„\xad": 2.0}
_RARE_SIGN = 4.0
_INSIDE_WORDS = "’´·\xad\xa0"
_BETWEEN_WORDS = "–—…"
_OPENING = "“‘«¿¡„£§•"
_CLOSING = "”»®™²³ºª"
_ELIDED_LETTER = re.compile(r"\b[A-Za-z](?=’\w)|(?<=\w\w’)[A-Za-z]\b")
_WORD = re.compile(r"[^\W\d_ªº²³¹¼½¾ˆˇµƒ]+")


def cost_of(text: str, is_known: IsKnown) -> float:
    """The cost of a few characters around one that is not ASCII."""
    cost = sum(_word_cost(word, is_known) for word in _WORD.findall(_ELIDED_LETTER.sub("", text)))
    for index, character in enumerate(text):
        before, after = text[index - 1 : index], text[index + 1 : index + 2]
        # A row of one sign is a rule or a border, and is no less likely than the sign alone.
        if not character.isascii() and not _WORD.match(character) and character != before:
            cost += _sign_cost(character, bool(_WORD.match(before)), bool(_WORD.match(after)))
            cost += character in _INSIDE_WORDS and before.isalpha() and not after
    return cost


def has_known_accent(text: str, is_known: IsKnown) -> bool:
    """Whether the lexicon has a word of `text` that is not ASCII."""
    return any(len(word) > 2 and not word.isascii() and is_known(word) for word in _WORD.findall(text))


def _word_cost(word: str, is_known: IsKnown) -> float:
    if len(word) == 1:  # any letter may be an initial or a label, so the lexicon proves nothing
        return 1.0 if word.isascii() else 1.5 + _letter_cost(word)
    pairs = [(a, b) for a, b in pairwise(word) if not (a + b).isascii()]
    capitals = sum(a.islower() and b.isupper() for a, b in pairs)
    capitals += not word[:2].isascii() and word[:2].isupper() and word[2:].islower()
    if not capitals and is_known(word):
        return 0.0
    scripts = sum(_script(a) != _script(b) for a, b in pairs)
    latin = [not letter.isascii() and _script(letter) == "LATIN" for letter in word]
    clusters = sum(all(latin[index : index + 3]) for index in range(len(word) - 2))
    return (
        (_UNKNOWN_NAME if word[0].isupper() else UNKNOWN_WORD)
        + sum(_letter_cost(letter) for letter in word if not letter.isascii())
        + _MISPLACED * (capitals + scripts + clusters)
    )


def _letter_cost(letter: str) -> float:
    if _script(letter) != "LATIN":
        return 1.0
    return next((cost for letters, cost in _LETTERS.items() if letter.lower() in letters), _RARE_LETTER)


def _script(letter: str) -> str:
    return name(letter, "").partition(" ")[0]


def _sign_cost(sign: str, after_letter: bool, before_letter: bool) -> float:
    if sign == "\ufffd" or category(sign) == "Cc":
        return _IMPOSSIBLE
    cost = next((cost for signs, cost in _SIGNS.items() if sign in signs), _RARE_SIGN)
    if sign in _INSIDE_WORDS:
        return cost
    if after_letter and before_letter:
        return cost + (1.5 if sign in _BETWEEN_WORDS else _MISPLACED)
    wrong_side = sign in _OPENING if after_letter else before_letter and sign in _CLOSING
    return cost + 3.0 * (wrong_side or (cost == _RARE_SIGN and (after_letter or before_letter)))
