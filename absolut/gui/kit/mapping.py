"""Between data and pixels."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRectF

from absolut.common.arrays import Numbers
from absolut.gui.kit.marks import Axis, Plot

# Qt's rasteriser overflows on coordinates much further out than this.
_FAR = 30_000.0


def linear_range(axis: Axis) -> tuple[float, float]:
    return (math.log10(axis.low), math.log10(axis.high)) if axis.log else (axis.low, axis.high)


def _to_pixels(axis: Axis, values: ArrayLike, start: float, length: float) -> Numbers:
    low, high = linear_range(axis)
    with np.errstate(all="ignore"):
        linear = np.log10(values) if axis.log else np.asarray(values, dtype=float)
        return np.minimum(np.maximum(start + (linear - low) / (high - low) * length, -_FAR), _FAR)


def _from_share(axis: Axis, share: float) -> float:
    low, high = linear_range(axis)
    linear = low + share * (high - low)
    return 10**linear if axis.log else linear


@dataclass(eq=False)
class Placed:
    """A plot in its rectangle. Axes are drawn outside it, to the left and below."""

    plot: Plot
    rect: QRectF

    def x(self, values: ArrayLike) -> Numbers:
        return _to_pixels(self.plot.x, values, self.rect.left(), self.rect.width())

    def y(self, values: ArrayLike) -> Numbers:
        return _to_pixels(self.plot.y, values, self.rect.bottom(), -self.rect.height())

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(float(self.x(x)), float(self.y(y)))

    def data(self, point: QPointF) -> tuple[float, float]:
        across = (point.x() - self.rect.left()) / self.rect.width()
        up = (self.rect.bottom() - point.y()) / self.rect.height()
        return _from_share(self.plot.x, across), _from_share(self.plot.y, up)
