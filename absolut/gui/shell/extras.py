"""What the window offers beside its tabs: help."""

from typing import TYPE_CHECKING

from absolut.gui.kit.commands import Command
from absolut.gui.kit.host import Tab

if TYPE_CHECKING:
    from absolut.gui.shell.main_window import MainWindow


class Extras:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window

    def commands(self) -> list[Command]:
        return []

    def adopt_tab(self, tab: Tab) -> None:
        pass

    def rebuild(self) -> None:
        pass

    def show_help(self, page: str) -> None:
        pass
