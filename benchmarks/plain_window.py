"""A peer for frame times: the same indicators from pyqtgraph's own plot items, with no search behind them."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QGridLayout, QWidget


class PlainWindow(QWidget):
    def __init__(self, count: int, line_width: float) -> None:
        super().__init__()
        self._x = np.random.default_rng(1).uniform(0, 1.2, 200)
        self._z = self._f(self._x)
        grid, columns = QGridLayout(self), math.ceil(math.sqrt(count))
        self._items = []
        for index in range(count):
            view = pg.GraphicsLayoutWidget()
            grid.addWidget(view, *divmod(index, columns))
            self._items.append(self._fill(view, pg.mkPen("w", width=line_width)))
        self.resize(1920, 1080)

    @staticmethod
    def _f(x: np.ndarray) -> np.ndarray:
        return (3 * x - 1.4) * np.sin(18 * x)

    def _fill(self, view: pg.GraphicsLayoutWidget, pen: object) -> tuple:
        panel = view.addLabel("", row=0, col=0, colspan=2)
        graph, values, why, points = (view.addPlot(*place) for place in ((1, 0), (1, 1), (2, 0), (3, 0)))
        dense = np.linspace(0, 1.2, 900)
        graph.plot(dense, self._f(dense), pen=pen, antialias=True)
        why.addItem(bars := pg.BarGraphItem(x0=[0], x1=[1], height=[1]))
        curves = [plot.plot(symbol="o", symbolSize=5, antialias=True) for plot in (values, points)]
        return (
            panel,
            graph.plot(pen=None, symbol="o", symbolSize=6),
            graph.plot(pen=pen, antialias=True),
            bars,
            *curves,
        )

    def show_trials(self, count: int) -> None:
        x, z, k = self._x[:count], self._z[:count], np.arange(count)
        ordered = np.sort(x)
        for panel, trials, model, bars, values, points in self._items:
            panel.setText(f"k = {count}: x = {x[-1]:.4f}, z = {z[-1]:.4f}")
            trials.setData(x, z)
            model.setData(ordered, self._f(ordered) - 0.3 * (k % 2))
            bars.setOpts(x0=ordered[:-1], x1=ordered[1:], height=np.diff(ordered))
            values.setData(-k, z)
            points.setData(x, k)
