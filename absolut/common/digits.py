"""Numbers as text, with as many digits as mean something."""

import math


def short(value: float, digits: int = 6) -> str:
    """Format a number for display, to so many significant digits."""
    if math.isfinite(value):
        return _tidy(f"{value + 0.0:.{digits}g}")
    return "—" if math.isnan(value) else "∞" if value > 0 else "-∞"


def exact(value: float) -> str:
    """Return the shortest text that reads back as the same number."""
    return _tidy(repr(float(value)).removesuffix(".0"))


def resolved(value: float, resolution: float) -> str:
    """Format `value` with enough digits to tell it from one that is `resolution` away."""
    if not (0 < abs(value) < math.inf and 0 < resolution < math.inf):
        return short(value)
    needed = math.floor(math.log10(abs(value))) - math.floor(math.log10(resolution)) + 1
    return short(value, min(16, max(3, needed)))


def _tidy(text: str) -> str:
    mantissa, _, power = text.partition("e")
    return f"{mantissa}e{int(power)}" if power else text
