"""What every method may ask about the work in hand."""

from dataclasses import dataclass

from calcsheet.norms import Norm
from calcsheet.norms.grid import Grid
from calcsheet.norms.rules import Rules
from calcsheet.project.model import Project


@dataclass(frozen=True)
class Job:
    project: Project
    norm: Norm

    @property
    def course(self) -> bool:
        """Follow the course guide's conventions where the norm leaves a choice."""
        return self.project.procedure == "course"

    @property
    def rules(self) -> Rules:
        return self.norm.rules

    def table(self, name: str) -> Grid:
        return self.norm.tables[name]
