"""Foundation calculation sheets. These names are the whole public interface."""

from calcsheet.api import Check, InputError, Problem, Result, build, calculate, template
from calcsheet.version import __version__

__all__ = [
    "Check",
    "InputError",
    "Problem",
    "Result",
    "__version__",
    "build",
    "calculate",
    "template",
]
