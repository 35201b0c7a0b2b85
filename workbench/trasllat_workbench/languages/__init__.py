"""The language of the interface. `packaging/refresh_translations.py` keeps the Linguist files here."""

import re
from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

FOLDER = Path(__file__).parent
SOURCE = "en"
NAMES = {"ca": "Català", SOURCE: "English", "es": "Español"}
"""Each in its own language, so that a user who is lost in another can find it."""


def localised(text: str) -> str:
    """A pair's title or a language's name, with the names of the bundled languages in the interface's."""
    names = {
        "Basque": QCoreApplication.translate("Languages", "Basque"),
        "Catalan": QCoreApplication.translate("Languages", "Catalan"),
        "English": QCoreApplication.translate("Languages", "English"),
        "Hungarian": QCoreApplication.translate("Languages", "Hungarian"),
        "Spanish": QCoreApplication.translate("Languages", "Spanish"),
        "starter": QCoreApplication.translate("Languages", "starter"),
    }
    return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), text)


def language_name(name: str) -> str:
    """An imported or new pair has only codes for its languages."""
    language = QLocale.codeToLanguage(name)
    is_code = name.islower() and language != QLocale.Language.AnyLanguage
    return localised(QLocale.languageToString(language) if is_code else name)


def choose(preference: str, system: Iterable[str]) -> str:
    """The user's choice, or else the first that we have of the system's tags, such as `ca-ES-valencia`."""
    codes = (tag.partition("-")[0] for tag in (preference, *system))
    return next((code for code in codes if code in NAMES), SOURCE)


def install(application: QCoreApplication, preference: str) -> None:
    """Call it before any widget is made: they read their words once."""
    code = choose(preference, QLocale.system().uiLanguages())
    if code == SOURCE:
        return
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in ("qtbase", qt_folder), ("trasllat", str(FOLDER)):
        translator = QTranslator(application)
        if translator.load(f"{name}_{code}", folder):
            application.installTranslator(translator)
