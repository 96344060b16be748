"""The project file: members, their load cases, and the settings of their codes."""

from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path

from checker.i18n import UNIT_SYSTEMS, tr
from checker.inputs.document import Node, from_python, read_yaml
from checker.inputs.errors import Problems
from checker.inputs.fields import read_label
from checker.inputs.labels import Choices
from checker.inputs.project.actions import ACTIONS
from checker.inputs.project.member import read_member
from checker.inputs.project.model import Member, Project
from checker.inputs.project.options import read_options
from checker.inputs.project.plate import (
    PlateLayout,
    is_plate,
    outside,
)
from checker.inputs.project.structure.keys import STRUCTURE
from checker.inputs.project.title_block import FRAME, TITLE_BLOCK, read_title_block
from checker.inputs.project.version import check_format
from checker.inputs.project.vocabulary import Vocabulary

PROJECT_KEYS = (
    "format",
    "title",
    "code",
    "checks",
    "settings",
    "members",
    "columns",
    "load_cases",
    "other_rows",
    "units",
    TITLE_BLOCK,
    FRAME,
    STRUCTURE,
)
Source = str | PathLike[str] | Mapping[str, object] | Node


def read_project(source: Source, vocabulary: Vocabulary, parsed: Callable[[Node], None] | None = None) -> Project:
    """Read a project from a file or a dict. Raises InputError with all of its faults.

    `parsed` is given its YAML before the members are read.
    """
    problems = Problems()
    source = from_python(source, "project") if isinstance(source, Mapping) else source
    root = source if isinstance(source, Node) else read_yaml(Path(source), problems)
    check_format(root)
    if parsed:
        parsed(root)
    project = Project(root)
    entries = dict(root.known(PROJECT_KEYS, problems))
    with problems.gather():
        project.title = root.word("title") if "title" in root and root["title"].value else ""
    with problems.gather():
        if "other_rows" in root:
            project.ignore_others = read_label(root["other_rows"], Choices(["refuse", "ignore"])) == "ignore"
    with problems.gather():
        if "units" in root:
            project.units = read_label(root["units"], Choices(UNIT_SYSTEMS))
    with problems.gather():
        project.title_block = read_title_block(root)
    read_options(project, entries, vocabulary, problems)
    with problems.gather():
        if not root["members"].items():
            raise root["members"].error(tr("the list is empty; add a member"))
        seen: dict[str, Node] = {}
        for node in root["members"].items():
            with problems.gather():
                with problems.gather():
                    _claim(node["id"], seen, "id")
                with problems.gather():
                    if not any("type" in part for part in (node, *node.each("sections")[:1])):
                        types = ", ".join(vocabulary.inputs["type"].choices.labels)
                        raise node.error(tr('"type" is missing; add one of: {types}', types=types))
                read = _read_plate if is_plate(node, vocabulary.inputs) else _read_sections
                project.members += read(node, vocabulary, problems)
    problems.raise_any()
    if STRUCTURE in root:
        from checker.inputs.project.structure.reading import read_structure

        members = root["members"].items()
        project.structure = read_structure(root[STRUCTURE], members, vocabulary.inputs[ACTIONS], vocabulary.forces)
    for member in project.members:
        if STRUCTURE in member.node and not project.structure:
            raise member.node[STRUCTURE].error(tr('the project has no "structure"; add one, or remove this key'))
        in_structure = project.structure and member.id in project.structure.roles
        if in_structure and member.beam.structure:
            raise member.beam.structure.node.error(tr("the structure gives this member its spans; remove these"))
        for key in member.along_keys if not in_structure and not member.beam.structure else ():
            raise key.error(
                tr('this needs a whole beam; give the member "spans" and the loads of its actions, or remove this key')
            )
    return project


def _claim(node: Node, seen: dict[str, Node], what: str) -> str:
    name = node.text()
    if not name:
        raise node.error(tr("the {what} is empty; write one", what=what))
    if name in seen:
        where = tr(" on line {line}", line=seen[name].line) if seen[name].line else ""
        raise node.error(
            tr('the {what} "{name}" is already used{where}; rename one', what=what, name=name, where=where)
        )
    seen[name] = node
    return name


def _named_sections(node: Node, seen: dict[str, Node], problems: Problems) -> dict[str, dict[str, Node]]:
    """The keys that each of a member's sections has of its own."""
    if not node["sections"].items():
        raise node["sections"].error(tr("the list is empty; add a section, or remove the key"))
    found = {}
    for child in node["sections"].items():
        with problems.gather():
            name = _claim(child["name"], seen, "name")
            found[name] = own = {key: value for key, value in child.mapping().items() if key != "name"}
            for key in own.keys() & {"id", "type", "code", "checks", "sections", STRUCTURE}:
                problems.add(own.pop(key).error(tr("this belongs to the whole member; move it up")))
    return found


def _read_part(name: str, node: Node, vocabulary: Vocabulary, problems: Problems) -> Member:
    member = read_member(node, vocabulary, problems)
    member.section = name
    return member


def _read_plate(node: Node, vocabulary: Vocabulary, problems: Problems) -> list[Member]:
    """What no zone takes of a plate, then its zones, then its columns."""
    seen: dict[str, Node] = {}
    zones = _named_sections(node, seen, problems) if "sections" in node else {}
    layout = PlateLayout(node, zones, vocabulary.inputs)
    columns = {}
    for column in layout.columns:
        with problems.gather():
            name = _claim(column["name"], seen, "name")
            columns[name] = layout.column(column)
    with problems.gather():
        layout.check_punched_zones()
    rest = read_member(layout.rest(), vocabulary, problems)
    written = {name: layout.zone(name) for name in zones} | columns
    parts = [_read_part(name, own, vocabulary, problems) for name, own in written.items()]
    zone_of = {column.word("name"): column.word("zone") or None for column in layout.columns}
    for part in parts:
        part.zone = zone_of.get(part.section or "", part.section)
    rest.is_rest, rest.elements = bool(parts), outside(rest.elements, [e for part in parts for e in part.elements])
    return [rest, *parts]


def _read_sections(node: Node, vocabulary: Vocabulary, problems: Problems) -> list[Member]:
    if "sections" not in node:
        return [read_member(node, vocabulary, problems)]
    parts = []
    for name, own in _named_sections(node, {}, problems).items():
        with problems.gather():
            parts.append(_read_part(name, node.holding(node.mapping() | own), vocabulary, problems))
    for key in node.mapping().keys() & {"forces", "actions"}:
        if all(key in child for child in node["sections"].items()):
            problems.add(
                node[key].error(tr("every section has its own {key}, so these would go unchecked; move them", key=key))
            )
    return parts
