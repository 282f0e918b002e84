"""A figure whose drawing is loaded only when it is needed."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Sketch:
    """``content`` is drawn by ``draw`` in the module ``name`` of calcsheet.figures.standalone."""

    name: str
    content: object
