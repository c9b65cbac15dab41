"""Fits a label into its plot. Most labels stay put from frame to frame, so the results are kept."""

import math
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QPixmap

from absolut.gui.charts.mapping import Box
from absolut.gui.widgets import theme
from absolut.gui.widgets.theme import Theme


@dataclass(eq=False)
class LaidLabel:
    """A label that is ready to paint."""

    text: str
    font: QFont
    box: Box
    start: QPointF  # of its baseline


@lru_cache(maxsize=256)
def lay_label(
    whole: str,
    x: float,
    y: float,
    plot: Box,
    anchor: tuple[float, float],
    size: float,
    bold: bool,
    share: float,
    current: Theme,
) -> LaidLabel | None:
    """Place a text at a pixel, within a share of the plot's width. Return None if it is out of view."""
    left, top, across, down = plot
    room = across * share - 6
    text, width = theme.fit_text(whole, room, size, bold=bold)
    if text != whole and current.scale > 1:  # a projector's large type can spare some size
        size *= 0.72
        text, width = theme.fit_text(whole, room, size, bold=bold)
    if not (text and left - 2 <= x <= left + across + 2 and top - 2 <= y <= top + down + 2):
        return None
    font, width, height = theme.font(size, bold=bold), width + 6, theme.line_height(size)
    x = max(left, min(x - anchor[0] * width, left + across - width))
    y = max(top, min(y - anchor[1] * height, top + down - height))
    return LaidLabel(
        text, font, (x, y, width, height), QPointF(x + 3, round(y + height / 2 + theme.baseline_drop(size)))
    )


def paint_label(painter: QPainter, laid: LaidLabel, ink: str, opacity: float, is_backed: bool) -> None:
    if is_backed:
        painter.fillRect(QRectF(*laid.box).adjusted(1, 1, -1, -1), theme.colour("paper", 0.8))
    painter.setFont(laid.font)
    painter.setPen(theme.pen(ink, 1.0, "solid", opacity))
    painter.drawText(laid.start, laid.text)


@lru_cache(maxsize=256)
def patch_of(
    laid: LaidLabel, ink: str, opacity: float, is_backed: bool, ratio: float, _theme: Theme
) -> tuple[QPointF, QPixmap]:
    """Return the corner and the picture of a label that stays while the marks under it move."""
    left, top, width, height = laid.box
    corner = QPointF(math.floor(left * ratio) / ratio, math.floor(top * ratio) / ratio)
    patch = QPixmap(math.ceil((width + 1) * ratio), math.ceil((height + 1) * ratio))
    patch.setDevicePixelRatio(ratio)
    patch.fill(Qt.GlobalColor.transparent)
    with QPainter(patch) as painter:
        painter.translate(-corner)
        paint_label(painter, laid, ink, opacity, is_backed)
    return corner, patch
