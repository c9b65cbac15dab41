"""A table on its way to the screen, the clipboard or a file."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

# None and NaN are empty cells.
Cell = str | int | float | None
Row = Sequence[Cell]


@dataclass(frozen=True)
class Table:
    """Rows are made on demand, possibly in another thread: a journal can have millions."""

    title: str
    headers: Sequence[str]
    length: int
    rows: Callable[[], Iterable[Row]]

    @classmethod
    def of(cls, title: str, headers: Sequence[str], rows: Sequence[Row]) -> "Table":
        return cls(title, headers, len(rows), lambda: rows)
