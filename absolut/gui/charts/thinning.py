"""Fewer shapes for the same picture, where there are more shapes than pixels."""

import math

import numpy as np

from absolut.common.arrays import Floats

CROWD = 600
MOST_SHAPES = 2500


def without_gaps(rows: Floats) -> Floats:
    """Drop rows of pixels that have a NaN."""
    return rows[~np.isnan(rows).any(axis=1)] if math.isnan(np.add.reduce(rows, None)) else rows


def distinct(rows: Floats, cell: float = 1.0, most: int = MOST_SHAPES) -> Floats:
    """Drop rows of pixels that have a NaN and, in a crowd, those that repeat another's cell."""
    rows = without_gaps(rows)
    while len(rows) > CROWD:
        keys = (rows / cell).astype(np.int64) @ (1 << 16) ** np.arange(rows.shape[1])
        order = keys.argsort()  # np.unique would need a stable sort, five times slower
        rows = rows[np.sort(order[np.diff(keys[order], prepend=keys[order[0]] - 1) != 0])]
        if len(rows) <= most:
            break
        cell *= 2
    return rows


def thinned(points: Floats) -> Floats:
    """Thin a long line that advances along one axis to its ends and the extremes in each column of pixels."""
    if len(points) <= MOST_SHAPES or np.isnan(points.sum()):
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
