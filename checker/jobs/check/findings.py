"""Every rule of a code on a batch of members."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np

from checker.i18n import local, tr
from checker.inputs.fields import Field
from checker.inputs.notation import citation, term
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.taken import taken_paths
from checker.jobs.check.gaps import (
    MISSING_FORCES,
    MISSING_ORDINARY,
    SPECIAL_ONLY,
    UNCOVERED,
    Covered,
    dropped_rules,
    gap,
    is_about_whole,
    lacking_topics,
    largest,
    missing_cases,
    missing_forces,
    mistaken_keys,
    only_special_cases,
    other_material,
    uncovered,
    uncovered_forces,
    without_ordinary_cases,
)
from checker.jobs.check.places import NO_TOPIC, PlaceTable
from checker.jobs.check.plan import Task
from checker.jobs.results import By, NotCovered, worst_of_each_rule
from checker.rules.core.definition import within_limits
from checker.rules.core.places import Place
from checker.rules.core.values import Array
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.pack import Pack
from checker.rules.packs.rule import Rule
from checker.rules.packs.usual import find_outliers
from checker.rules.tracing.assumptions import as_decisive
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace
from checker.rules.verdicts.guards import RANGE, guard_notes
from checker.rules.verdicts.result import CheckResult, rule_result
from checker.rules.verdicts.run import RuleVerdicts
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import NOT_CHECKED, PASS, Table
from checker.rules.working.explain import WANTED

if TYPE_CHECKING:
    from checker.jobs.structure_results import StationValues


@dataclass
class Findings:
    """What a check finds of one member, or of one of its named sections."""

    checks: list[CheckResult] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    not_covered: list[NotCovered] = field(default_factory=list)
    places: list[PlaceTable] = field(default_factory=list)
    """Empty unless the verdicts are wanted by place."""
    mapped: list[PlaceTable] = field(default_factory=list)
    """The same for a map or for stations, without the detailing that passes, which says nothing of the forces."""
    along: list[StationValues] = field(default_factory=list)
    """For the diagrams of a beam, which is never sliced. Empty unless a report's working is wanted."""
    uniform: set[str] = field(default_factory=set)
    """The rules whose worst verdict and utilisation are the same at most stations of a piece of a beam."""
    on_recommended: list[str] = field(default_factory=list)
    """The rules that read a parameter which a partial annex leaves open."""

    @classmethod
    def merged(cls, slices: Sequence[Findings]) -> Findings:
        checks = [check for own in slices for check in own.checks]
        gaps = dict.fromkeys(filter(is_about_whole, checks))
        return cls(
            [*worst_of_each_rule([check for check in checks if not is_about_whole(check)]), *gaps],
            [text for own in slices for text in own.assumptions],
            [text for own in slices for text in own.warnings],
            [entry for own in slices for entry in own.not_covered],
            [table for own in slices for table in own.places],
            [table for own in slices for table in own.mapped],
            on_recommended=[rule for own in slices for rule in own.on_recommended],
        )


@np.errstate(all="ignore")
def check_batch(tasks: Sequence[Task], catalogue: Catalogue, brief: bool, by: By | None) -> list[Findings]:
    """Run every rule on tasks that share a code and a type of member, and add what no rule checks."""
    batch = _BatchCheck(tasks, list(catalogue.topics), catalogue.inputs, by)
    pack, kind, scopes, findings = tasks[0].pack, tasks[0].member.values["type"], batch.scopes, batch.findings
    if kind not in pack.types:
        reason = tr("{id} does not cover a {kind}; give it a code that does", id=pack.id, kind=term(kind))
        for found in findings:
            found.checks.append(gap("member-type", tr("Type of member"), reason))
        return batch.finished()
    apply_guards(pack, scopes, findings)
    for task, found in zip(tasks, findings, strict=True):
        if not pack.covers(task.member.values):
            found.checks = [gap("member-type", tr("Type of member"), other_material(task))]
        elif task.member.unloaded:
            found.checks = [gap("load-combinations", tr("Load combinations"), task.member.unloaded)]
    admitted = np.array([not found.checks for found in findings])
    note_unusual_values(pack, scopes, findings)
    note_not_covered(pack, kind, scopes, findings)
    rules = sorted(pack.declared_rules.values(), key=lambda rule: batch.topics.index(rule.topic))
    for topic, own in groupby(rules, key=lambda rule: rule.topic):
        wanted = admitted & [task.topics is None or topic in task.topics for task in tasks]
        for rule in own if wanted.any() else ():
            batch.run(rule, wanted, brief)
    batch.find_missing_cases()
    batch.find_missing_ordinary(tasks)
    batch.find_uncovered(pack, tasks, admitted)
    dropped = list(dropped_rules(pack))
    taken = set(taken_paths(catalogue.inputs, derived=False)) if catalogue.folders else set()
    for task, found in zip(tasks, findings, strict=True):
        found.checks += [gap(MISSING_FORCES, tr("Forces"), reason) for reason in missing_forces(task)]
        found.warnings += [*dropped, *mistaken_keys(task, catalogue.inputs, taken)]
        lacking = lacking_topics(task, catalogue.topics)
        if task.topics:
            found.checks += [
                gap(topic, term(topic), tr("{id} has no rules for {topic}", id=pack.id, topic=term(topic)), topic=topic)
                for topic in lacking
            ]
        elif lacking:
            found.warnings.append(tr("{id} has no rules for: {names}", id=pack.id, names=", ".join(map(term, lacking))))
    return batch.finished()


class _BatchCheck:
    """Gathers the verdicts of a batch rule by rule: for each member, and if wanted for each place."""

    def __init__(self, tasks: Sequence[Task], topics: list[str], inputs: Mapping[str, Field], by: By | None) -> None:
        self.tasks, self.inputs = tasks, inputs
        self.has_beams = any(task.beam for task in tasks)
        self.draws_beams = WANTED.get() and self.has_beams
        self.topics, self.scopes = topics, Scopes([task.member for task in tasks], [task.overrides for task in tasks])
        self.findings = [
            Findings([], as_decisive(task.member.assumptions), list(task.member.warnings)) for task in tasks
        ]
        places = self.scopes.places
        if any(task.judged is not None for task in tasks):
            own = (tasks[member].judged for member in places.owner.tolist())
            self.scopes.judged[:] = [kept is None or at in kept for at, kept in zip(places.names, own, strict=True)]
        self.traces_all = any(task.lists_assumptions for task in tasks) or bool(tasks[0].pack.annex.unsettled)
        """A partial annex warns of the parameters that were read, which only a whole trace finds."""
        self.covered: Covered = {}
        self.unmet: dict[Rule, Array] = {}
        by_place = by is not None or any(task.structure for task in tasks)
        is_mapped = any(task.mapped or (task.bar and by == "station") for task in tasks)
        self.table = PlaceTable.blank(places.names, len(topics)) if by_place else None
        self.mapped = PlaceTable.blank(places.names, len(topics)) if is_mapped else None

    def run(self, rule: Rule, wanted: Array, brief: bool) -> None:
        with within_limits(rule.node):
            verdicts = RuleVerdicts(rule, self.scopes, wanted, keep_rows=self.draws_beams)
            results = verdicts.results(working=not brief, assumptions=self.traces_all)
            if self.draws_beams:
                from checker.jobs.check.along import station_values

                for index, values in station_values(verdicts, self.tasks, self.inputs):
                    self.findings[index].along.append(values)
        not_applicable = rule_result(rule)
        for index in np.flatnonzero(wanted).tolist():
            found, verdict = self.findings[index], results.get(index)
            found.checks.append(verdict.result if verdict else not_applicable)
            if verdict:
                passed = verdict.result.status == "pass"
                found.assumptions += verdict.assumptions if passed else as_decisive(verdict.assumptions)
                found.warnings += verdict.warnings
                found.on_recommended += [rule.name] * bool(_unsettled_read(self.tasks[index], rule, verdict.row))
            if rule.replaces:
                found.warnings.append(
                    tr(
                        "Rule {replaces} is replaced by {name} from {file}",
                        replaces=rule.replaces,
                        name=rule.name,
                        file=rule.node.file,
                    )
                )
        for state, rows in verdicts.applied.items():
            for force in rule.covers:
                self.covered[state, force] = rows | self.covered.get((state, force), False)
        if verdicts.unmet.any():
            self.unmet[rule] = verdicts.unmet
        if (self.table or self.mapped) and results:
            worst, topic = verdicts.table.worst_by(verdicts.table.place), self.topics.index(rule.topic)
            if self.table:
                self.table.add(worst.place, rule.name, topic, worst, verdicts.case_names(worst))
            if self.has_beams:
                from checker.jobs.check.along import uniform_pieces

                for index in uniform_pieces(worst, self.scopes.places.owner, self.tasks):
                    self.findings[index].uniform.add(rule.name)
            if self.mapped:
                worst = worst.take(worst.rank > PASS) if not_applicable.group == "detailing" else worst
                self.mapped.add(worst.place, rule.name, topic, worst, verdicts.case_names(worst))

    def find_missing_cases(self) -> None:
        places = self.scopes.places
        needs: dict[int, dict[str, tuple[dict[Place, None], list[str]]]] = {}
        for rule, unmet in self.unmet.items():
            entries = np.flatnonzero(unmet)
            for member, own in groupby(entries.tolist(), key=places.owner.__getitem__):
                names, rules = needs.setdefault(member, {}).setdefault(rule.states[0], ({}, []))
                names.update(dict.fromkeys(places.names[place] for place in own))
                rules.append(rule.name)
            self._unchecked(entries, rule.name, self.topics.index(rule.topic), np.full(len(entries), None))
        for member, own_needs in needs.items():
            self.findings[member].checks.append(missing_cases(own_needs))

    def find_missing_ordinary(self, tasks: Sequence[Task]) -> None:
        """As with an uncovered force, a member whose topics are narrowed is not held back by this."""
        places = self.scopes.places
        for member, group in groupby(without_ordinary_cases(self.scopes).tolist(), key=places.owner.__getitem__):
            own, task, found = list(group), tasks[int(member)], self.findings[member]
            accepted = task.topics is not None or bool(task.member.values.get(SPECIAL_ONLY))
            text = only_special_cases([places.names[place] for place in own], accepted=accepted)
            if accepted:
                found.warnings.append(text)
            else:
                found.checks.append(gap(MISSING_ORDINARY, tr("Ordinary ultimate cases"), text, missing=("forces",)))
                self._unchecked(np.array(own), MISSING_ORDINARY, NO_TOPIC, np.full(len(own), None))

    def _unchecked(self, places: Array, rule: str, topic: int, cases: Array) -> None:
        for table in filter(None, (self.table, self.mapped)):
            verdicts = Table(np.full(len(places), NOT_CHECKED), np.full(len(places), np.nan))
            table.add(places, rule, topic, verdicts, cases)

    def find_uncovered(self, pack: Pack, tasks: Sequence[Task], admitted: Array) -> None:
        """Narrowed topics excuse a force, unless a rule that the code drops would have checked it in one of them."""

        def members(force: str, state: str) -> Array:
            lost = pack.lost_topics(force, state)
            return np.asarray(admitted & [task.topics is None or not lost.isdisjoint(task.topics) for task in tasks])

        for force, batch, values in uncovered_forces(pack, self.scopes, self.covered, members):
            for row in largest(batch.owner, values).tolist():
                self.findings[batch.owner[row]].checks.append(uncovered(pack.id, force, batch, row, values[row]))
            rows = largest(batch.place, values)
            self._unchecked(batch.place[rows], UNCOVERED + force.name, NO_TOPIC, batch.names[rows])

    def finished(self) -> list[Findings]:
        self.scopes.release()
        if self.table or self.mapped:
            entries = np.split(np.arange(len(self.scopes.judged)), self.scopes.places.starts[1:])
            for found, own in zip(self.findings, entries, strict=True):
                judged = own[self.scopes.judged[own]]
                found.places = [self.table.take(judged)] if self.table else []
                found.mapped = [self.mapped.take(judged)] if self.mapped else []
        return self.findings


def apply_guards(pack: Pack, scopes: Scopes, findings: list[Findings]) -> None:
    """A member outside the range of its whole code gets that one verdict, and no others."""
    guards = pack.guards({member.values["type"] for member in scopes.members})
    for kind, index, text in (note for guard in guards for note in guard_notes(guard, scopes)):
        found = findings[index]
        if kind == RANGE:
            found.checks.append(gap("scope", tr("Scope of the code"), text))
        else:
            (found.warnings if kind == "warning" else found.assumptions).append(text)


def note_unusual_values(pack: Pack, scopes: Scopes, findings: list[Findings]) -> None:
    """An implausible value keeps a member from passing until it is confirmed. Its other checks still run."""
    reasons: dict[int, dict[str, None]] = {}
    for state in sorted(scopes.states or {ULTIMATE}):
        for outlier in find_outliers(pack.usual, scopes.of(state)):
            if outlier.is_confirmed(scopes.members[outlier.member]):
                findings[outlier.member].warnings.append(tr("{found}, and is confirmed", found=outlier.describe()))
            else:
                reasons.setdefault(outlier.member, {})[outlier.reason(scopes.members[outlier.member])] = None
    for index, own in reasons.items():
        findings[index].checks.append(gap("unusual-value", tr("Unusual value"), ". ".join(own)))


def _unsettled_read(task: Task, rule: Rule, row: Row | None) -> frozenset[str]:
    """The parameters that a rule's governing case read, and that neither a partial annex nor the project settles."""
    annex = task.pack.annex
    if not annex.unsettled or row is None or not isinstance(row.chosen, Trace):
        return frozenset()
    used = (name for (_, name), members in row.chosen.used.items() if members[row.member])
    return annex.among(rule, used) & annex.unsettled - task.settings.keys() - annex.bounds


def left_as_recommended(code: str, findings: Iterable[Findings]) -> list[str]:
    """One warning for a whole member, which names each check that rests on a recommended value."""
    rules = dict.fromkeys(rule for found in findings for rule in found.on_recommended)
    message = tr(
        "{id} is a partial annex, and these checks rest on recommended values: {rules}; "
        "checker rules parameters --code {id} lists them",
        id=code,
        rules=", ".join(rules),
    )
    return [message] if rules else []


def note_not_covered(pack: Pack, kind: str, scopes: Scopes, findings: list[Findings]) -> None:
    for omission in pack.not_covered:
        prominent = omission.node.word("prominent") == "true"
        entry = NotCovered(pack.id, citation(omission.clause) or None, local(omission.text), prominent)
        for index in np.flatnonzero(omission.concerns(kind, scopes.of(ULTIMATE))).tolist():
            findings[index].not_covered.append(entry)
