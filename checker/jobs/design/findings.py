"""What a design says of a member whose sections it has filled in: the steel, its mass, and the check that governs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import fmean

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_scalar
from checker.inputs.project.auto import open_keys
from checker.jobs.amounts import in_mm
from checker.jobs.check.plan import Task
from checker.jobs.design.candidates import Part
from checker.jobs.design.outcomes import BLOCKING, concluded
from checker.jobs.design.results import MemberDesign, Steel
from checker.jobs.design.trials import reads_links
from checker.jobs.results import MemberResult


def outcome(
    result: MemberResult,
    parts: list[Part],
    texts: Mapping[int, str],
    masses: list[tuple[Task, dict[str, float]]],
) -> MemberDesign:
    """What is concluded of a member, with its mass."""
    found = concluded(result, (), has_auto=any(part.choices for part in parts))
    found = replace(found, warnings=result.warnings + _unread_links(parts, result))
    if found.status in BLOCKING:
        return found
    per_metre = [numbers["bar_mass"] + numbers["stirrup_mass"] + numbers["cross_bar_mass"] for _, numbers in masses]
    found = replace(found, steel=chosen_steel(parts, texts))
    if not all(mass >= 0 for mass in per_metre):
        pieces = [numbers["footing_mass"] for _, numbers in masses]
        return replace(found, mass=fmean(pieces)) if all(mass >= 0 for mass in pieces) else found
    lengths = [_length(task) for task, _ in masses]
    each = [mass * length for mass, length in zip(per_metre, lengths, strict=True)]
    whole = (sum(each) if masses[0][0].structure else fmean(each)) if all(lengths) else None
    return replace(found, mass_per_metre=fmean(per_metre), mass=whole)


def _length(task: Task) -> float:
    if task.structure:
        whole = [bar.s[-1] for bar in task.structure.bars if bar.name == task.member.section]
        return sum(whole) or float(
            task.member.values.get("stretch_end", 0) - task.member.values.get("stretch_start", 0)
        )
    return float(task.member.values.get("length", 0.0))


def _unread_links(parts: Sequence[Part], result: MemberResult) -> tuple[str, ...]:
    rules = parts[0].tasks[0].pack.rules
    applied = [rules[check.rule] for check in result.checks if check.rule in rules and check.status != "not-applicable"]
    if not any(part.link_keys for part in parts) or any(map(reads_links, applied)):
        return ()
    return (tr("No selected check reads the stirrups, so they are merely the lightest in the assortment"),)


def chosen_steel(parts: Sequence[Part], texts: Mapping[int, str]) -> tuple[Steel, ...]:
    """An entry that all the sections inherit is given once, without a section."""
    found = []
    for part in parts:
        named = [(f"bars[{number}]", "bars", entry) for number, entry in enumerate(part.entries, 1)]
        links = [(part.link_group, part.link_group, entry) for entry in filter(None, [part.stirrups])]
        for key, group, entry in named + links:
            if not (starts := open_keys(entry)):
                continue
            nodes = entry.mapping() | {name: Node(texts[start], entry.file) for name, start in starts.items()}
            fields = part.vocabulary.inputs[group].fields
            count, diameter, spacing = (
                read_scalar(fields[name], nodes[name]) if name in nodes else None
                for name in ("count" if group == "bars" else "legs", "diameter", "spacing")
            )
            is_common = len(parts) > 1 and all(own.member.node.get(group) is part.member.node[group] for own in parts)
            section = None if is_common or part.tasks[0].structure else part.member.section
            own = Steel(section, key, entry.word("face") or None, count and int(count), in_mm(diameter), in_mm(spacing))
            if "area" in starts:
                own = replace(own, area=round(1e6 * read_scalar(fields["area"], nodes["area"]), 6), unit="mm2")
            found.append(own)
    return tuple(dict.fromkeys(found))
