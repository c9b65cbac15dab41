"""The formula language: text → tree → arrays, and typesetting. Text is never run as code."""

from absolut.formula.formula import Formula, parse, parse_condition, parse_number, parse_whole_number
from absolut.formula.refusal import FormulaError

__all__ = ["Formula", "FormulaError", "parse", "parse_condition", "parse_number", "parse_whole_number"]
