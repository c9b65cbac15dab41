"""Paints plots. The one painter serves the screen, PNG, SVG, PDF and the printer."""

from functools import singledispatch
from itertools import starmap
from weakref import WeakKeyDictionary

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QFontMetricsF, QImage, QPainter, QPixmap

from absolut.common.arrays import Floats
from absolut.gui.kit import theme
from absolut.gui.kit.axes import fitted, paint_axes, paint_grid
from absolut.gui.kit.mapping import Placed
from absolut.gui.kit.markers import is_on_screen, paint_markers
from absolut.gui.kit.marks import Area, Bars, Dots, Guide, Image, Label, Line, Mark, Segments, Still

# Above this many shapes, those that land on the same pixels are drawn once.
_CROWD = 400
_MOST_SHAPES = 4000
_HATCHES = (
    "SolidPattern",
    "BDiagPattern",
    "Dense4Pattern",
    "DiagCrossPattern",
    "Dense6Pattern",
    "FDiagPattern",
    "VerPattern",
)
_stills: WeakKeyDictionary[Still, tuple[object, QPixmap]] = WeakKeyDictionary()


def paint_plot(painter: QPainter, placed: Placed) -> None:
    if placed.rect.width() < 2 or placed.rect.height() < 2:
        return
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    paint_grid(painter, placed)
    paint_axes(painter, placed)
    painter.setClipRect(placed.rect, Qt.ClipOperation.IntersectClip)
    for mark in placed.plot.marks:
        paint_mark(mark, painter, placed)
    if placed.plot.note:
        painter.setPen(theme.pen("muted"))
        painter.setFont(theme.font(1.1))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(placed.rect.adjusted(12, 4, -12, -4), flags, placed.plot.note)
    painter.restore()


def _rows(placed: Placed, *coordinates: ArrayLike) -> Floats:
    """Alternate x and y, as rows of pixels."""
    columns = [(placed.y if index % 2 else placed.x)(values) for index, values in enumerate(coordinates)]
    rows = np.empty((np.broadcast(*columns).size, len(columns)))
    for index, column in enumerate(columns):
        rows[:, index] = column
    return rows


def _distinct(rows: Floats, cell: float = 1.0) -> Floats:
    rows = rows[~np.isnan(rows).any(axis=1)]
    while len(rows) > _CROWD:
        keys = np.floor(rows / cell).astype(np.int64) @ (1 << 16) ** np.arange(rows.shape[1])
        rows = rows[np.sort(np.unique(keys, return_index=True)[1])]
        if len(rows) <= _MOST_SHAPES:
            break
        cell *= 2
    return rows


def _thinned(points: Floats) -> Floats:
    """Of a long line that advances along one axis, the ends and the extremes in each column of pixels."""
    if len(points) <= _MOST_SHAPES or np.isnan(points).any():
        return points
    for along in (0, 1):
        steps = np.diff(points[:, along])
        if (steps >= 0).all() or (steps <= 0).all():
            starts = np.flatnonzero(np.diff(np.floor(points[:, along]), prepend=np.inf))
            kept = np.repeat(points[starts], 4, axis=0)
            kept[1::4, 1 - along] = np.minimum.reduceat(points[:, 1 - along], starts)
            kept[2::4, 1 - along] = np.maximum.reduceat(points[:, 1 - along], starts)
            kept[3::4] = points[np.r_[starts[1:], len(points)] - 1]
            return kept
    return points


@singledispatch
def paint_mark(mark: Mark, painter: QPainter, placed: Placed) -> None:
    raise TypeError(type(mark))


@paint_mark.register
def _line(mark: Line, painter: QPainter, placed: Placed) -> None:
    whole = _rows(placed, mark.x, mark.y)
    points = _thinned(whole)
    pen = theme.pen(mark.ink, mark.width, mark.dash, mark.opacity)
    painter.setRenderHint(
        QPainter.RenderHint.Antialiasing, len(whole) <= _MOST_SHAPES or not is_on_screen(painter)
    )
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if mark.width > 1 and mark.dash == "solid" and is_on_screen(painter):
        # Qt strokes a wide path ten times slower than its segments one by one.
        pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        painter.setPen(pen)
        painter.drawLines(
            list(starmap(QLineF, _distinct(np.hstack([points[:-1], points[1:]]), 0.25).tolist()))
        )
    elif len(points):
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setPen(pen)
        painter.drawPath(pg.arrayToQPath(points[:, 0], points[:, 1], connect="finite"))
    if mark.marker and len(points):
        # Each style starts at another offset, so that markers of close curves do not hide each other.
        offset = sum(map(ord, mark.ink + mark.marker)) * 37 % 70
        spots = np.flatnonzero(np.diff((np.nan_to_num(points[:, 0]) + offset) // theme.scaled(70))) + 1
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_markers(
            painter, _distinct(points[spots if len(spots) else [-1]]).tolist(), mark.marker, 8, mark.ink
        )


@paint_mark.register
def _segments(mark: Segments, painter: QPainter, placed: Placed) -> None:
    rows = _distinct(_rows(placed, mark.x1, mark.y1, mark.x2, mark.y2))
    is_upright = ((rows[:, 0] == rows[:, 2]) | (rows[:, 1] == rows[:, 3])).all()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, not is_upright and len(rows) < 2 * _CROWD)
    painter.setPen(theme.pen(mark.ink, mark.width, mark.dash, mark.opacity))
    painter.drawLines(list(starmap(QLineF, rows.tolist())))


@paint_mark.register
def _guide(mark: Guide, painter: QPainter, placed: Placed) -> None:
    rect = placed.rect
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(theme.pen(mark.ink, mark.width, mark.dash, mark.opacity))
    if mark.x is not None and np.isfinite(x := float(placed.x(mark.x))):
        painter.drawLine(QLineF(x, rect.top(), x, rect.bottom()))
    if mark.y is not None and np.isfinite(y := float(placed.y(mark.y))):
        painter.drawLine(QLineF(rect.left(), y, rect.right(), y))


@paint_mark.register
def _dots(mark: Dots, painter: QPainter, placed: Placed) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    places = _distinct(_rows(placed, mark.x, mark.y), mark.size / 3).tolist()
    paint_markers(painter, places, mark.shape, mark.size, mark.ink, hollow=mark.hollow, opacity=mark.opacity)


@paint_mark.register
def _bars(mark: Bars, painter: QPainter, placed: Placed) -> None:
    corners = _distinct(_rows(placed, mark.x1, mark.y1, mark.x2, mark.y2))
    starts, sizes = np.minimum(corners[:, :2], corners[:, 2:]), np.abs(corners[:, 2:] - corners[:, :2])
    gaps = np.where(sizes > 3 * mark.gap, mark.gap, 0)
    rects = list(starmap(QRectF, np.hstack([starts + gaps / 2, np.maximum(sizes - gaps, 1)]).tolist()))
    hatch = _HATCHES[mark.pattern % len(_HATCHES) if theme.current().palette.patterns else 0]
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(Qt.PenStyle.NoPen if hatch == _HATCHES[0] else theme.pen(mark.ink))
    painter.setBrush(QBrush(theme.colour(mark.ink, mark.opacity), Qt.BrushStyle[hatch]))
    painter.drawRects(rects)


@paint_mark.register
def _area(mark: Area, painter: QPainter, placed: Placed) -> None:
    points = _rows(placed, mark.x, mark.y)
    points = points[~np.isnan(points).any(axis=1)]
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(points) < _CROWD)
    if len(points):
        painter.fillPath(pg.arrayToQPath(points[:, 0], points[:, 1]), theme.colour(mark.ink, mark.opacity))


@paint_mark.register
def _image(mark: Image, painter: QPainter, placed: Placed) -> None:
    rgba = np.ascontiguousarray(np.asarray(mark.rgba, np.uint8)[::-1])
    image = QImage(rgba.data, rgba.shape[1], rgba.shape[0], QImage.Format.Format_RGBA8888).copy()
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setOpacity(mark.opacity)
    painter.drawImage(QRectF(placed.point(mark.x1, mark.y2), placed.point(mark.x2, mark.y1)), image)
    painter.setOpacity(1)


@paint_mark.register
def _label(mark: Label, painter: QPainter, placed: Placed) -> None:
    rect = placed.rect
    painter.setFont(theme.font(mark.size, bold=mark.bold))
    text = fitted(painter, mark.text, rect.width() * mark.room - 6)
    width, height = QFontMetricsF(painter.font()).horizontalAdvance(text) + 6, theme.line_height(mark.size)
    if mark.relative:
        x, y = rect.left() + mark.x * rect.width(), rect.top() + mark.y * rect.height()
    else:
        x, y = float(placed.x(mark.x)), float(placed.y(mark.y))
    if not (text and rect.adjusted(-2, -2, 2, 2).contains(x, y)):
        return
    left = max(rect.left(), min(x - mark.anchor[0] * width, rect.right() - width))
    top = max(rect.top(), min(y - mark.anchor[1] * height, rect.bottom() - height))
    box = QRectF(left, top, width, height)
    if mark.backed:
        painter.fillRect(box.adjusted(1, 1, -1, -1), theme.colour("paper", 0.8))
    painter.setPen(theme.pen(mark.ink, opacity=mark.opacity))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


@paint_mark.register
def _still(mark: Still, painter: QPainter, placed: Placed) -> None:
    if not is_on_screen(painter):
        for inner in mark.marks:
            paint_mark(inner, painter, placed)
        return
    area, ratio = placed.rect.toAlignedRect(), painter.device().devicePixelRatioF()
    key = (placed.plot.x, placed.plot.y, QRectF(placed.rect), ratio, theme.current())
    if _stills.get(mark, (None,))[0] != key:
        pixmap = QPixmap(area.size() * ratio)
        pixmap.setDevicePixelRatio(ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as cached:
            cached.translate(-area.topLeft())
            for inner in mark.marks:
                paint_mark(inner, cached, placed)
        _stills[mark] = key, pixmap
    painter.drawPixmap(area.topLeft(), _stills[mark][1])
