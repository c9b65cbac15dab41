"""Many lines, rectangles or stamps in one call to Qt, straight from an array, by pyqtgraph's buffers."""

from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter, QPixmap

from absolut.common.arrays import Floats

_LINES, _RECTS = PrimitiveArray(QLineF, 4), PrimitiveArray(QRectF, 4)
_STAMPS = PrimitiveArray(QPainter.PixmapFragment, 10)


def draw_lines(painter: QPainter, ends: Floats) -> None:
    """Rows of x1, y1, x2, y2."""
    if len(ends):
        _LINES.resize(len(ends))
        _LINES.ndarray()[:] = ends
        painter.drawLines(*_LINES.drawargs())


def draw_rects(painter: QPainter, boxes: Floats) -> None:
    """Rows of x, y, width, height."""
    if len(boxes):
        _RECTS.resize(len(boxes))
        _RECTS.ndarray()[:] = boxes
        painter.drawRects(*_RECTS.drawargs())


def draw_stamps(painter: QPainter, centres: Floats, stamp: QPixmap) -> None:
    if len(centres):
        side, scale = stamp.width(), 1 / stamp.devicePixelRatio()
        _STAMPS.resize(len(centres))
        fragments = _STAMPS.ndarray()
        fragments[:, :2], fragments[:, 2:] = centres, (0, 0, side, side, scale, scale, 0, 1)
        painter.drawPixmapFragments(*_STAMPS.drawargs(), stamp)
