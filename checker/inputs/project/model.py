"""A project and its members, once they have been read."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.i18n import UNIT_SYSTEMS
from checker.inputs.document import Node
from checker.inputs.fields import Values
from checker.inputs.project.actions import Effects
from checker.inputs.project.cases import Cases, merge_special
from checker.inputs.project.confirmed import CONFIRMED
from checker.inputs.project.elements import Centres
from checker.inputs.project.stretches import Stretch
from checker.inputs.project.structure.beam import BeamKeys
from checker.inputs.project.title_block import TitleBlock

if TYPE_CHECKING:
    from checker.inputs.project.structure.reading import Structure

Settings = dict[str, Values]
"""Values by code, then by the name of the setting or quantity."""


@dataclass
class Member:
    """A member, or one of the named `sections` of a member, which then share its id."""

    id: str
    node: Node
    section: str | None = None
    code: str | None = None
    checks: tuple[str, ...] | None = None
    settings: Settings = field(default_factory=dict)
    values: Values = field(default_factory=dict)
    cases: dict[str, Cases] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    effects: Effects | None = None
    """The forces of its actions, of which its code makes the cases."""
    unloaded: str | None = None
    """Why its actions could not be combined."""
    elements: tuple[range | str, ...] = ()
    gaps: list[str] = field(default_factory=list)
    """The forces that it was meant to get, and did not."""
    omitted: dict[str, list[str]] = field(default_factory=dict)
    """Forces that are left out or in doubt, by the words that say so. They are a gap if a selected rule covers one."""
    absent: dict[str, list[int | str]] = field(default_factory=dict)
    """For a gap that concerns only some of its elements, those elements."""
    files: list[Path] = field(default_factory=list)
    """The other files that its inputs were read from."""
    confirmed: tuple[str, ...] = ()
    """The keys whose values are accepted outside their usual range."""
    confirming_key: str = CONFIRMED
    stretches: list[Stretch] = field(default_factory=list)
    """Its inputs along its length, if its bars or stirrups have positions."""
    positions: list[tuple[Node, float]] = field(default_factory=list)
    """Each of those positions, where it was written."""
    beam: BeamKeys = field(default_factory=BeamKeys)
    is_rest: bool = False
    """Whether it is the part of a plate that takes the elements which no zone lists."""
    zone: str | None = None
    """In a plate, the zone that it is, or that it stands in as a column."""

    @property
    def along_keys(self) -> list[Node]:
        """The keys that have a meaning only in a beam whose length is analysed."""
        keys = (*(node for node, _ in self.positions), self.beam.widths_node, self.beam.redistribution_node)
        return [node for node in keys if node]

    def with_special_merged(self) -> Member:
        """This member with its accidental and seismic cases among its ultimate ones."""
        cases = merge_special(self.cases)
        return self if cases is self.cases else replace(self, cases=cases)


@dataclass
class Project:
    node: Node
    title: str = ""
    code: str | None = None
    checks: tuple[str, ...] | None = None
    settings: Settings = field(default_factory=dict)
    members: list[Member] = field(default_factory=list)
    structure: Structure | None = None
    ignore_others: bool = False
    """Whether a force table may have rows of members and elements that the project lacks."""
    ignored_rows: int = 0
    units: str = UNIT_SYSTEMS[0]
    """The system in which results are printed for people."""
    title_block: TitleBlock | None = None
    centres: dict[str, Centres] = field(default_factory=dict)
    """By the id of each plate for which the force tables have coordinates. They may hold others' elements too."""
    warnings: list[str] = field(default_factory=list)
