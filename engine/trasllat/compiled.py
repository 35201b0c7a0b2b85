"""Loads the hot modules as machine code, if installing compiled them (packaging/compile_engine.py).

They are used only while they match their source, all or none, so an edit to one takes effect at once.
TRASLLAT_PLAIN=1 runs the source regardless, as a debugger or a profiler needs.
"""

# ruff: noqa: PTH118, PTH120, PTH123 (this runs before anything else, and pathlib is slow to import)

import os
import sys
import zlib
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec

_HOT = {
    "text": "blanks case exact expressions forms literals memo placeholders words",
    "formats": "plain",
    "lexicon": "shelf transducer",
    "lexicon.lttoolbox": "bin_file forms rewriting scanner symbols walk",
    "analysis": "analyser fragmenter guesser hmm_tagger hmm_words lattice letter_analyser markov names slips "
    "tagger tagset tokeniser transitions",
    "transfer": "bilingual letter_bilingual selection",
    "transfer.morphtrans": "action_parser apertium_runtime apertium_text automaton checker codegen cursor "
    "output parser parts probe replay runtime scanner sending symbols",
    "generation": "generator letter_generator letter_postgenerator opening_marks "
    "postgenerator spelling_rules",
}
MODULES = [f"trasllat.{package}.{name}" for package, names in _HOT.items() for name in names.split()]
LIBRARY = "trasllat__mypyc"
"""Has the code of them all."""
_ENGINE = os.path.dirname(os.path.dirname(__file__))
FOLDER = os.path.join(_ENGINE, "trasllat", "_compiled")
STAMP = os.path.join(FOLDER, "fingerprint.txt")


def fingerprint() -> str:
    checksum = 0
    for name in MODULES:
        with open(os.path.join(_ENGINE, *name.split(".")) + ".py", "rb", buffering=0) as source:
            checksum = zlib.crc32(source.read(), checksum)
    return f"{EXTENSION_SUFFIXES[0]} {checksum:08x}"


def is_fresh() -> bool:
    try:
        with open(STAMP, "rb") as stamp:
            return stamp.read() == fingerprint().encode()
    except OSError:
        return False


class _Finder:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name != LIBRARY and name not in MODULES:
            return None
        file = os.path.join(FOLDER, name + EXTENSION_SUFFIXES[0])
        return ModuleSpec(name, ExtensionFileLoader(name, file), origin=file)


def in_use() -> bool:
    return any(isinstance(finder, _Finder) for finder in sys.meta_path)


def use_if_fresh() -> None:
    if not os.environ.get("TRASLLAT_PLAIN") and is_fresh():
        sys.meta_path.insert(0, _Finder())
