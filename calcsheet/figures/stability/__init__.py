"""The figures of calcsheet.methods.stability."""

from collections.abc import Callable
from typing import Any

from calcsheet.figures.drawing import Drawing, Lettering

FIGURES: dict[type, Callable[[Any, Lettering], Drawing]] = {}
