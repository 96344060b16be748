"""The reading of one member, or of one of its sections."""

import os
from functools import partial

from checker.i18n import tr
from checker.inputs.document import Node, read_yaml
from checker.inputs.errors import Problems
from checker.inputs.fields import read_into
from checker.inputs.files import named_file
from checker.inputs.project.actions import ACTIONS, read_actions
from checker.inputs.project.bars import STRIP
from checker.inputs.project.confirmed import read_confirmed
from checker.inputs.project.elements import read_elements
from checker.inputs.project.geometry import GEOMETRY_KEYS, read_geometry, read_plate_bars
from checker.inputs.project.model import Member
from checker.inputs.project.options import read_options
from checker.inputs.project.plate import (
    ADDED_BARS,
    COLUMNS,
    foreign_forces,
    is_plate,
    refuse_forces,
)
from checker.inputs.project.stretches import STIRRUPS, Detailing
from checker.inputs.project.structure.beam import has_spans, read_beam
from checker.inputs.project.structure.keys import BEAM_KEYS
from checker.inputs.project.taken import shipped_key
from checker.inputs.project.version import check_format
from checker.inputs.project.vocabulary import Vocabulary


def read_member(node: Node, vocabulary: Vocabulary, problems: Problems) -> Member:
    member = Member(node.word("id"), node)
    inputs, earlier = vocabulary.per_member, len(problems.found)
    entries = dict(node.known(vocabulary.member_keys, problems))
    read_options(member, entries, vocabulary, problems)
    added = shipped_key(ADDED_BARS, inputs)
    detailing = Detailing(entries, inputs)
    apart = (ACTIONS, added, *GEOMETRY_KEYS, *(shipped_key(key, inputs) for key in BEAM_KEYS))
    for key, child in entries.items():
        if key in inputs and key not in apart and not (key == STIRRUPS and detailing.by_zones):
            with problems.gather():
                in_file = "file" in inputs[key].flags and isinstance(child.value, str)
                written = _from_file(member, key, child, problems) if in_file else child
                read_into(member.values, inputs[key], written, problems)
    with problems.gather():
        if is_plate(node, inputs):
            member.values |= read_plate_bars(entries, added, inputs["bars"])
        elif (columns := shipped_key(COLUMNS, inputs)) in entries:
            raise entries[columns].error(tr('only a plate lists columns; give a slab its column as "punching"'))
        elif added in entries:
            raise entries[added].error(tr('only the zones of a plate add bars; list them all under "bars"'))
        elif ("section" in entries or "bars" in entries) and not detailing.by_bars:
            geometry, warnings = read_geometry(entries, vocabulary, strip=member.values.get("type") == STRIP)
            member.values |= geometry
            member.warnings += warnings
    with problems.gather():
        member.confirming_key = vocabulary.confirming_key
        if member.confirming_key in entries:
            member.confirmed = read_confirmed(entries[member.confirming_key], vocabulary.inputs)
    with problems.gather():
        if "elements" in entries:
            member.elements = read_elements(entries["elements"])
    with problems.gather():
        if "forces" in entries:
            member.cases, member.assumptions = vocabulary.case_reader.read(entries["forces"], problems)
    with problems.gather():
        if ACTIONS in entries and not has_spans(node, inputs):
            if "forces" in entries:
                raise entries[ACTIONS].error(tr("give either forces, already combined, or actions; remove one of them"))
            described, member.effects = read_actions(entries[ACTIONS], inputs[ACTIONS], vocabulary.forces, problems)
            member.values |= described
    with problems.gather():
        if detailing.by_bars or detailing.by_zones:
            lay_out = partial(read_geometry, entries, vocabulary, strip=member.values.get("type") == STRIP)
            member.stretches = detailing.stretches(member.values, lay_out, member.warnings)
            member.positions = detailing.positions
    with problems.gather():
        if len(problems.found) == earlier:
            member.beam = read_beam(node, inputs, member.values)
    if rows := [row for key in ("forces", ACTIONS) for row in node.each(key)]:
        refuse_forces(rows, foreign_forces(member.values, vocabulary.inputs), problems)
    return member


def _from_file(member: Member, key: str, node: Node, problems: Problems) -> Node:
    """An input that stands in a file of its own, under the same key. The path starts at the project's folder."""
    path = named_file(node)
    if not os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, this never raises)
        raise node.error(tr('there is no file "{path}"; give its path from the folder of the project', path=path))
    root = read_yaml(path, problems)
    check_format(root)
    member.files.append(path)
    written = dict(root.known(("format", key), problems)).get(key) or root[key]
    if not written.value:
        raise written.error(tr("the file gives nothing here; fill it in"))
    return written
