"""The two random families, as array formulas over many functions at once.

Coefficients are an array with a row for each function. A value depends on its own row alone, to the
last bit, so a problem gives the same trials alone as in a series.
"""

from abc import ABC, abstractmethod
from typing import ClassVar, Self

import numpy as np

from absolut.common.arrays import Floats, Integers, Numbers
from absolut.common.i18n import mark
from absolut.common.seeds import draw_uniform

Rows = Integers | int


class Functions(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    latex: ClassVar[str]
    a: ClassVar[float]
    b: ClassVar[float]
    lowest: ClassVar[Floats]  # of each coefficient
    highest: ClassVar[Floats]
    grid: ClassVar[Floats]  # fine enough to separate the family's minima

    def __init__(self, coefficients: Floats) -> None:
        self.coefficients = coefficients

    def __len__(self) -> int:
        return len(self.coefficients)

    @classmethod
    def from_seeds(cls, seeds: Integers) -> Self:
        # Draw 0 of a seed chooses the family, where that is left to chance.
        uniform = draw_uniform(seeds[:, None], np.arange(1, len(cls.lowest) + 1))
        return cls(cls.lowest + (cls.highest - cls.lowest) * uniform)

    @abstractmethod
    def values(self, rows: Rows, x: Floats) -> Floats:
        """f_row(x), with `rows` broadcast against `x`."""

    @abstractmethod
    def slopes(self, rows: Rows, x: Floats) -> Floats: ...

    @abstractmethod
    def scan(self, *, slopes: bool) -> Numbers:
        """Rough values or slopes on the grid, a row for each function."""


class Shekel(Functions):
    """f(x) = −Σ 1 / (K (x − A)² + C). The coefficients are ten K, ten A and ten C."""

    name, title = "shekel", mark("Shekel")
    latex = r"f(x) = -\sum_{i=1}^{10} \frac{1}{K_i (x - A_i)^2 + C_i}"
    a, b = 0.0, 10.0
    lowest, highest = np.repeat([5.0, 0.0, 1.0], 10), np.repeat([25.0, 10.0, 1.2], 10)
    grid = np.linspace(a, b, 401)

    def __init__(self, coefficients: Floats) -> None:
        super().__init__(coefficients)
        self._steepness, self._centres, self._floors = map(
            np.ascontiguousarray, np.split(coefficients, 3, axis=1)
        )

    def values(self, rows: Rows, x: Floats) -> Floats:
        offset = x[..., None] - self._centres[rows]
        return -(1 / (self._steepness[rows] * (offset * offset) + self._floors[rows])).sum(axis=-1)

    def slopes(self, rows: Rows, x: Floats) -> Floats:
        offset = x[..., None] - self._centres[rows]
        pull = self._steepness[rows] * offset
        return (2 * pull / np.square(pull * offset + self._floors[rows])).sum(axis=-1)

    def scan(self, *, slopes: bool) -> Numbers:
        grid = self.grid.astype(np.float32)
        total = np.zeros((len(self), len(grid)), np.float32)
        for steepness, centre, floor in (
            self.coefficients.astype(np.float32).reshape(-1, 3, 10, 1).transpose(2, 1, 0, 3)
        ):
            offset = grid - centre
            pull = steepness * offset
            below = pull * offset + floor
            total += 2 * pull / np.square(below) if slopes else -1 / below
        return total


class Hill(Functions):
    """f(x) = A0 + Σ (A sin 2iπx + B cos 2iπx). The coefficients are A0, fourteen A and fourteen B."""

    name, title = "hill", mark("Hill–Gibson")
    latex = r"f(x) = A_0 + \sum_{i=1}^{14} (A_i \sin 2 i \pi x + B_i \cos 2 i \pi x)"
    a, b = 0.0, 1.0
    lowest, highest = np.full(29, -1.0), np.full(29, 1.0)
    grid = np.linspace(a, b, 401)
    _frequencies = 2 * np.pi * np.arange(1, 15)

    def __init__(self, coefficients: Floats) -> None:
        super().__init__(coefficients)
        self._level = coefficients[:, 0]
        self._sines, self._cosines = map(np.ascontiguousarray, np.split(coefficients[:, 1:], 2, axis=1))
        # One shifted sine for each pair halves the work.
        self._amplitudes = np.sqrt(self._sines**2 + self._cosines**2)
        self._phases = np.arctan2(self._cosines, self._sines)

    def _angles(self, rows: Rows, x: Floats) -> Floats:
        # f(1) must equal f(0) to the last bit, or rounding noise becomes the first estimate of the slope.
        return (x - np.floor(x))[..., None] * self._frequencies + self._phases[rows]

    def values(self, rows: Rows, x: Floats) -> Floats:
        return self._level[rows] + (self._amplitudes[rows] * np.sin(self._angles(rows, x))).sum(axis=-1)

    def slopes(self, rows: Rows, x: Floats) -> Floats:
        return (self._amplitudes[rows] * self._frequencies * np.cos(self._angles(rows, x))).sum(axis=-1)

    def scan(self, *, slopes: bool) -> Numbers:
        angles = self._frequencies[:, None] * self.grid
        waves = np.vstack([np.cos(angles), -np.sin(angles)] if slopes else [np.sin(angles), np.cos(angles)])
        weights = self.coefficients[:, 1:] * (np.tile(self._frequencies, 2) if slopes else 1)
        # Not a matrix product: for arrays this small, waking BLAS's threads costs more than they save.
        total = np.einsum("pk,kg->pg", weights.astype(np.float32), waves.astype(np.float32))
        return total if slopes else total + self._level[:, None].astype(np.float32)


FAMILIES: dict[str, type[Functions]] = {family.name: family for family in (Shekel, Hill)}
