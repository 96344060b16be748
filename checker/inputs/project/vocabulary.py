"""What the packs let a project say: its inputs, codes, topics and settings."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from checker.inputs.document import Node
from checker.inputs.fields import Field, Values
from checker.inputs.labels import Choices
from checker.inputs.project.cases import STATE, CaseReader
from checker.inputs.project.confirmed import CONFIRMED
from checker.inputs.project.structure.keys import STRUCTURE
from checker.inputs.project.taken import SUFFIX, taken_paths

MEMBER_KEYS = ("id", "title", "code", "checks", "settings", "forces", "elements", "sections", STRUCTURE, CONFIRMED)


@dataclass
class Vocabulary:
    inputs: dict[str, Field]
    codes: Choices
    topics: Choices
    settings: Callable[[str], Mapping[str, Field]]
    presets: Mapping[str, Node] = field(default_factory=dict)
    """The users' own presets of force tables, by name."""
    geometries: dict[str, tuple[Values, list[str]]] = field(default_factory=dict)
    """The sections that have been laid out, by the way in which they were written."""

    @cached_property
    def member_keys(self) -> dict[str, None]:
        return dict.fromkeys([*MEMBER_KEYS, self.confirming_key, *self.per_member])

    @cached_property
    def confirming_key(self) -> str:
        return CONFIRMED + SUFFIX if CONFIRMED in self.inputs else CONFIRMED

    @cached_property
    def taken(self) -> list[str]:
        return list(taken_paths(self.inputs, derived=True))

    @cached_property
    def per_case(self) -> dict[str, Field]:
        return {key: declared for key, declared in self.inputs.items() if "per" in declared.flags}

    @cached_property
    def case_reader(self) -> CaseReader:
        return CaseReader(self.per_case)

    @cached_property
    def forces(self) -> dict[str, Field]:
        return {key: declared for key, declared in self.per_case.items() if "force" in declared.flags}

    @cached_property
    def per_member(self) -> dict[str, Field]:
        """An input of a load case may be given once for the member too, unless it is a force."""
        return {
            key: declared
            for key, declared in self.inputs.items()
            if not declared.flags & {"force", "derived"} and key != STATE
        }
