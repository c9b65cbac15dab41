"""An experiment's window, with a flat title bar that shows its marker."""

from functools import cache
from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QMdiSubWindow, QProxyStyle, QStyle, QStyleOptionTitleBar

from absolut.gui.charts.axes import fitted
from absolut.gui.charts.markers import paint_markers
from absolut.gui.laboratory.canvas import Canvas
from absolut.gui.widgets import theme
from absolut.gui.widgets.icons import icon
from absolut.gui.widgets.theme import blend

_Control = QStyle.SubControl


class _KeepTitle(QProxyStyle):
    """Keeps a maximised window's title bar.

    Maximised, a window would hand its buttons to the menu bar and lose the line that names its method.
    """

    def styleHint(
        self, hint: QStyle.StyleHint, option: Any = None, widget: Any = None, returnData: Any = None
    ) -> int:
        return hint == QStyle.StyleHint.SH_Workspace_FillSpaceOnMaximize or super().styleHint(
            hint, option, widget, returnData
        )


@cache
def _style() -> QStyle:
    style = _KeepTitle("Fusion")
    style.setParent(QApplication.instance())
    return style


class SubWindow(QMdiSubWindow):
    """The window of one experiment."""

    close_wanted = Signal()
    dragged = Signal()  # moved or resized by the user

    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self.canvas, self.experiment = canvas, canvas.experiment
        self.title = ""
        self.is_chosen = False
        self._grabbed_at = self.geometry()
        self._is_dragging = False
        self.setStyle(_style())
        self.setWidget(canvas)
        self.setSystemMenu(None)  # type: ignore[arg-type]  # its Close would compete for the menu's keys

    def set_title(self, title: str, *, is_chosen: bool) -> None:
        if (title, is_chosen) != (self.title, self.is_chosen):
            self.title, self.is_chosen = title, is_chosen
            self.setAccessibleName(title)
            self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(200, self.contentsMargins().top() + 6) if self.isMinimized() else QSize(120, 70)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()  # the experiment area removes it once its experiment is closed
        self.close_wanted.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed_at = self.geometry()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if (
            self.geometry() != self._grabbed_at
            and event.button() == Qt.MouseButton.LeftButton
            and self._is_dragging
        ):
            self.dragged.emit()
        self._is_dragging = False
        super().mouseReleaseEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._is_dragging = bool(event.buttons()) and not self.isMinimized()
        super().mouseMoveEvent(event)

    def paintEvent(self, _event: QPaintEvent) -> None:
        height = self.height() if self.isMinimized() else self.contentsMargins().top()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("window"))
            frame = QRectF(self.rect()).adjusted(1.5, 1.5, -1.5, -1.5)
            painter.fillRect(frame, theme.colour("paper"))
            if self.is_chosen:
                painter.fillRect(QRectF(1, 1, frame.width() + 1, height - 1), blend("accent", "paper", 0.13))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.pen("accent" if self.is_chosen else "grid"))
            painter.drawRect(frame)
            self._paint_title(painter, height)

    def _paint_title(self, painter: QPainter, height: int) -> None:
        option = QStyleOptionTitleBar()
        option.initFrom(self)
        option.rect = self.rect().adjusted(0, 0, 0, height - self.height())
        option.titleBarFlags, option.titleBarState = self.windowFlags(), self.windowState().value
        buttons = {
            _Control.SC_TitleBarCloseButton: "close",
            _Control.SC_TitleBarMaxButton: "" if self.isMaximized() else "maximise",
            _Control.SC_TitleBarMinButton: "" if self.isMinimized() else "minimise",
            _Control.SC_TitleBarNormalButton: "restore" if self.isMinimized() or self.isMaximized() else "",
        }
        right = self.width()
        for control, name in buttons.items():
            rect = self.style().subControlRect(QStyle.ComplexControl.CC_TitleBar, option, control, self)
            if name and rect.isValid():
                icon(name, "muted").paint(painter, rect)
                right = min(right, rect.left())
        ink, shape, _ = theme.style(self.experiment.style)
        paint_markers(painter, [(theme.scaled(13), height / 2 + 1)], shape, 10, ink)
        painter.setFont(theme.font(1.05, bold=True))
        painter.setPen(theme.pen("text"))
        box = QRectF(theme.scaled(24), 1, right - theme.scaled(24) - 2, height)
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, fitted(painter, self.title, box.width()))
