import threading

import pytest
from PySide6.QtCore import QBuffer, QEvent, QMimeData, QPoint, QRect, Qt
from PySide6.QtGui import QFont, QHelpEvent, QImage, QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

import documents
from driver import CONTROL, LEFT, answering
from trasllat_workbench.shell.theme import apply_theme
from trasllat_workbench.widgets import hover
from trasllat_workbench.widgets.popup import Popup
from website import website

Key = Qt.Key
ALT = Qt.KeyboardModifier.AltModifier


@pytest.fixture(autouse=True)
def _short_delay(monkeypatch):
    monkeypatch.setattr(hover, "DELAY", 10)


@pytest.fixture
def reader(start, manifest, qtbot):
    """A user in the Read workspace, who also waits for pages."""
    user = start(manifest, "read")
    settle, browser = user.settle, user.front.browser

    def wait():
        qtbot.waitUntil(lambda: not browser.is_busy)
        return settle()

    user.settle = wait
    return wait()


@pytest.fixture
def web():
    with website() as site:
        yield site


def middle(box, text):
    cursor = box.document().find(text, 0, QTextDocument.FindFlag.FindCaseSensitively)
    assert not cursor.isNull(), box.toPlainText()
    cursor.setPosition(cursor.selectionStart() + 1)
    return box.cursorRect(cursor).center()


def popup():
    return next((w for w in QApplication.topLevelWidgets() if isinstance(w, Popup) and w.isVisible()), None)


def said():
    document = QTextDocument()
    document.setHtml(popup().body.text())
    return " ".join(document.toPlainText().replace("\ufdd0", " ").split())


def point(user, box, text):
    QTest.mouseMove(box.viewport(), QPoint(1, 1))
    QTest.mouseMove(box.viewport(), middle(box, text))
    QTest.qWait(20)
    user.settle()
    return said()


def highlighted(box):
    text = box.toPlainText().encode("utf-16-le")
    return [text[2 * a : 2 * b].decode("utf-16-le") for a, b in box.findChild(hover.Hover).phrase]


def click(user, text):
    QTest.mouseClick(user.front.view.viewport(), LEFT, pos=middle(user.front.view, text))
    user.settle()


def visit(user, address):
    user.press(Key.Key_L, CONTROL)
    QTest.keyClicks(user.front.bar.address, address)
    user.press(Key.Key_Return)


def paste(user, text, markup=""):
    data = QMimeData()
    data.setText(text)
    if markup:
        data.setHtml(markup)
    QApplication.clipboard().setMimeData(data)
    user.press(Key.Key_V, CONTROL)
    QApplication.clipboard().clear()


def test_pointing_gives_the_popup_which_leads_to_the_trace(reader, qtbot):
    view = reader.front.view
    assert reader.window.trace.isHidden()
    paste(reader, "Lo dog.\n\n😀  😀 <b>Mult</b> la\nkata bona &amp;.")
    assert point(reader, view, "kata") == (
        "gat kata kata: noun, f, singular Or arpa tool Phrase la kata bona → zo gat guto "
        "Sentence 😀 😀 <b>Viel</b> zo gat guto &amp;."
    )
    assert highlighted(view) == ["la kata bona"]
    QTest.mouseClick(popup().trace, LEFT)
    reader.settle()
    assert reader.window.trace.isVisible()
    assert reader.window.trace.heading.note.text() == "Translated by the rule phrase"
    assert point(reader, view, "dog").startswith("hund dog")
    QTest.mouseMove(view.viewport(), view.viewport().rect().bottomRight() - QPoint(5, 5))
    qtbot.waitUntil(lambda: not popup())
    assert highlighted(view) == []


def test_the_popup_from_the_keyboard(reader):
    reader.press(Key.Key_F2)
    assert said().startswith("Zo La")
    paste(reader, "Mult a vez, lo dog.")
    reader.press(Key.Key_F2)
    assert said().startswith("Viel Mult")
    for key, start in ((Key.Key_Right, "oft a vez"), (Key.Key_Right, "zo lo"), (Key.Key_Left, "oft a vez")):
        reader.press(key)
        assert said().startswith(start)
    reader.press(Key.Key_Escape)
    assert not popup()
    reader.press(Key.Key_F2)
    reader.press(Key.Key_Return)
    assert reader.window.trace.isVisible()
    assert reader.window.shell.selection.current.span == (5, 10)


def test_the_popup_stays_on_the_screen_and_off_its_word(qtbot):
    card = Popup()
    qtbot.addWidget(card)
    room = card.screen().availableGeometry()
    for corner in (room.topLeft(), room.topRight(), room.bottomLeft(), room.bottomRight()):
        word = QRect(corner - QPoint(10, 8), corner + QPoint(10, 8))
        card.show_translation("a few words " * 20, word, "")
        assert room.contains(card.geometry())
        assert not card.geometry().intersects(word)
    card.show_translation("very many words " * 900, word, "")
    assert room.contains(card.geometry())


@pytest.mark.parametrize("workspace", ["Rules", "Translate"])
def test_source_panes_have_the_same_popup(user, workspace):
    pane = user.holding(user.tab(workspace).source, "dog")
    assert point(user, pane, "dog").startswith("hund dog dog: noun, m, singular Phrase Lo dog → Zo hund")
    assert highlighted(pane) == ["Lo dog"]
    user.window.trace.hide()
    QTest.mouseClick(popup().trace, LEFT)
    user.settle()
    selected = user.window.shell.selection.current
    assert selected.sentence.text[selected.span[0] - selected.sentence.start :].startswith("dog")
    assert user.window.trace.isVisible()
    pane.setFocus()
    user.press(Key.Key_F2)
    assert popup()
    user.type(pane, "x")
    assert not popup()
    assert "x" in pane.text


def test_the_trace_comes_back_in_the_other_workspaces(reader):
    reader.tab("Translate")
    assert reader.window.trace.isVisible()


def test_a_document_keeps_its_headings_and_emphasis(reader, tmp_path):
    body = '<text:h>Lo dog</text:h><text:p>La <text:span text:style-name="i">kata</text:span>.</text:p>'
    (tmp_path / "a.odt").write_bytes(documents.odt(body))
    with answering(tmp_path / "a.odt"):
        reader.press(Key.Key_O, CONTROL)
    view = reader.front.view
    assert view.document().find("dog").blockFormat().headingLevel() == 2
    assert view.document().find("kata").charFormat().fontItalic()
    assert "a.odt" in reader.window.windowTitle()
    reader.tab("Translation", reader.front.bar.sides)
    apply_theme("dark")
    assert view.document().find("gat").charFormat().fontItalic()
    assert point(reader, view, "gat").endswith("Original La kata.")
    apply_theme("light")
    paste(reader, "Lo dog", "<p>Lo <b>dog</b></p>")
    assert view.document().find("dog").charFormat().fontWeight() == QFont.Weight.Bold


def test_browsing_with_links_frames_and_back(reader, web):
    web.pages |= {
        "/": "<title>La kata</title><p>Lo   dog <span hidden>a vez</span> <a href=frames>mult</a>.",
        "/frames": "<frameset cols='30%,*'><frame src=menu><frame name=main src=one></frameset>",
        "/menu": "<a href='two#end' target=main>Roma</a>",
        "/one": "La krisis.",
        "/two": "<p>La kata bona." + "<p>Min." * 80 + "<h2 id=end>Lo dog</h2>",
    }
    view = reader.front.view
    visit(reader, web.root)
    assert view.toPlainText().split() == ["Zo", "hund", "viel."]
    assert reader.window.windowTitle().startswith("Zo gat")
    assert point(reader, view, "viel").startswith("mult viel")
    reader.press(Key.Key_Tab)
    reader.press(Key.Key_Return)
    assert point(reader, view, "krise").endswith("Original La krisis.")
    click(reader, "Rom")
    assert view.toPlainText().split()[:4] == ["Rom", "Zo", "gat", "guto."]
    assert view.viewport().rect().contains(middle(view, "hund"))
    asked = len(web.asked)
    reader.press(Key.Key_Left, ALT)
    assert "krise" in view.toPlainText()
    reader.press(Key.Key_Left, ALT)
    assert reader.front.bar.address.text() == web.root
    reader.press(Key.Key_Right, ALT)
    assert "krise" in view.toPlainText()
    assert len(web.asked) == asked
    visit(reader, web.root + "/<b>gone")
    assert f"404 Not Found.\n{web.root}/<b>gone" in view.toPlainText()


def test_a_remote_page_shows_its_own_pictures_and_no_local_file(reader, web, tmp_path):
    picture, buffer = QImage(40, 30, QImage.Format.Format_RGB32), QBuffer()
    picture.fill(Qt.GlobalColor.red)
    picture.save(str(local := tmp_path / "red.png"))
    picture.fill(Qt.GlobalColor.green)
    picture.save(buffer, "png")
    (tmp_path / "secret.txt").write_text("Lo dog")
    drawing = f'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><image href="{local}"/></svg>'
    web.pages |= {
        "/green": (200, {}, buffer.data().data()),
        "/away": (302, {"Location": local.as_uri()}, b""),
        "/drawing": drawing,
        "/": f'<body background="{local}"><p style="background-image: url({local})">'
        f'<a href="{(tmp_path / "secret.txt").as_uri()}">mult</a>'
        + "".join(f'<img src="{name}">' for name in ("green", "away", "drawing", local, local.as_uri())),
    }
    visit(reader, web.root)
    view = reader.front.view
    assert list(view.pictures) == [0]
    seen = view.grab().toImage()
    colours = {seen.pixelColor(x, y).name() for x in range(0, seen.width(), 8) for y in range(0, 200, 8)}
    assert "#00ff00" in colours
    assert "#ff0000" not in colours
    click(reader, "viel")
    assert "hund" not in view.toPlainText()
    assert "may not open" in reader.window.status.currentMessage()


def test_a_silent_server_holds_nothing_up(reader, web, qtbot):
    reached = threading.Event()
    web.pages |= {"/silent": lambda file: (reached.set(), web.closing.wait()), "/": "La krisis."}
    reader.front.open_address(web.root + "/silent")
    qtbot.waitUntil(reached.is_set)
    QTest.mouseMove(reader.front.view.viewport(), middle(reader.front.view, "kata"))
    qtbot.waitUntil(lambda: bool(popup()))
    QTest.mouseClick(reader.button(reader.front.bar, "Stop"), LEFT)
    assert reader.settle().front.bar.address.text() == ""
    visit(reader, web.root)
    assert reader.front.view.toPlainText() == "Za krise."


def test_the_margin_beside_a_sentence_has_no_tooltip(reader):
    view = reader.front.view
    for y in range(0, 200, 5):
        place = QPoint(60, y)
        QApplication.sendEvent(view, QHelpEvent(QEvent.Type.ToolTip, place, view.mapToGlobal(place)))
        assert not QToolTip.isVisible()
