"""The words of the language. Each has a Catalan spelling, as in the paper, and an English one.

The tables map the English spelling, which the compiler uses, to the Catalan.
"""

DECLARATIONS = {
    "format": "format",
    "conventions": "convencions",
    "include": "inclou",
    "blank": "separa",
    "lemma": "lema",
    "lexform": "formlex",
    "tail": "cua",
    "category": "catlex",
    "attribute": "atribut",
    "state": "estat",
    "list": "llista",
    "macro": "macro",
    "rule": "regla",
    "detect": "detecta",
}
STATEMENTS = {
    "activate": "activa",
    "if": "si",
    "else": "altrament",
    "send": "envia",
    "write": "escriu",
    "for": "per",
    "drop": "descarta",
    "reject": "rebutja",
    "shift": "desplaça",
}
OPERATORS = {
    "and": "i",
    "or": "o",
    "not": "no",
    "in": "dins",
    "is": "es",
    "starts": "comença",
    "ends": "acaba",
    "contains": "conté",
    "caseless": "indistint",
}
FUNCTIONS = {
    "bare": "net",
    "upper": "majúscules",
    "lower": "minúscules",
    "capital": "inicial",
    "recase": "recaixa",
    "caseof": "caixade",
}
SIDES = {"source": "orig", "target": "meta"}
PARTS = {"lem": "lem", "head": "cap", "tail": "cua", "tags": "etiquetes", "lettercase": "caixa"}
"""What every word has without a declaration. A declared attribute of the same name takes precedence."""
WORDS = {"previous": "anterior"}

STREAM_DECLARATIONS = ("blank", "lemma", "lexform", "tail")
ARITY = dict.fromkeys(FUNCTIONS, 1) | {"recase": 2}

_UNACCENTED = str.maketrans("çéú", "ceu")


def spellings(*tables: dict[str, str]) -> dict[str, str]:
    """Every accepted spelling, with the English one that it stands for. Accents may be left out."""
    return {
        spelling: english
        for table in tables
        for english, catalan in table.items()
        for spelling in (english, catalan, catalan.translate(_UNACCENTED))
    }


KEYWORDS = spellings(DECLARATIONS, STATEMENTS, OPERATORS, FUNCTIONS, SIDES) | {"és": "is"}
PART_NAMES = spellings(PARTS)
WORD_NAMES = spellings(WORDS)
