"""Gaps in a check: forces that no rule covers, missing cases, topics that a code lacks, and unused inputs."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.fields import Field
from checker.inputs.labels import Material, holds, read_wording
from checker.inputs.notation import amount, term
from checker.inputs.project.bars import DERIVED_KEYS, LAYOUT_KEYS
from checker.inputs.project.cases import SPECIAL_STATES, ULTIMATE
from checker.inputs.project.taken import SUFFIX
from checker.jobs.check.plan import Task
from checker.rules.core.definition import Definition
from checker.rules.core.places import Place
from checker.rules.core.scope import Batch
from checker.rules.core.values import TOLERANCE, Array
from checker.rules.packs.files import is_shipped
from checker.rules.packs.pack import Pack
from checker.rules.verdicts.result import CheckResult, where
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import NOT_CHECKED, governing

NEGLIGIBLE = "negligible"
MISSING_FORCES, MISSING_CASES, UNCOVERED = "missing-forces", "missing-cases", "uncovered-"
MISSING_ORDINARY, SPECIAL_ONLY = "missing-ordinary-cases", "special_cases_only"
PLACES_NAMED = 5

Covered = dict[tuple[str, str], Array]
"""By state and force, the rows in which some rule checks it."""


def gap(name: str, title: str, reason: str, *, topic: str | None = None, **place: Any) -> CheckResult:
    """A `not-checked` result that comes from no rule."""
    return CheckResult(name, local(title), topic, None, None, "not-checked", reason=local(reason), **place)


def is_about_whole(check: CheckResult) -> bool:
    """Whether a result is a gap of a whole member or section, and so of no one case."""
    return (
        check.basis is None
        and check.rule not in (MISSING_CASES, MISSING_ORDINARY)
        and not check.rule.startswith(UNCOVERED)
    )


def uncovered_forces(
    pack: Pack, scopes: Scopes, covered: Covered, members: Callable[[str, str], Array]
) -> Iterator[tuple[Definition, Batch, Array]]:
    """For each force and state, its value in the rows where no rule checks it, and 0 in the others.

    `members` gives the mask of the members in which a force of a state needs a rule.
    """
    negligible = pack.definition(NEGLIGIBLE)
    assert negligible is not None
    for force in pack.forces:
        apart = pack.own_states if scopes.has_special and not is_shipped(force.node) else set()
        for state in (node.text() for node in force.node.each("force") if node.text() in scopes.states | apart):
            if not (wanted := members(force.name, state)).any():
                continue
            scope = scopes.of(state)
            batch = scope.batch
            value, limit = (batch.on_rows(scope.get(own)) for own in (force, negligible))
            left = (
                (np.abs(value) > limit * (1 + TOLERANCE))
                & ~covered.get((state, force.name), np.False_)
                & (scopes.judged & wanted[scopes.places.owner])[batch.place]
            )
            for own in apart if state == ULTIMATE else ():
                left &= batch.on_rows(batch.in_situation(own)) != 1
            if state != ULTIMATE:
                # Actions make cases of every service state, whether or not a rule has a use for them.
                left &= np.array([not member.effects for member in batch.members])[batch.owner]
            if left.any():
                yield force, batch, np.where(left, value, 0.0)


def largest(keys: Array, values: Array) -> Array:
    """For each key that has a value other than 0, the row of its largest."""
    rows = np.flatnonzero(values)
    return rows[governing(keys[rows], np.full(len(rows), NOT_CHECKED), np.abs(values[rows]))]


def uncovered(code: str, force: Definition, batch: Batch, row: int, value: float) -> CheckResult:
    reason = tr(
        "no rule of {id} checks {name} = {value} in this {state} case",
        id=code,
        name=force.name,
        value=amount(value / force.unit.factor, force.unit.text),
        state=term(batch.case_state(row)),
    )
    title = tr("Effect of {name}", name=force.name)
    return gap(UNCOVERED + force.name, title, reason, **where(batch, int(batch.owner[row]), row))


def without_ordinary_cases(scopes: Scopes) -> Array:
    """The places that accidental or seismic cases reach, and no other ultimate case does."""
    places = scopes.places
    if not scopes.has_special:
        return np.zeros(0, dtype=int)
    batch = scopes.of(ULTIMATE).batch
    special = np.any([batch.on_rows(batch.in_situation(state)) == 1 for state in SPECIAL_STATES], axis=0)

    def reached(rows: Array) -> Array:
        own = np.bincount(batch.place[rows], minlength=len(places.names)) > 0
        return np.asarray(own | places.borrowing(own))

    return np.flatnonzero(reached(special) & ~reached(~special & ~batch.lacking) & scopes.judged)


def only_special_cases(places: Collection[Place], *, accepted: bool) -> str:
    lead = f"{named}: " if (named := _named(places)) else ""
    if accepted:
        return lead + tr("Only accidental or seismic cases are checked; there is no ordinary ultimate case")
    return lead + tr(
        "there are accidental or seismic cases, and no ordinary ultimate one; add it, or confirm with {key}: true",
        key=SPECIAL_ONLY,
    )


def _named(places: Collection[Place]) -> str:
    named = [
        " ".join(
            [tr("el. {element}", element=element)] * bool(element)
            + [tr("sec. {element_section}", element_section=section)] * bool(section)
        )
        for element, section in list(places)[:PLACES_NAMED]
    ]
    return ", ".join([*filter(None, named), *["..."] * (len(places) > PLACES_NAMED)])


def missing_cases(needs: Mapping[str, tuple[Collection[Place], Sequence[str]]]) -> CheckResult:
    """`needs` holds, by state, the places of one member that have no such case, and the rules that need one there."""
    reasons = []
    for state, (places, rules) in needs.items():
        reasons.append(
            tr(
                "{places}: no {state} case for {rules}; add such rows, or a case of the whole member under forces",
                places=_named(places),
                state=term(state),
                rules=", ".join(rules),
            )
        )
    return gap(MISSING_CASES, tr("Cases at each element and section"), ". ".join(reasons), missing=("forces",))


def lacking_topics(task: Task, topics: Mapping[str, Node]) -> list[str]:
    """The selected topics that concern this type of member, and for which its code has no rule at all."""
    kind, material = task.member.values["type"], task.pack.materials.covered.get(task.member.values["type"], "")
    return [
        topic
        for topic in task.topics or topics
        if topic not in task.pack.topics
        and any(node.text() == kind for node in topics[topic].each("types"))
        and material in ("", topics[topic].word("material", material))
    ]


def other_material(task: Task) -> str:
    """Why a code that has rules for this type of member does not cover this one."""
    kind, materials = task.member.values["type"], task.pack.materials
    found = materials.of(task.member.values) or ""
    given = {path.partition(".")[0] for path in task.member.values}.intersection(materials.marks[kind][found])
    code, needed = task.pack.id, materials.marks[kind][materials.covered[kind]][0]
    if not given:
        return tr(
            '{id} covers a {kind} only if it gives "{needed}"; add that, or give it another code',
            id=code,
            kind=term(kind),
            needed=needed,
        )
    return tr(
        '{id} covers a {kind} that gives "{needed}", and this one gives "{key}"; give it a code for that material',
        key=min(given),
        id=code,
        kind=term(kind),
        needed=needed,
    )


def skipped_topics(kind: str, checks: Sequence[CheckResult], topics: Mapping[str, Node]) -> Iterator[CheckResult]:
    """The topics that this type of member must get in some section, and whose rules applied in none."""
    for name, topic in topics.items():
        needed = "otherwise" in topic and any(node.text() == kind for node in topic.each("types"))
        if needed and {check.status for check in checks if check.topic == name} == {"not-applicable"}:
            yield gap(name, read_wording(topic["title"]), read_wording(topic["otherwise"]), topic=name)


def dropped_rules(pack: Pack) -> Iterator[str]:
    """A warning for each, which names the remaining rules that rely on what it enforced."""
    for name, code in pack.dropped.items():
        relying = [
            rule.text()
            for entry in pack.reliances
            if name in map(Node.text, entry.each("enforced_by"))
            for rule in entry.each("relied_on_by")
            if rule.text() in pack.declared_rules
        ]
        rules = ", ".join(dict.fromkeys(relying))
        remark = tr("; what it enforced is still relied on by {rules}", rules=rules) if rules else ""
        yield tr("Rule {name} is dropped by {id}", name=name, id=code) + remark


def mistaken_keys(task: Task, inputs: Mapping[str, Field], taken: Collection[str]) -> Iterator[str]:
    """Warnings for the keys of a user's pack that nothing reads here, where the shipped key of that name is read."""
    for path in unused_inputs(task, inputs) if taken else ():
        other = path + SUFFIX
        if path in taken and other not in task.member.values and other in task.pack.reads(task.member.values["type"]):
            yield tr(
                '"{path}" is a key of your own pack, and no rule reads it here; the shipped rules read "{other}"',
                path=path,
                other=other,
            )


def unused_inputs(task: Task, inputs: Mapping[str, Field]) -> list[str]:
    member, reads, found = task.member, task.pack.reads(task.member.values["type"]), list[str]()
    columns = (key for cases in member.cases.values() for key in cases.columns)
    per_case = {key: None for key in columns if not inputs[key].flags & {"force", "derived"}}
    for path, value in (member.values | per_case).items():
        if path not in reads and (group := _written_group(path)):
            is_derived = group in inputs and "derived" in inputs[group].flags
            found += [path] * (not is_derived and group not in found)
        if holds(value, Material):
            for material in value if isinstance(value, list) else [value]:
                given = material.given if isinstance(material, Material) else ()
                found += [f"{path}.{name}" for name in given if f"class.{name}" not in reads]
    return list(dict.fromkeys(found))


@cache
def _written_group(path: str) -> str:
    """Empty for the type, the outline and the layout of the bars, which reach the rules in other ways."""
    group, _, key = path.partition(".")
    is_geometry = group == "section" or (group == "bars" and (key in LAYOUT_KEYS or key in DERIVED_KEYS))
    return "" if is_geometry or path == "type" else group


def missing_forces(task: Task) -> list[str]:
    """Why the member lacks forces that it needs. One that no selected rule checks is not missed."""
    member, types = task.member, [task.member.values["type"]]
    rules = task.pack.declared_rules.values() if member.omitted else ()
    selected = (rule for rule in rules if rule.concerns(types) and (task.topics is None or rule.topic in task.topics))
    covered = {force.text() for rule in selected for force in rule.node.each("covers")}
    return [*member.gaps, *(reason for reason, forces in member.omitted.items() if covered.intersection(forces))]
