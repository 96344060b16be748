"""The examples that travel with rules and shared quantities, run as tests."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import Any, NamedTuple

import numpy as np

from checker.i18n import tr, use_language
from checker.inputs.document import Node
from checker.inputs.errors import InputError, Problem, Problems, suggest
from checker.inputs.fields import read_amount, read_name, read_scalar, read_truth
from checker.inputs.notation import term
from checker.inputs.project.cases import STATE, ULTIMATE
from checker.inputs.project.member import read_member
from checker.inputs.project.model import Member
from checker.inputs.project.vocabulary import Vocabulary
from checker.inputs.units import NO_UNIT, Unit, parse_unit, split_amount
from checker.rules.core.definition import Definition, Names, within_limits
from checker.rules.core.scope import Overrides
from checker.rules.core.values import Array
from checker.rules.packs.pack import Pack
from checker.rules.packs.rule import Rule
from checker.rules.packs.settings import value_field
from checker.rules.tracing.cells import show_value
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace, trace_of
from checker.rules.verdicts.result import CheckResult, rule_result
from checker.rules.verdicts.run import RuleVerdicts
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import STATUSES

DEFAULT_TOLERANCE = 1e-3
"""Relative; an example may state its own, and a value its own absolute one after ±."""

VERDICT_KEYS = ("status", "utilisation", "missing", "reason", "item", "case", "says")

_PLUS_MINUS = re.compile(r"±|\+-")


@dataclass
class Example:
    node: Node
    member: Member
    overrides: Overrides
    tolerance: float

    @property
    def expected(self) -> dict[str, Node]:
        return self.node["expect"].mapping()


class Outcome(NamedTuple):
    example: Example
    result: CheckResult | None
    """None in a file of definitions."""
    row: Row


class Examples:
    """The examples of one file. They are worked together, as the members of a project are."""

    def __init__(self, document: Node, rule: Rule | None, pack: Pack, vocabulary: Vocabulary) -> None:
        self.document, self.rule, self.name = document, rule, PurePath(document.file).stem
        self.names = rule.names if rule else pack.names
        self.state = rule.states[0] if rule else ULTIMATE
        self.examples: list[Example] = []
        self.unreadable: list[tuple[Problem, ...]] = []
        for node in document.each("examples"):
            try:
                self.examples.append(self._read(node, vocabulary))
            except InputError as error:
                self.unreadable.append(error.problems)
        self.scopes = Scopes([e.member for e in self.examples], [e.overrides for e in self.examples])

    def _read(self, node: Node, vocabulary: Vocabulary) -> Example:
        if "expect" not in node or not node["expect"].value:
            raise node.error(tr('the example expects nothing; add "expect" with a status or a value'))
        tolerance = read_amount(node["tolerance"], parse_unit("%")) if "tolerance" in node else DEFAULT_TOLERANCE
        given = node.get("given") or node.holding({})
        return Example(node, *_read_given(given, self.state, self.names, vocabulary), tolerance)

    @cached_property
    def outcomes(self) -> list[Outcome]:
        return self._work(traced=True)

    def _work(self, *, traced: Array | bool) -> list[Outcome]:
        verdicts, found = {}, []
        if self.rule and self.examples:
            wanted = np.ones(len(self.examples), dtype=bool)
            # An example quotes a reason in English, whichever language its faults are told in.
            with use_language("en"):
                verdicts = RuleVerdicts(self.rule, self.scopes, wanted).results(working=False, traced=traced)
        for index, example in enumerate(self.examples):
            if (verdict := verdicts.get(index)) and verdict.row:
                found.append(Outcome(example, verdict.result, verdict.row))
            else:
                scope = self.scopes.of(next(iter(self.scopes.members[index].cases), self.state))
                row = Row(Trace(scope, scope.batch.starts), index)
                found.append(Outcome(example, rule_result(self.rule) if self.rule else None, row))
        return found

    @np.errstate(all="ignore")
    def problems(self) -> list[tuple[Problem, ...]]:
        """For each example, where it disagrees."""
        try:
            with within_limits(self.document):
                return self.unreadable + [tuple(self._disagreements(outcome)) for outcome in self.outcomes]
        except InputError as error:
            return self.unreadable + [error.problems] * len(self.examples)

    @np.errstate(all="ignore")
    def still_agree(self) -> bool:
        """Work the examples again, from what their scopes remember, and no further than the first disagreement."""
        traced = np.array([not {"reason", "missing", "says"}.isdisjoint(e.expected) for e in self.examples])
        return not any(any(self._disagreements(outcome)) for outcome in self._work(traced=traced))

    def _disagreements(self, outcome: Outcome) -> Iterator[Problem]:
        example, result, row = outcome
        for key, wanted in example.expected.items():
            try:
                if self.rule and key == "says":
                    _compare_notes(wanted, self.rule, row)
                elif result and key in VERDICT_KEYS:
                    _compare_verdict(key, wanted, result, example.tolerance)
                else:
                    _compare_value(self.names.find(key, wanted), wanted, row, example.tolerance)
            except InputError as error:
                yield from error.problems


def examples_of(pack: Pack, vocabulary: Vocabulary, documents: Iterable[Node]) -> Iterator[Examples]:
    """A code's own examples, file by file. Those of a code that it extends belong to that code, with its values."""
    rules = {id(rule.node): rule for rule in pack.rules.values()}
    for document in documents:
        rule = rules.get(id(document))
        if rule or ("check" not in document and "examples" in document):
            yield Examples(document, rule, pack, vocabulary)


def _read_given(given: Node, state: str, names: Names, vocabulary: Vocabulary) -> tuple[Member, Overrides]:
    """`given` mixes the keys of a member, the keys of one load case, and any names with values to use as they are."""
    problems = Problems()
    member: dict[str, Node] = {}
    case: dict[str, Node] = {STATE: Node(state, given.file, given.line)}
    overrides: dict[Definition, Any] = {}
    for key, node in given.mapping().items():
        with problems.gather():
            name = names.get(key)
            is_step = name is not None and name.field is None and name.names is names and names.outer is not None
            if not is_step and (key in vocabulary.per_member or key == "forces"):
                member[key] = node
            elif not is_step and (key in ("long_term", "case") or key in vocabulary.case_reader.written):
                case[key] = node
            elif name is None:
                known = [*vocabulary.inputs, *names.own, *(names.outer.own if names.outer else ())]
                raise node.error(tr('unknown key "{key}"; {remedy}', key=key, remedy=suggest(key, known)))
            elif field := value_field(name):
                overrides[name] = read_scalar(field, node)
            else:
                raise node.error(
                    tr('"{key}" is {type}, which cannot be given; give what it is made from', key=key, type=name.type)
                )
    if "forces" in member and len(case) > 1:
        raise member["forces"].error(tr("the example has forces both here and beside it; keep one form"))
    if "actions" not in member:
        member.setdefault("forces", Node([given.holding(case)], given.file, given.line))
    read = read_member(given.holding(member), vocabulary, problems)
    problems.raise_any()
    return read, overrides


def _compare_verdict(key: str, node: Node, result: CheckResult, tolerance: float) -> None:
    found = getattr(result, key)
    if key == "status":
        read_name(node, STATUSES, "status")
    if key == "utilisation":
        agrees = _close(node, found, NO_UNIT, tolerance)
    elif key == "missing":
        agrees = {item.text() for item in node.one_or_more()} == set(found)
    else:
        agrees = bool(node.text()) and node.text() in (found or "") if key == "reason" else node.text() == found
    if not agrees:
        why = f" ({result.reason})" if result.reason and key != "reason" else ""
        why = why or (
            tr(" (utilisation {utilisation:.5g})", utilisation=result.utilisation)
            if key == "status" and result.utilisation
            else ""
        )
        raise node.error(
            tr(
                "expected {text}, got {value}{why}",
                text=node.plain(),
                value=list(found) if key == "missing" else found,
                why=why,
            )
        )


def _compare_notes(node: Node, rule: Rule, row: Row) -> None:
    """Each part must stand in an assumption or a warning, and each that the rule's own file gives must be quoted."""
    notes = [
        note for note in trace_of(row).notes if note.kind in ("assumption", "warning") and note.members[row.member]
    ]
    with use_language("en"):
        said = [(note.message(row), note.author) for note in notes]
    parts = node.one_or_more() if node.value else []
    for part in parts:
        if not part.text() or not any(part.text() in text for text, _ in said):
            raise part.error(tr('no assumption or warning holds "{text}"', text=part.text()))
    for text, author in said:
        if author and author.names is rule.names and not any(part.text() in text for part in parts):
            raise node.error(tr('the rule also says "{text}"', text=text))


def _compare_value(name: Definition, node: Node, row: Row, tolerance: float) -> None:
    scope = row.scope
    found = row.plain(scope.get(name), name.unit, name.type.kind, whole=isinstance(node.value, list))

    def agrees(wanted: Node, value: Any) -> bool:
        if isinstance(wanted.value, list):
            return isinstance(value, list) and len(value) == len(wanted.value) and all(map(agrees, wanted.value, value))
        if wanted.text() == "unknown" or value is None or isinstance(value, list):
            return wanted.text() == "unknown" and value is None
        if name.type.kind == "number":
            return _close(wanted, value, name.unit, tolerance)
        return bool(value == (read_truth(wanted) if name.type.kind == "boolean" else wanted.text()))

    if not agrees(node, found):
        trace = Trace(scope, row.rows)
        trace.use(scope, name, row.mask)
        faults = (note for note in trace.notes if note.kind in ("missing", "reason") and found is None)
        why = "; ".join(f"{term(n.kind)}: {n.message(row)}" for n in faults)
        raise node.error(
            tr("expected {text}, got {value}", text=node.plain(), value=show_value(found, name.unit.text))
            + (f" ({why})" if why else "")
        )


def _close(node: Node, found: float | None, unit: Unit, tolerance: float) -> bool:
    """`node` is an amount, perhaps with an absolute tolerance in the same unit, as in `188.5 mm ± 0.6`."""
    text, *margin = _PLUS_MINUS.split(node.text(), maxsplit=1)
    wanted = read_amount(Node(text.strip(), node.file, node.line, node.parent, node.key), unit)
    allowed = tolerance * abs(wanted) or 1e-9 * unit.factor
    if margin:
        try:
            size, written = split_amount(margin[0])
            allowed = size * parse_unit(written or split_amount(text)[1]).factor
        except ValueError as error:
            raise node.error(tr("{error}; write the tolerance like 188.5 mm ± 0.6", error=error)) from None
    return found is not None and abs(found * unit.factor - wanted) <= allowed
