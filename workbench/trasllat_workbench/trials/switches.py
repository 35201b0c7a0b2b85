"""Switching rules off, and the notes beside the outline's rules: their hits, or that they are off."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from trasllat.text.words import RuleNote
from trasllat_workbench.rules.outline import Annotation, Outline
from trasllat_workbench.shell.session import PairSession
from trasllat_workbench.trials.impact import ImpactPanel
from trasllat_workbench.widgets.actions import action


class Switches(QObject):
    def __init__(self, session: PairSession, outline: Outline, impact: ImpactPanel) -> None:
        super().__init__(outline)
        self._session, self._outline, self._impact = session, outline, impact
        self.all_off = action(self, self.tr("Switch All Rules O&ff"), self._switch_all, "Ctrl+0")
        self.all_off.setCheckable(True)
        self.all_off.setIconText(self.tr("Without Rules"))
        self._all_on = action(self, self.tr("Switch All Rules O&n"), partial(session.switch_off, frozenset()))
        self.commands = [self.all_off, self._all_on]
        outline.rule_menu.connect(self._offer)
        for signal in (session.switched, session.checked, impact.counted):
            signal.connect(self._show)
        self._show()

    def _titles(self) -> frozenset[str]:
        """Only `.trf` rules have switches."""
        return frozenset(
            rule.name for rule in self._session.rules if rule.location.file.lower().endswith(".trf")
        )

    def _switch_all(self) -> None:
        self._session.switch_off(self._titles() if self.all_off.isChecked() else frozenset())

    def _offer(self, menu: QMenu, rule: RuleNote) -> None:
        session, titles = self._session, self._titles()
        if rule.name in titles:
            text = self.tr("Switch O&n") if rule.name in session.off else self.tr("Switch O&ff")
            menu.addAction(text, partial(session.switch_off, session.off ^ {rule.name}))
            menu.addAction(
                self.tr("Switch the &Others Off"), partial(session.switch_off, titles - {rule.name})
            )

    def _show(self) -> None:
        off, hits, titles = self._session.off, self._impact.hits, self._titles()
        self.all_off.setEnabled(bool(titles))
        self.all_off.setChecked(bool(titles) and titles <= off)
        self._all_on.setEnabled(bool(off))
        notes = {}
        for name, _ in self._session.rules:
            if name in off:
                notes[name] = Annotation(self.tr("off"), "warning", self.tr("Switched off"))
            elif hits is not None:
                tip = self.tr("Times that it fires in the corpus")
                notes[name] = Annotation(f"{hits[name]:,}", "muted" if hits[name] else "warning", tip)
        self._outline.annotate(notes)
