"""ABSOLUT, a laboratory for learning global optimisation.

The names in `__all__` and `absolut.meta.cost` are the public interface. Every other module is private.
"""

from absolut._api import Result, SeriesRow, parse, series, solve
from absolut.common.errors import InputError
from absolut.common.version import __version__

__all__ = ["InputError", "Result", "SeriesRow", "__version__", "parse", "series", "solve"]
