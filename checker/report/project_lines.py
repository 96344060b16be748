"""Lines of a project file, written for the user: a member to start from, and what a checked member still lacks."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.fields import Field
from checker.inputs.project.cases import STATE
from checker.inputs.project.plate import PUNCHING_FORCES, plate_type
from checker.inputs.project.version import FORMAT
from checker.jobs.results import MemberResult, Result
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.pack import Pack

BLANK = "..."
"""Stands for a value that only the user knows. It is no valid value, so it cannot be left in by oversight."""
MOST_CHOICES = 12

_BARE = re.compile(r"-?[\w.][\w .*/%@+-]*")


def templates(catalogue: Catalogue, code: str) -> dict[str, dict[str, Node]]:
    """By member type, the keys of a member that passes. A code's keys are laid over those that it inherits."""
    found: dict[str, dict[str, Node]] = {}
    in_material = {f"{kind} of {material}": kind for kind, material in catalogue.pack(code).materials.covered.items()}
    for document in (document for files in catalogue.line(code) for document in files.shared):
        for name, member in document.entries("templates").items():
            kind = in_material.get(name, name)
            inherited = found.get(kind, {})
            found[kind] = {key: node for key, node in member.mapping().items() if key not in inherited} | inherited
            for key, node in member.mapping().items():
                old = found[kind][key].value
                is_group = isinstance(old, dict) and isinstance(node.value, dict)
                found[kind][key] = node.holding(found[kind][key].mapping() | node.mapping()) if is_group else node
    return {kind: member for kind, member in found.items() if kind in catalogue.pack(code).types}


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return str(value) if _BARE.fullmatch(str(value)) else json.dumps(value, ensure_ascii=False)


def about(field: Field) -> str:
    """What an input is, with its choices if they are few."""
    labels = ["true", "false"] if field.kind == "boolean" else list(field.choices.labels)
    choices = ", ".join(labels) if len(labels) <= MOST_CHOICES else ""
    return " ".join(": ".join(filter(None, (local(field.text), choices))).split())


def entry_lines(key: str, value: Any, comment: str) -> Iterator[str]:
    remark = f"  # {comment}" if comment else ""
    if isinstance(value, list):
        yield f"{key}:{remark}"
        yield from (f"  - {_flow(item)}" for item in value)
    else:
        yield f"{key}: {_flow(value)}{remark}"


def first_project(catalogue: Catalogue, code: str, kind: str) -> str:
    forces = tr("A line a load case. N > 0 is tension, My > 0 compresses the top; long_term is the sustained share")
    lines = [
        "# " + tr("Put in your own values, each with its unit, and run: checker check FILE"),
        f"format: {FORMAT}",
        *entry_lines("title", tr("My project"), ""),
        *entry_lines("code", code, " ".join(local(catalogue.pack(code).title).split())),
        "members:",
        f"  - id: {kind[0].upper()}1",
        f"    type: {kind}",
    ]
    if kind == plate_type(catalogue.inputs):
        forces = tr(
            "A line a load case. nxx > 0 is tension, mxx > 0 stretches the bottom bars along x; "
            "long_term is the sustained share"
        )
    for key, node in templates(catalogue, code)[kind].items():
        comment = about(catalogue.inputs[key]) if key in catalogue.inputs else forces * (key == "forces")
        lines += (f"    {line}" for line in entry_lines(key, node.plain(), comment))
    return "\n".join(lines) + "\n"


def blank_form(field: Field, sample: Node | None) -> Any:
    """A placeholder for a value. For a group it has the keys of the template, or else those that have no default."""
    if not field.fields or field.kind in ("material", "label") or "spread" in field.flags:
        return f"{BLANK} {field.unit.text}".rstrip()
    written = {key: child for key, child in field.fields.items() if "derived" not in child.flags}
    required = [key for key, child in written.items() if "required" in child.flags]
    shown = sample.one_or_more()[0].value if sample else None
    keys = shown if isinstance(shown, dict) else required or [k for k, c in written.items() if "default" not in c.node]
    form = {key: blank_form(written[key], None) for key in keys if key in written}
    return [form] if field.kind == "list" else form


def _lines_for(path: str, pack: Pack, inputs: Mapping[str, Field], template: Mapping[str, Node]) -> Iterator[str]:
    key, *inner = path.split(".")
    field = inputs.get(key)
    if key == "settings" and (field := pack.settings.get(inner[0])):
        yield from entry_lines(key, {pack.id: {inner[0]: blank_form(field, None)}}, about(field))
    elif field and not inner:
        yield from entry_lines(key, blank_form(field, template.get(key)), about(field))
    elif field:
        for name in inner:
            field = field.fields.get(name, field)
        place = tr("add this inside {key}", key=".".join([key, *inner[:-1]]))
        yield from entry_lines(inner[-1], blank_form(field, None), f"{place}. {about(field)}")


def _lacking(member: MemberResult, catalogue: Catalogue) -> tuple[str, ...]:
    checks = [check for check in member.checks if check.status == "not-checked" and check.missing]
    if not checks:
        return ()
    pack = catalogue.pack(member.code.partition(":")[0])
    template = templates(catalogue, pack.id).get(member.type, {})
    paths = dict.fromkeys(path for check in checks for path in check.missing)
    lines = [line for path in paths for line in _lines_for(path, pack, catalogue.inputs, template)]
    rules = (pack.declared_rules.get(check.rule) for check in checks if "forces" in check.missing)
    if states := dict.fromkeys(rule.resolve().states[0] for rule in rules if rule):
        samples = template["forces"].items()[:1] if "forces" in template else []
        forces = catalogue.vocabulary.forces
        form = {key: blank_form(forces[key], None) for sample in samples for key in sample.mapping() if key in forces}
        if member.type == plate_type(catalogue.inputs) and all(check.topic == "punching" for check in checks):
            form = {PUNCHING_FORCES[0]: blank_form(forces[PUNCHING_FORCES[0]], None)}
        cases = [{"case": BLANK, STATE: state, **form} for state in states]
        lines += entry_lines("forces", cases, tr("beside the cases that are there"))
    return tuple(lines)


def lines_to_add(result: Result, catalogue: Catalogue) -> dict[tuple[str, ...], list[str]]:
    """The lines that would let the not-checked checks run, and the ids of the members that lack them."""
    found: dict[tuple[str, ...], list[str]] = {}
    known: dict[object, tuple[str, ...]] = {}
    for member in result.members:
        key = (member.code, member.type, *((check.rule, check.missing) for check in member.checks if check.missing))
        if key not in known:
            known[key] = _lacking(member, catalogue)
        if known[key]:
            found.setdefault(known[key], []).append(member.id)
    return found


def additions(result: Result, catalogue: Catalogue, most: int = 5) -> Iterator[str]:
    """The lines to add to the project, as the end of a report. It gives at most `most` sets, the commonest first."""
    groups = sorted(lines_to_add(result, catalogue).items(), key=lambda group: -len(group[1]))
    for lines, ids in groups[:most]:
        yield ""
        members = ", ".join(ids[:most]) + f", {BLANK}" * (len(ids) > most)
        yield tr("To check the rest of {members}, add these lines, with your values for the dots:", members=members)
        yield from (f"    {line}" for line in lines)
