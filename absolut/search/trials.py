"""The record of a search."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from absolut.common.arrays import Floats, Integers
from absolut.search.method import Rule


class Trial(NamedTuple):
    x: float
    z: float
    rule: Rule
    is_midpoint: bool = False  # the method's own point was not inside its interval
    violated: int = 0  # the constraint that the trial ended at, whose value z then is; 0 if it is feasible


class Trials:
    """Trials in the order of making, with array views of the first k."""

    def __init__(self, trials: Sequence[Trial] | Floats = ()) -> None:
        self._count = len(trials)
        self._table = np.array(trials, dtype=float).reshape(-1, len(Trial._fields)).T.copy()
        self._has_violations = bool(self._table[4].any())

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> Trial:
        x, z, rule, is_midpoint, violated = self._table[:, : self._count][:, index].tolist()
        return Trial(x, z, Rule(int(rule)), bool(is_midpoint), int(violated))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Trials) and np.array_equal(
            self._table[:, : self._count], other._table[:, : other._count]
        )

    def first(self, count: int) -> "Trials":
        """Return a copy of the first `count` trials."""
        return Trials(self._table[:, : min(count, self._count)].T)

    def append(self, trial: Trial) -> None:
        self._table = with_room(self._table, self._count)
        table, at = self._table, self._count
        table[0, at], table[1, at], table[2, at] = trial.x, trial.z, float(trial.rule)
        if trial.is_midpoint or trial.violated:  # seldom, and new room holds zeros
            table[3, at], table[4, at] = trial.is_midpoint, trial.violated
            self._has_violations |= bool(trial.violated)
        self._count += 1

    @property
    def x(self) -> Floats:
        return self._table[0, : self._count]

    @property
    def z(self) -> Floats:
        return self._table[1, : self._count]

    @property
    def rules(self) -> Floats:
        return self._table[2, : self._count]

    @property
    def midpoints(self) -> Floats:
        return self._table[3, : self._count]

    @property
    def violated(self) -> Integers:
        return self._table[4, : self._count].astype(np.int64)

    @property
    def values(self) -> Floats:
        """The values of f, with ∞ for a trial that was not feasible."""
        return np.where(self._table[4, : self._count], np.inf, self.z) if self._has_violations else self.z

    def best(self, count: int | None = None) -> int | None:
        """Return the position of the estimate after `count` trials: the first of the lowest feasible ones."""
        values = self.values[:count]
        best = int(values.argmin()) if len(values) else None
        return None if best is None or values[best] == np.inf else best

    def checks(self, constraint_count: int, count: int | None = None) -> list[int]:
        """Count the evaluations of each constraint, and then of f."""
        feasible, *ended = np.bincount(self.violated[:count], minlength=constraint_count + 1).tolist()
        return [feasible + sum(ended[first:]) for first in range(constraint_count + 1)]


def with_room(table: Floats, used: int) -> Floats:
    """Return the table, enlarged if all its columns are used."""
    return table if used < table.shape[1] else np.hstack([table, np.zeros((len(table), max(64, used)))])
