"""The lines that a project lacks for its not-checked checks to run."""

from collections.abc import Iterator, Mapping

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import Field
from checker.inputs.project.cases import STATE
from checker.inputs.project.plate import PUNCHING_FORCES, plate_type
from checker.jobs.results import MemberResult, Result
from checker.report.projects.lines import BLANK, about, blank_form, entry_lines
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.pack import Pack
from checker.rules.packs.templates import templates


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
