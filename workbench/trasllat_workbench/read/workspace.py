"""Reading a document or a web page, with popups. This module only assembles."""

import re
from functools import partial
from html import escape
from pathlib import Path
from urllib.parse import unquote

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import (
    QDragEnterEvent,
    QDropEvent,
    QHideEvent,
    QKeyEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QApplication

from trasllat.assist.reading.fetching import is_local, local_path, shown, typed_address
from trasllat.assist.reading.markup import Link, notice
from trasllat.assist.reading.page import Page
from trasllat.assist.reading.site import pasted
from trasllat.formats.detection import FORMATS
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.read.bar import AddressBar
from trasllat_workbench.read.browser import Browser, Visit
from trasllat_workbench.read.view import PageView
from trasllat_workbench.shell.workspace import Shell, Workspace
from trasllat_workbench.widgets.actions import Key, action
from trasllat_workbench.widgets.panel import fill
from trasllat_workbench.widgets.text_size import TextSize


class ReadWorkspace(Workspace):
    opens_with_trace = False

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.view = view = PageView(shell)
        self.browser = browser = Browser(shell, lambda: view.progress)
        self._size = TextSize(shell.preferences, "read-zoom", view.set_scale)
        self._add_actions()
        self.bar = AddressBar([self._back, self._forward, self._reload, self._stop], self._turns)
        fill(self, self.bar, view)
        self.setAcceptDrops(True)
        self.bar.address.returnPressed.connect(lambda: self.open_address(self.bar.address.text()))
        self.bar.sides.currentChanged.connect(lambda index: browser.set_translated(bool(index)))
        view.followed.connect(self._follow)
        view.pointed.connect(self._point)
        view.pasted.connect(self._paste)
        view.zoomed.connect(self._size.change)
        view.travelled.connect(browser.travel)
        browser.changed.connect(self._show_state)
        browser.arrived.connect(self._show_page)
        browser.illustrated.connect(view.add_pictures)
        view.set_scale(self._size.scale)
        self._show_state()

    def activate(self) -> None:
        self.view.setFocus()
        if self.shell.selection.owner is not self.view:
            self.shell.selection.set(self.view, None)

    def guide(self) -> list[str]:
        return [
            self.tr("Open a document (Ctrl+O), paste a text (Ctrl+V), or type a web address (Ctrl+L)."),
            self.tr(
                "Rest the pointer on a word to see what it means in this sentence, its other senses, and the"
                " whole sentence translated. F2 does the same from the keyboard."
            ),
            self.tr("Ctrl+U switches between the original and the translation."),
            self.tr(
                "Tools > Translate in Other Applications shows a popup for any text that you select or copy "
                "elsewhere."
            ),
        ]

    def document(self) -> str:
        visit, page = self.browser.visit, self.view.page
        if page and page.title:
            return page.title[:120].replace("[*]", "")
        if not visit.address:
            return self.tr("Sample") if visit.is_sample else self.tr("Pasted text")
        return local_path(visit.address).name if is_local(visit.address) else visit.address[:120]

    def open_file(self, path: Path) -> None:
        self._go(Visit(path.resolve().as_uri()))

    def open_address(self, text: str) -> None:
        try:
            if text.strip():
                address = typed_address(text)
                self._go(Visit(address, translated=True, place=unquote(address.partition("#")[2])))
        except TrasllatError as failure:
            self.shell.dialogs.refuse(failure)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.bar.address.setModified(False)
            self.browser.stop()
            self.view.setFocus()
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        self.browser.set_in_front(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self.browser.set_in_front(False)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.source() is None and event.mimeData().hasText())

    def dropEvent(self, event: QDropEvent) -> None:
        self._take(event.mimeData())

    def _go(self, visit: Visit) -> None:
        self.view.setFocus()
        self.bar.address.setModified(False)
        self.browser.go(visit)

    def _browse(self) -> None:
        patterns = " ".join(f"*{suffix}" for _, suffixes in FORMATS.values() for suffix in suffixes)
        kinds = self.tr("Documents and web pages ({0});;All files (*)").format(patterns)
        if path := self.shell.dialogs.file_to_open(self.tr("Open"), kinds):
            self.open_file(path)

    def _paste(self) -> None:
        self._take(QApplication.clipboard().mimeData())

    def _take(self, data: QMimeData | None) -> None:
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()] if data else []
        if files:
            self.open_file(Path(files[0]))
        elif data and re.fullmatch(r"(?i)\s*https?://\S+\s*", data.text()):
            self.open_address(data.text())
        elif data and (data.html().strip() or data.text().strip()):
            self._go(Visit(site=pasted(data.html() or data.text(), bool(data.html()))))
        else:
            self.shell.status.emit(self.tr("There is no text to paste."))

    def _follow(self, link: Link | None) -> None:
        if link and link.address:
            self.browser.follow(link)
        else:
            self._point(link)

    def _point(self, link: Link | None) -> None:
        if link and not link.address:
            self.shell.status.emit(self.tr("This page may not open {0}").format(link.reference[:200]))
        else:
            self.shell.status.emit(shown(link.address)[:200] if link and link.address else "")

    def _turn(self, step: int) -> None:
        self.browser.turn(self.browser.visit.part + step)

    def _show_page(self, page: Page | TrasllatError) -> None:
        view, visit = self.view, self.browser.visit
        if self.shell.selection.owner is view:
            self.shell.selection.set(view, None)
        if isinstance(page, TrasllatError):
            first = page.diagnostics[0]
            cause = escape(first.message[:1].upper() + first.message[1:])
            title = self.tr("This could not be opened")
            view.show_page(None, f"<h2>{title}</h2><p>{cause}.</p>{notice(str(first.location))}")
            return
        markup = page.markup
        if visit.is_sample:
            markup = notice(
                self.tr("Point at any word. Open or paste a text of your own, or type a web address.")
            )
            markup += page.markup
        elif not page.sentences and not page.assets.links:
            markup += notice(self.tr("There is no text here. A page that needs scripts cannot be shown."))
        view.show_page(page, markup)
        view.scroll_to(visit.progress)
        if visit.place:
            view.scrollToAnchor(visit.place)
        if not view.pictures:
            self.browser.illustrate(page)

    def _show_state(self) -> None:
        browser, bar = self.browser, self.bar
        visit, parts = browser.visit, self.view.page.parts if self.view.page else 1
        self._back.setEnabled(browser.index > 0)
        self._forward.setEnabled(browser.index < len(browser.history) - 1)
        self._reload.setVisible(not browser.activity)
        self._stop.setVisible(bool(browser.activity))
        for turn, is_possible in zip(self._turns, (visit.part > 0, visit.part < parts - 1), strict=True):
            turn.setVisible(parts > 1)
            turn.setEnabled(is_possible and not browser.activity)
        if not (bar.address.hasFocus() and bar.address.isModified()):
            bar.address.setText(shown(visit.address))
            bar.address.setCursorPosition(0)
        part = self.tr("Part {0} of {1}").format(visit.part + 1, parts) if parts > 1 else ""
        bar.note.say(browser.activity or part, "muted")
        bar.sides.setCurrentIndex(visit.translated)
        self.state_changed.emit()

    def _add_actions(self) -> None:
        browser = self.browser

        self._back = action(self, self.tr("&Back"), partial(browser.travel, -1), "Alt+Left", "back")
        self._forward = action(self, self.tr("&Forward"), partial(browser.travel, 1), "Alt+Right", "forward")
        self._reload = action(self, self.tr("Re&load"), browser.reload, "F5", "reload")
        self._stop = action(self, self.tr("&Stop"), browser.stop, icon="close")
        self._turns = [
            action(self, self.tr("&Previous Part"), partial(self._turn, -1), "Ctrl+PgUp", "left"),
            action(self, self.tr("&Next Part"), partial(self._turn, 1), "Ctrl+PgDown", "right"),
        ]
        browse = action(self, self.tr("&Open…"), self._browse, Key.Open, "open")
        paste = action(self, self.tr("Read the &Clipboard"), self._paste, "Ctrl+Shift+V", "paste")
        paste.setIconText(self.tr("Paste"))
        self.tools = [browse, paste]
        self.menus = {
            "file": [
                browse,
                action(self, self.tr("Open &Address"), lambda: self.bar.edit_address(), "Ctrl+L"),
                paste,
            ],
            "view": [
                action(
                    self,
                    self.tr("&Original or Translation"),
                    lambda: browser.set_translated(not browser.visit.translated),
                    "Ctrl+U",
                ),
                action(self, self.tr("&Explain the Word"), self.view.hover.explain, "F2"),
                *self._size.commands,
            ],
            "go": [self._back, self._forward, self._reload, self._stop, *self._turns],
        }
