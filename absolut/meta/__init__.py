"""Meta-optimisation: the search for the Nelder–Mead strategy that does best on a suite of problems."""

from absolut.meta.scoring import cost

__all__ = ["cost"]
