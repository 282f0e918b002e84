"""The figures of calcsheet.methods.stability."""

from collections.abc import Callable
from typing import Any

from calcsheet.figures.drawing import Drawing, Lettering
from calcsheet.figures.stability.scheme import scheme_views
from calcsheet.methods.stability.scheme import Scheme

FIGURES: dict[type, Callable[[Any, Lettering], Drawing]] = {Scheme: scheme_views}
