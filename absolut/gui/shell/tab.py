"""States the contract between the main window and its tabs."""

from collections.abc import Sequence
from typing import Any, Protocol

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from absolut.common.editable import Editable
from absolut.common.i18n import tr
from absolut.gui.charts.picture_dialog import Pictures
from absolut.gui.widgets.commands import Command
from absolut.gui.widgets.controls import is_enter
from absolut.gui.widgets.fields import FormulaField
from absolut.gui.widgets.history import History
from absolut.gui.widgets.host import Host
from absolut.gui.widgets.player import Player


class TabHost(Host, Protocol):
    """What a tab may ask of the window."""

    history: History

    def touch(self) -> None:
        """Note that there is work to save which is no edit, such as new trials or a moved magnifier."""

    def show_help(self, page: str) -> None: ...

    def update_commands(self) -> None:
        """Look again at which commands are enabled. An edit and `touch` imply it."""


class Tab(QWidget):
    """A view of a model that has no Qt in it, so that it can be rebuilt in another language."""

    results_changed = Signal()  # a run, or a part of one, has ended

    player: Player | None = None  # the toolbar's run, step and timeline act on it
    help_page = "start"  # for F1, unless the focus is in a widget with a "help" property

    def __init__(self, host: TabHost, model: Editable) -> None:
        super().__init__()
        self.host, self.model = host, model

    @staticmethod
    def read(stored: Any) -> Editable:
        """Make the model from what `store` returned, or a fresh one from None. Damage raises InputError."""
        raise NotImplementedError

    def store(self) -> Any:
        """Return the model as plain JSON values, with a version."""
        raise NotImplementedError

    def show_restored(self) -> None:
        """Show the model again, after Undo or Redo has changed it."""
        raise NotImplementedError

    def commands(self) -> Sequence[Command]:
        """List the commands that are in the menus while the tab is shown."""
        return ()

    def pictures(self) -> Pictures:
        """List what can be copied, exported and printed. The first is the default."""
        return {}

    @property
    def is_busy(self) -> bool:
        """Whether it has work that rebuilding the tab would interrupt."""
        return False

    def take_focus(self) -> None:
        self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event) and isinstance(self.focusWidget(), FormulaField):
            self.take_focus()  # so that Space runs what was typed
        else:
            super().keyPressEvent(event)

    def set_projector(self, on: bool) -> None:
        """Hide or show the side panels."""

    def shut_down(self) -> None:
        """Stop timers, threads and processes."""
        if self.player:
            self.player.pause()


def panel_command(panel: QWidget) -> Command:
    """Make the command that shows or hides a tab's settings, in projector mode too."""
    return Command(
        "inspector",
        tr("Inspector"),
        "view",
        lambda: panel.setVisible(panel.isHidden()),
        ["F6", "Ctrl+Shift+I"],
        checked=lambda: not panel.isHidden(),
    )
