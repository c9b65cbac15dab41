"""How a method is declared. Its sliders, help and command-line parameters all follow from this."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from absolut.common.arrays import Floats, Numbers
from absolut.common.digits import exact
from absolut.common.errors import InputError
from absolut.common.i18n import mark, tr
from absolut.formula import parse_number
from absolut.search.intervals import Choice, Intervals
from absolut.search.reasoning import Reasoning


class Rule(IntEnum):
    """What made a trial. Archives store the numbers."""

    INITIAL = 0
    GLOBAL = 1
    LOCAL = 2
    MANUAL = 3


RULE_TITLES = {
    Rule.INITIAL: mark("initial"),
    Rule.GLOBAL: mark("global"),
    Rule.LOCAL: mark("local"),
    Rule.MANUAL: mark("manual"),
}


@dataclass(slots=True)
class Proposal:
    rating: Floats | None  # the characteristic R of every interval, if this step is chosen by one
    chosen: Choice
    point: Numbers
    reasoning: Reasoning | None = None
    rule: Rule = Rule.GLOBAL
    may_stop: Numbers = True  # whether a short chosen interval ends the search
    exhausted: Numbers = False  # the method sees nowhere left to look


@dataclass(frozen=True)
class Parameter:
    key: str
    title: str
    explanation: str
    default: float | None  # None: the method takes it from the problem
    least: float
    most: float
    slider: tuple[float, float]  # the useful range; the field takes any value within the limits
    above_least: bool = False
    below_most: bool = False
    whole: bool = False
    logarithmic: bool = False
    always_named: bool = False  # in a window's title, even at its default

    def checked(self, value: object) -> float:
        try:
            number = parse_number(value)
        except InputError as error:
            raise InputError(f"{self.key}: {error}") from None
        on_open_end = (self.above_least and number == self.least) or (self.below_most and number == self.most)
        if on_open_end or not (math.isfinite(number) and self.least <= number <= self.most):
            raise InputError(
                tr(
                    "{value} is out of range. It must hold that {limits}.",
                    value=exact(number),
                    limits=self.limits,
                )
            )
        if self.whole and not number.is_integer():
            raise InputError(
                tr("{key} must be a whole number, not {value}.", key=self.key, value=exact(number))
            )
        return int(number) if self.whole else number

    @property
    def limits(self) -> str:
        low, high = "<" if self.above_least else "≤", "<" if self.below_most else "≤"
        return f"{exact(self.least)} {low} {self.key} {high} {exact(self.most)}"


Values = Mapping[str, Any]


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    summary: str
    propose: Callable[[Intervals, Values], Proposal]
    parameters: tuple[Parameter, ...] = ()
    rating_latex: str = ""
    point_latex: str = ""

    @property
    def label(self) -> str:
        return tr(self.title)
