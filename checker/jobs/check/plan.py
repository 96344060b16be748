"""Which code, settings and topics each member is checked with."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node, from_python
from checker.inputs.errors import Problems, suggest
from checker.inputs.fields import Values, read_label
from checker.inputs.labels import ByCode, holds
from checker.inputs.project.actions import Weights
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.model import Member, Project
from checker.inputs.project.options import read_settings, read_topics
from checker.inputs.project.taken import exchanged
from checker.rules.core.definition import within_limits
from checker.rules.core.places import Place
from checker.rules.core.scope import Batch, Overrides, Scope
from checker.rules.core.values import Array
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.combinations import combine, weigh
from checker.rules.packs.pack import Pack

if TYPE_CHECKING:
    from checker.inputs.project.structure.reading import Structure
    from checker.jobs.structure_results import BeamResult, StructureResult


@dataclass
class Task:
    """A member to check under one code. All but `pack` is plain data, and a worker is sent only the pack's id."""

    member: Member
    pack: Pack
    settings: Values
    topics: tuple[str, ...] | None
    """None where the user did not narrow them."""
    structure: StructureResult | None = None
    """The solved structure, if the member takes its forces from one. Its `spans` are such a structure."""
    judged: frozenset[Place] | None = None
    """In a slice of a large member, the places that get their verdicts from it."""
    bar: str | None = None
    """The bar of the structure, or the span, that it is or is a piece of."""
    beam: BeamResult | None = None
    together: str | None = None
    """In a beam, the span that it is checked in one batch with, since a deflection is integrated along it."""
    mapped: bool = False
    """Whether a report will draw its elements."""
    lists_assumptions: bool = True
    """False if they will not be shown, and so need not all be found."""

    @property
    def overrides(self) -> Overrides:
        return self.pack.overrides(self.settings)

    @property
    def size(self) -> int:
        """The number of its cases."""
        return sum(len(cases.names) for cases in self.member.cases.values())


@dataclass
class Spec:
    """A code as the command line names it: `id`, or `id:setting=value,...`."""

    pack: Pack
    settings: Values


def read_spec(text: str, catalogue: Catalogue) -> Spec:
    code, _, rest = text.partition(":")
    node = Node(code.strip(), "--code")
    pack = catalogue.pack(read_label(node, catalogue.vocabulary.codes, "code"))
    pairs: dict[str, str] = {}
    for pair in rest.split(",") if rest else ():
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not equals or name in pairs:
            raise node.error(
                tr(
                    'cannot read "{pair}"; give each setting once, as in {id}:name=value,other=value',
                    pair=pair,
                    id=pack.id,
                )
            )
        pairs[name] = value
    return Spec(pack, read_settings(from_python(pairs, "--code"), pack.settings))


def plan(
    project: Project, catalogue: Catalogue, spec: Spec | None, only: Iterable[str], ids: Iterable[str]
) -> list[Task]:
    """A task for each member or named section. `only` replaces the project's `checks`, and `ids` picks members."""
    problems, only = Problems(), list(only)
    topics = read_topics(from_python(only, "--only"), catalogue.vocabulary) if only else None
    members = _without_empty_rests(_selected_members(project.members, list(ids)))
    if spec and not any(spec.pack.covers(member.values) for member in members):
        made_of = spec.pack.materials.covered
        kinds = (f"{kind} ({made_of[kind]})" if kind in made_of else kind for kind in sorted(spec.pack.types))
        covered = ", ".join(kinds) or tr("none")
        raise Node(None, "--code").error(
            tr("{id} covers none of the members (its types: {covered}); name another", id=spec.pack.id, covered=covered)
        )
    tasks = []
    # A structure needs the stiffness of all its members, whichever are chosen.
    for member in project.members if project.structure else members:
        with problems.gather():
            if spec and spec.pack.covers(member.values):
                pack, first = spec.pack, spec.settings
            elif code := member.code or project.code:
                pack, first = catalogue.pack(code), {}
            else:
                raise project.node.error(tr('"code" is missing; add one of: {names}', names=", ".join(catalogue.codes)))
            ranked = [source.settings.get(code, {}) for source in (project, member) for code in pack.line]
            settings = {name: value for values in (*ranked, first) for name, value in values.items()}
            tasks.append(Task(with_classes(member, pack), pack, settings, topics or member.checks or project.checks))
    problems.raise_any()
    _with_combinations(_with_scaled_cases(tasks))
    if project.structure:
        tasks = _with_frame_forces(project.structure, tasks, {member.id for member in members}, catalogue)
    tasks = [part for task in tasks for part in _with_own_spans(task, catalogue, problems)]
    problems.raise_any()
    for task in tasks:
        task.member = task.member.with_special_merged()
    return tasks


def _without_empty_rests(members: list[Member]) -> list[Member]:
    """Leave out the rest of a plate whose zones take all its elements and forces."""
    zoned = {member.id for member in members if member.section and "punching" not in member.values}
    return [own for own in members if not (own.is_rest and own.id in zoned) or own.elements or own.cases or own.effects]


def with_classes(member: Member, pack: Pack) -> Member:
    """Where a member gives a class for each code, take that of this one, or of the nearest code that it extends."""

    def pick(value: object) -> object:
        if not isinstance(value, ByCode):
            return value
        for code in reversed(pack.line):
            if code in value:
                return value[code]
        raise value.node.error(
            tr("there is no class for {code}; add one, or give one class for all codes", code=pack.id)
        )

    classes = {
        path: list(map(pick, value)) if isinstance(value, list) else pick(value)
        for path, value in member.values.items()
        if holds(value, ByCode)
    }
    return replace(member, values=member.values | classes) if classes else member


def _with_own_spans(task: Task, catalogue: Catalogue, problems: Problems) -> list[Task]:
    if task.member.beam.structure:
        with problems.gather():
            return _with_frame_forces(task.member.beam.structure, [task], {task.member.id}, catalogue)
    return [task]


def _with_frame_forces(structure: Structure, tasks: list[Task], chosen: set[str], catalogue: Catalogue) -> list[Task]:
    """Each chosen member of a structure becomes a task for each of its parts, with its combinations."""
    from checker.jobs.frame.beams import beam_parts
    from checker.jobs.frame.lines import find_lines
    from checker.jobs.frame.members import analyse, loaded_parts, with_given_modulus_listed

    analysis = analyse(structure, [(task.member, task.pack, task.overrides) for task in tasks])
    solved, taken = analysis.result(), catalogue.vocabulary.taken
    uncombined: list[Task] = []

    def parts(task: Task) -> Iterator[Task]:
        if task.member.id not in structure.roles:
            yield task
            return
        task = replace(task, member=with_given_modulus_listed(task.member, task.pack, task.overrides))
        if lines := find_lines(task.member, analysis):
            for part in beam_parts(
                task.member, lines, partial(_weighed, task), partial(_evaluated, task, taken), taken
            ):
                member = with_classes(part.member, task.pack)
                yield replace(task, member=member, structure=solved, bar=part.bar, beam=part.beam, together=part.group)
        else:
            for member in loaded_parts(task.member, analysis, taken):
                uncombined.append(replace(task, member=member, structure=solved, bar=member.section))
                yield uncombined[-1]

    framed = [part for task in tasks if task.member.id in chosen for part in parts(task)]
    _with_combinations(uncombined)
    return framed


def _weighed(task: Task, members: Sequence[Member]) -> list[tuple[Member, dict[str, Weights]]]:
    with within_limits(task.member.node):
        return weigh(task.pack.id, task.pack.combinations.values(), members, [task.overrides] * len(members))


@np.errstate(all="ignore")
def _evaluated(
    task: Task, taken: Collection[str], member: Member, derived: Values, names: Sequence[str]
) -> list[Array]:
    member = with_classes(replace(member, values=member.values | exchanged(derived, taken)), task.pack)
    with within_limits(member.node):
        scope = Scope(Batch([member], [task.overrides], ULTIMATE))
        found = [np.ravel(scope.get(task.pack.names.own[name]).data).astype(float) for name in names]
    scope.release()
    return found


def _by_pack(tasks: Iterable[Task]) -> dict[Pack, list[Task]]:
    found: dict[Pack, list[Task]] = {}
    for task in tasks:
        found.setdefault(task.pack, []).append(task)
    return found


def _with_scaled_cases(tasks: list[Task]) -> list[Task]:
    """Put each code's further factors on the cases that the members give ready combined."""
    for pack, own in _by_pack(task for task in tasks if task.member.cases).items():
        for scaling in pack.scalings.values():
            with within_limits(scaling.node):
                members = scaling.apply([t.member for t in own], [t.overrides for t in own])
            for task, member in zip(own, members, strict=True):
                task.member = member
    return tasks


def _with_combinations(tasks: list[Task]) -> list[Task]:
    """Give the members that have actions the cases that their codes make of them."""
    for pack, own in _by_pack(task for task in tasks if task.member.effects).items():
        with within_limits(own[0].member.node):
            members = combine(pack.id, pack.combinations.values(), [t.member for t in own], [t.overrides for t in own])
        for task, member in zip(own, members, strict=True):
            task.member = member
    return tasks


def _selected_members(members: list[Member], ids: list[str]) -> list[Member]:
    known = dict.fromkeys(member.id for member in members)
    for wanted in ids:
        if wanted not in known:
            raise Node(None, "--member").error(
                tr('there is no member "{name}"; {remedy}', name=wanted, remedy=suggest(wanted, known))
            )
    return [member for member in members if not ids or member.id in ids]
