import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt, QTranslator
from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QMenu

from trasllat_workbench import languages, workspaces
from trasllat_workbench.shell.preferences import Preferences

REFRESH = Path(__file__).parents[2] / "packaging" / "refresh_translations.py"
CODES = [code for code in languages.NAMES if code != languages.SOURCE]


def messages(folder, code):
    return {
        (context.findtext("name"), message.findtext("source")): message.findtext("translation")
        for context in ElementTree.parse(folder / f"trasllat_{code}.ts").iter("context")
        for message in context.iter("message")
    }


def mnemonics(text):
    return re.findall(r"&(\w)", text.replace("&&", "").lower())


def skeleton(text):
    """Placeholders, file patterns, the mark of unsaved work and separators."""
    return sorted(re.findall(r"\{[^{}]*\}|[{}\t\n]|%\w|\(\*.*?\)|\[\*\]|;;", text)), len(mnemonics(text))


@pytest.fixture
def speak(qapp):
    yield lambda code: languages.install(qapp, code)
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)


def test_the_translations_are_complete_and_compiled(tmp_path, qapp):
    fresh = shutil.copytree(languages.FOLDER, tmp_path / "languages")
    refreshed = subprocess.run([sys.executable, REFRESH, fresh], capture_output=True, text=True)
    assert refreshed.returncode == 0, f"run {REFRESH.name}, and translate:\n{refreshed.stderr}"
    for code in CODES:
        written = messages(languages.FOLDER, code)
        assert written == messages(fresh, code), f"run {REFRESH.name}"
        compiled = QTranslator()
        assert compiled.load(f"trasllat_{code}", str(languages.FOLDER))
        assert {key: compiled.translate(*key) for key in written} == written, f"run {REFRESH.name}"


@pytest.mark.parametrize("code", CODES)
def test_a_translation_keeps_the_placeholders_of_its_source(code):
    for (context, source), translation in messages(languages.FOLDER, code).items():
        assert translation and skeleton(translation) == skeleton(source), (context, source)


@pytest.mark.parametrize(
    ("preference", "system", "chosen"),
    [
        ("system", ["ca-ES-valencia", "es-ES"], "ca"),
        ("system", ["gl-ES", "es-419"], "es"),
        ("system", ["en-GB", "ca"], "en"),
        ("system", ["C"], "en"),
        ("en", ["ca-ES"], "en"),
        ("xx", ["es-MX"], "es"),
    ],
)
def test_the_choice_comes_before_the_system(preference, system, chosen):
    assert languages.choose(preference, system) == chosen


@pytest.mark.parametrize(
    ("code", "file", "cancel"),
    [("en", "&File", "Cancel"), ("ca", "&Fitxer", "Cancel·la"), ("es", "&Archivo", "Cancelar")],
)
def test_the_window_speaks_it_fits_and_repeats_no_mnemonic(speak, start, manifest, code, file, cancel):
    speak(code)
    user = start(manifest)
    bar = user.window.menus
    assert bar.menus["file"].title() == file
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert box.buttons()[0].text().replace("&", "") == cancel
    for name in workspaces.titles():
        user.window.switch_to(name)
        user.settle()
        for menu in bar, *bar.findChildren(QMenu):
            texts = [entry.text() for entry in menu.actions()]
            keys = [key for text in texts for key in mnemonics(text)]
            assert len(keys) == len(set(keys)), texts
        least = user.window.minimumSizeHint()
        assert least.width() <= 1024 and least.height() <= 600


def test_the_bundled_languages_are_named_in_the_interfaces(speak, start, manifest):
    speak("ca")
    assert start(manifest).window.pairs.findText("Castellà → Català") >= 0


def test_the_menu_stores_the_choice(user, monkeypatch):
    told = []
    monkeypatch.setattr(user.window.shell.dialogs, "tell", lambda text, **_: told.append(text))
    entries = {entry.text(): entry for entry in user.window.menus.languages.actions()}
    assert entries["&System"].isChecked()
    entries["Català"].trigger()
    assert Preferences().get("language", "") == "ca"
    assert "next time" in told[0]


@pytest.mark.parametrize("code", languages.NAMES)
def test_an_entrys_direction_is_shown_whole_on_a_small_screen(speak, start, manifest, code):
    speak(code)
    user = start(manifest, "rules")
    user.window.resize(1366, 700)
    user.press(Qt.Key.Key_D, Qt.KeyboardModifier.ControlModifier)
    box = user.settle().front.dictionary.form.direction
    whole = QComboBox(box.parentWidget())
    whole.addItems([box.itemText(index) for index in range(box.count())])
    assert box.isVisible() and box.width() >= whole.sizeHint().width()
    assert user.window.minimumSizeHint().width() <= 1366
