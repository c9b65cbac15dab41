"""Times the updates of the menus and the window's title, which cost too much for every frame of a run."""

import time
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

from absolut.gui.widgets.player import Player

_MS_IN_A_RUN = 150


class UpdateTimer(QObject):
    """Calls `update` once for all that has asked for it in one turn of the event loop."""

    def __init__(self, owner: QObject, update: Callable[[], object]) -> None:
        super().__init__(owner)
        self._update, self._updated_at = update, 0.0
        self._player_state: object = None
        self._position = 0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._fire)

    def ask(self) -> None:
        self._timer.start(0)

    def follow(self, player: Player) -> None:
        """Ask after a move of the player. One more step of the same run can wait a little."""
        state = player, player.is_playing, player.is_at_end, player.position > 0, player.cursor
        waited = round(1000 * (time.perf_counter() - self._updated_at))
        runs_on = state == self._player_state and player.position > self._position
        self._timer.start(max(0, _MS_IN_A_RUN - waited) if runs_on else 0)
        self._player_state, self._position = state, player.position

    def _fire(self) -> None:
        self._updated_at = time.perf_counter()
        self._update()
