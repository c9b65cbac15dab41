"""Paints a widget's plots, and keeps as a picture what seldom changes."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPixmap

from absolut.gui.charts.axes import paint_frame
from absolut.gui.charts.mapping import Placed
from absolut.gui.charts.marks import Backdrop, Mark
from absolut.gui.charts.painting import Brush
from absolut.gui.widgets import theme


class Screen:
    """Paints a widget's plots over two kept pictures: the grids and axes, and those with the backdrops on them."""

    def __init__(self) -> None:
        self._frames_key: object = None
        self._backdrops: list[Backdrop | None] | None = None
        self._frames, self._ground = QPixmap(), QPixmap()

    @np.errstate(all="ignore")
    def paint(self, painter: QPainter, area: QRect, plots: Sequence[Placed]) -> None:
        brush = Brush(painter, painter.device().devicePixelRatioF())
        frames = [(placed.plot.x, placed.plot.y, placed.plot.framed, placed.box) for placed in plots]
        if self._frames_key != (key := (frames, area, brush.ratio, brush.theme)):
            self._frames_key, self._backdrops = key, None
            self._paint_frames(plots, area, brush.ratio)
        backdrops = [_backdrop_of(placed.plot.marks) for placed in plots]
        if self._backdrops != backdrops and any(backdrops):
            self._paint_ground(plots, backdrops)
            self._backdrops = backdrops
        painter.drawPixmap(0, 0, self._ground if any(backdrops) else self._frames)
        for placed, backdrop in zip(plots, backdrops, strict=True):
            marks, note = placed.plot.marks[1:] if backdrop else placed.plot.marks, placed.plot.note
            if (marks or note) and placed.has_room:
                painter.setClipRect(placed.rect)
                brush.paint(placed, marks, note)

    def _paint_frames(self, plots: Sequence[Placed], area: QRect, ratio: float) -> None:
        # A little larger: at 125 % scaling the widget's edge falls between pixels.
        self._frames = _of_size(self._frames, area.adjusted(0, 0, 2, 2).size() * ratio, ratio)
        self._frames.fill(theme.colour("paper"))
        with QPainter(self._frames) as painter:
            for placed in plots:
                paint_frame(painter, placed)

    def _paint_ground(self, plots: Sequence[Placed], backdrops: list[Backdrop | None]) -> None:
        """Paint the backdrops on the frames. Over the same frames as before, only where one has changed."""
        ratio, before = self._frames.devicePixelRatio(), self._backdrops
        self._ground = _of_size(self._ground, self._frames.size(), ratio)
        patches = (
            [QRectF(QPointF(), self._frames.deviceIndependentSize())]
            if before is None
            else [one.rect for one, old, new in zip(plots, before, backdrops, strict=True) if old is not new]
        )
        with QPainter(self._ground) as painter:
            brush = Brush(painter, ratio)
            for patch in patches:
                painter.setClipRect(patch)
                painter.drawPixmap(0, 0, self._frames)
                around = patch.adjusted(-1, -1, 1, 1)  # two clips may be rounded onto one pixel
                for placed, backdrop in zip(plots, backdrops, strict=True):
                    if backdrop and placed.has_room and placed.rect.intersects(around):
                        painter.setClipRect(patch)
                        painter.setClipRect(placed.rect, Qt.ClipOperation.IntersectClip)
                        brush.paint(placed, backdrop.marks)


def _backdrop_of(marks: Sequence[Mark]) -> Backdrop | None:
    return first if marks and type(first := marks[0]) is Backdrop else None


def _of_size(old: QPixmap, size: QSize, ratio: float) -> QPixmap:
    """Return a picture to paint over: the old one if it will do, since fresh memory is slow."""
    picture = old if old.size() == size else QPixmap(size)
    picture.setDevicePixelRatio(ratio)
    return picture
