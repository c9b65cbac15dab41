"""Warnings above the tabs, and the progress of background work in the status bar."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QFrame, QProgressBar, QWidget

from absolut.common.errors import InputError
from absolut.common.i18n import tr
from absolut.files.spreadsheet import Progress
from absolut.gui.kit.tasks import Task
from absolut.gui.kit.widgets import button, icon_button, label, row


class Banner(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "banner")
        self.message = label(wrap=True)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._close = icon_button("close", "", self.hide)
        self.setLayout(row(self.message, self._close, margin=6, stretch=self.message))
        self.hide()

    def warn(self, message: str) -> None:
        # A formula's refusal ends in a line that points at the place, which needs letters of one width.
        points = message.rstrip().endswith("^")
        self.message.setFont(
            QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont) if points else self.font()
        )
        self.message.setText(message)
        self._close.setAccessibleName(tr("Close the message"))
        self.show()


class TaskBar(QWidget):
    """Appears once a task has run long enough to be noticed."""

    def __init__(self) -> None:
        super().__init__()
        self._tasks: list[tuple[str, Task, bool]] = []
        self._title, self._progress = label(), QProgressBar(textVisible=False)
        self._progress.setFixedSize(160, 14)
        self.stop_button = button("", self.cancel_all)
        self.setLayout(row(self._title, self._progress, self.stop_button))
        self._timer = QTimer(self, interval=200)
        self._timer.timeout.connect(self._show_progress)
        self.hide()

    def start(
        self,
        title: str,
        work: Callable[[Progress], Any],
        on_done: Callable[[Any], object],
        on_refusal: Callable[[InputError], object],
        *,
        can_stop: bool = True,
    ) -> Task:
        task = Task(self, work, on_done, on_refusal)
        self._tasks.append((title, task, can_stop))
        self._timer.start()
        return task

    def cancel_all(self) -> None:
        for _, task, can_stop in self._tasks:
            if can_stop:
                task.cancel()
        self._tasks = [entry for entry in self._tasks if not entry[2]]
        self._show_progress()

    def _show_progress(self) -> None:
        self._tasks = [entry for entry in self._tasks if entry[1].is_running]
        self.setVisible(bool(self._tasks))
        if not self._tasks:
            self._timer.stop()
            return
        title, task, can_stop = self._tasks[-1]
        self._title.setText(title + "…")
        self._progress.setAccessibleName(title)
        self._progress.setMaximum(0 if task.share is None else 1000)
        self._progress.setValue(round(1000 * (task.share or 0)))
        self.stop_button.setText(tr("Stop"))
        self.stop_button.setVisible(can_stop)
