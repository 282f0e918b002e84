"""What the commands and Python programs call."""

from calcsheet.api.errors import InputError, Problem
from calcsheet.api.result import Check, Result, build, calculate
from calcsheet.api.templates import template

__all__ = ["Check", "InputError", "Problem", "Result", "build", "calculate", "template"]
