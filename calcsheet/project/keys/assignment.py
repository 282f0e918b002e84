"""Keys that make a project a template of assignments."""

from dataclasses import dataclass

from calcsheet.project.fields import Record


@dataclass(frozen=True, kw_only=True)
class ProjectKeys(Record):
    pass
