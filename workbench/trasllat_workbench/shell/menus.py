"""The menu bar: the standard entries, and a place in each menu for those of the workspace in front."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QApplication, QMenu, QMenuBar, QMessageBox, QWidget

from trasllat_workbench.languages import NAMES
from trasllat_workbench.shell.theme import apply_theme
from trasllat_workbench.shell.workspace import MenuName, Shell
from trasllat_workbench.widgets.actions import Key, action


class MenuBar(QMenuBar):
    def __init__(
        self, shell: Shell, window: QWidget, open_pair: Callable[[], None], show_guide: Callable[[], None]
    ) -> None:
        super().__init__(window)
        self._shell = shell
        titles: dict[MenuName, str] = {
            "file": self.tr("&File"),
            "edit": self.tr("&Edit"),
            "view": self.tr("&View"),
            "go": self.tr("&Go"),
            "tools": self.tr("&Tools"),
        }
        self.menus = {name: self.addMenu(title) for name, title in titles.items()}
        self._places: dict[MenuName, QAction] = {}
        self._guests: list[tuple[QMenu, QAction]] = []
        self._add_editing(self.menus["edit"])
        themes = {"light": self.tr("&Light"), "dark": self.tr("&Dark")}
        self._add_choice(self.tr("T&heme"), "theme", themes, self._set_theme)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_desktop)
        self.languages = self._add_choice(self.tr("Lan&guage"), "language", NAMES, self._set_language)
        for name, menu in self.menus.items():
            menu.addSeparator()
            self._places[name] = menu.addSeparator()
        self.menus["file"].addAction(action(self, self.tr("Open &Pair…"), open_pair, "Ctrl+Shift+O"))
        self.menus["file"].addAction(action(self, self.tr("&Import Apertium Pair…"), self._import))
        self.menus["file"].addSeparator()
        self.menus["file"].addAction(action(self, self.tr("&Quit"), window.close, "Ctrl+Q"))
        self.help = self.addMenu(self.tr("&Help"))
        self.help.addAction(action(self, self.tr("&First Steps and Keys"), show_guide, "F1"))
        self.help.addAction(action(self, self.tr("&About Trasllat"), self._about))

    def host(self, guests: Mapping[MenuName, Sequence[QAction]]) -> None:
        """These actions take the place of the last workspace's."""
        for menu, guest in self._guests:
            menu.removeAction(guest)
        self._guests = [(self.menus[name], guest) for name in guests for guest in guests[name]]
        for name, menu in self.menus.items():
            menu.insertActions(self._places[name], list(guests.get(name, ())))
            menu.menuAction().setVisible(not menu.isEmpty())

    def _add_editing(self, menu: QMenu) -> None:
        for text, method, key in (
            (self.tr("&Undo"), "undo", Key.Undo),
            (self.tr("&Redo"), "redo", Key.Redo),
            (self.tr("Cu&t"), "cut", Key.Cut),
            (self.tr("&Copy"), "copy", Key.Copy),
            (self.tr("&Paste"), "paste", Key.Paste),
            (self.tr("Select &All"), "selectAll", Key.SelectAll),
        ):
            if key == Key.Cut:
                menu.addSeparator()
            menu.addAction(action(self, text, partial(_tell_focus, method), key))

    def _add_choice(
        self, title: str, key: str, choices: Mapping[str, str], choose: Callable[[str], None]
    ) -> QMenu:
        """A submenu of View for a preference that follows the system until the user says otherwise."""
        menu, group = self.menus["view"].addMenu(title), QActionGroup(self)
        for name, text in {"system": self.tr("&System"), **choices}.items():
            entry = group.addAction(action(self, text, partial(choose, name)))
            entry.setCheckable(True)
            entry.setChecked(name == self._shell.preferences.get(key, "system"))
        menu.addActions(group.actions())
        return menu

    def _set_language(self, code: str) -> None:
        self._shell.preferences.set("language", code)
        self._shell.preferences.save()
        text = self.tr("The language will change the next time that you start Trasllat.")
        self._shell.dialogs.tell(text, icon=QMessageBox.Icon.Information)

    def _follow_desktop(self) -> None:
        apply_theme(self._shell.preferences.get("theme", "system"))

    def _set_theme(self, name: str) -> None:
        self._shell.preferences.set("theme", name)
        apply_theme(name)

    def _import(self) -> None:
        from trasllat_workbench.shell.import_dialog import ImportDialog

        ImportDialog(self._shell, self.window()).open()

    def _about(self) -> None:
        from importlib.metadata import version

        text = self.tr(
            "Trasllat {0}\n\nRule-based machine translation in which every word can say why it is there."
        )
        self._shell.dialogs.tell(text.format(version("trasllat")), icon=QMessageBox.Icon.Information)


def _tell_focus(method: str) -> None:
    if command := getattr(QApplication.focusWidget(), method, None):
        command()
