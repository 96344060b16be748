"""What a member's working starts from: its inputs as written, its forces, and the values taken for the rest."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.i18n import Phrase, local, tr
from checker.inputs import notation
from checker.inputs.document import Node
from checker.inputs.fields import Field, read_truth
from checker.inputs.project.cases import Cases, sustained
from checker.inputs.project.plate import SHELL_FORCES
from checker.inputs.project.structure.keys import STRUCTURE
from checker.inputs.project.structure.loads import LOADS, PATTERN
from checker.inputs.units import parse_unit, split_amount
from checker.jobs.check.plan import Task
from checker.jobs.results import MemberResult
from checker.report.content.columns import column_head
from checker.report.content.working import item_tables
from checker.report.document import Block, Maths, Paragraph, Rich, Table, TableRow
from checker.report.maths.typeset import amount_text, bare_text, label_text, symbol
from checker.rules.working.terms import WorkedStep

SHOWN_ELSEWHERE = ("id", "title", "code", "checks", "settings", "forces", "name", "sections")
_UNDECLARED = {
    "from": Phrase("From"),
    "to": Phrase("To"),
    "bars": Phrase("Bars"),
    LOADS: Phrase("Loads on the beam"),
    PATTERN: Phrase("Tried span by span"),
    "faces": Phrase("From the two nodes of a bar to where it is checked"),
    "effective_length": Phrase("Effective length over the length of a bar"),
    "forces": Phrase("Forces taken from the structure"),
}
SHELL_SIGNS = Phrase(
    "Forces are per unit width, in the local axes. Tension is positive, and a positive moment stretches the bottom."
)
_ALL_CASES = 12
_MAX_COLUMNS = 6


def written_text(node: Node, field: Field | None, digits: int = 8) -> str:
    if isinstance(node.value, list):
        return "[" + "; ".join(written_text(item, field) for item in node.value) + "]"
    if isinstance(node.value, dict):
        inner = field.fields if field else {}
        return "; ".join(
            f"{notation.term(key)} {written_text(child, inner.get(key))}" for key, child in node.value.items()
        )
    if field and "spread" in field.flags:
        return written_text(node, next(iter(field.fields.values())))
    if field and field.kind == "boolean":
        return bare_text(bool(read_truth(node)), field.unit)
    if field and field.kind in ("label", "material", "text"):
        return label_text(node.value or "", field.name) if field.kind == "label" else node.value or ""
    try:
        number, rest = split_amount(node.value or "")
        unit = parse_unit(rest)
    except ValueError:
        return node.value or ""
    return amount_text(number * unit.factor, unit, digits)


def load_text(node: Node) -> str:
    """A load of a member with spans, in words."""

    def text(key: str, between: str = ", ") -> str:
        return between.join(written_text(own, None, 5) for own in node[key].one_or_more())

    words = [tr("own weight at {weight}", weight=text("self_weight"))] if "self_weight" in node else []
    words += [text(key, " … ") for key in ("down", "moment") if key in node]
    words += [tr("on a width of {width}", width=text("width"))] if "width" in node else []
    words += [tr("at {distance}", distance=text("at"))] if "at" in node else []
    words += [tr("from {distance}", distance=text("from"))] if "from" in node else []
    words += [tr("to {distance}", distance=text("to"))] if "to" in node else []
    words += [tr("span {number}", number=text("span"))] if "span" in node else []
    return ", ".join(words)


def input_title(key: str, field: Field | None) -> str:
    return local(field.text if field else _UNDECLARED.get(key, "")) or notation.term(key)


def _is_list(node: Node) -> bool:
    return isinstance(node.value, list) and bool(node.value) and all(isinstance(i.value, dict) for i in node.value)


def _cell(key: str, node: Node, field: Field | None) -> str:
    if key == LOADS and field is None:
        return "; ".join(map(load_text, node.one_or_more()))
    return written_text(node, field)


def _lists(key: str, node: Node, field: Field | None, lead: str) -> Iterator[Block]:
    """A table for each list, such as the bars, with a column for each key."""
    fields = field.fields if field else {}
    if isinstance(node.value, dict):
        for inner, child in node.value.items():
            yield from _lists(inner, child, fields.get(inner), lead)
    elif _is_list(node):
        keys = list(dict.fromkeys(own for item in node.items() for own in item.mapping()))
        yield Paragraph(lead + input_title(key, field), "label")
        for start in range(0, len(keys), _MAX_COLUMNS):
            part = keys[start : start + _MAX_COLUMNS]
            head = [input_title(own, fields.get(own)) for own in part]
            rows = [
                TableRow([str(place), *(_cell(own, item[own], fields.get(own)) if own in item else "" for own in part)])
                for place, item in enumerate(node.items(), 1)
            ]
            yield Table([tr("No."), *head], rows, [6, *[94 / len(part)] * len(part)])


def _rows(key: str, node: Node, field: Field | None, lead: str = "") -> Iterator[TableRow]:
    what = lead + input_title(key, field)
    if isinstance(node.value, dict) and (field.kind == "group" if field else key == STRUCTURE):
        for inner, child in node.value.items():
            yield from _rows(inner, child, field.fields.get(inner) if field else None, lead)
    elif not _is_list(node):
        name: Rich = [Maths(symbol(field.name))] if field and field.kind in ("number", "count") else ""
        yield TableRow([what, name, written_text(node, field)])


def written_inputs(tasks: Sequence[Task], omitted: Collection[str]) -> Iterator[tuple[str, dict[str, Node]]]:
    """The keys that all of a member's sections share, under no name, and then each section's own under its name."""
    entries = [{key: node for key, node in task.member.node.mapping().items() if key not in omitted} for task in tasks]
    common = {key: node for key, node in entries[0].items() if all(own.get(key) is node for own in entries)}
    yield "", common
    for task, own in zip(tasks, entries, strict=True):
        yield local(task.member.section or ""), {key: node for key, node in own.items() if key not in common}


def written_blocks(tasks: Sequence[Task], fields: Mapping[str, Field]) -> Iterator[Block]:
    """The tables of inputs as the user wrote them."""
    given = [
        (key, node, fields.get(key), f"{section}: " * bool(section))
        for section, entries in written_inputs(tasks, SHOWN_ELSEWHERE)
        for key, node in entries.items()
    ]
    rows = [row for entry in given for row in _rows(*entry)]
    yield Table([tr("Input"), tr("Symbol"), tr("Value")], rows, [52, 20, 28])
    yield from (block for entry in given for block in _lists(*entry))


class CaseRow(NamedTuple):
    place: tuple[str | None, str, str | None, str | None]
    """The section, the case, the element and its section, as a check names them."""
    checked_as: str
    state: str
    """The limit state as it was given, such as accidental for a case that is checked as ultimate."""
    cases: Cases
    row: int

    def numbers(self) -> dict[str, float]:
        return {key: float(column[self.row]) for key, column in self.cases.columns.items() if column.dtype != object}


def case_rows(tasks: Sequence[Task]) -> Iterator[CaseRow]:
    for task in tasks:
        for state, cases in task.member.cases.items():
            states = cases.given_states(state)
            origin = cases.origin if cases.origin and not cases.origin.is_station else None
            for row, name in enumerate(cases.names):
                at = (origin.elements[row] or None, origin.sections[row] or None) if origin else (None, None)
                yield CaseRow((task.member.section, name, *at), state, str(states[row]), cases, row)


def force_blocks(tasks: Sequence[Task], member: MemberResult, fields: Mapping[str, Field]) -> Iterator[Block]:
    governing = {(check.section, check.case, check.element, check.element_section) for check in member.checks}
    total = sum(len(cases.names) for task in tasks for cases in task.member.cases.values())
    forces = {key: field for key, field in fields.items() if "force" in field.flags}
    found: list[tuple[str, str, dict[str, float]]] = []
    for row in (row for row in case_rows(tasks) if total <= _ALL_CASES or row.place in governing):
        (section, name, *at), numbers = row.place, row.numbers()
        whole = {key: numbers.get(key, 0.0) for key in forces}
        lasting = {key: numbers.get(sustained(key), 0.0) for key in forces}
        place = ", ".join(dict.fromkeys(filter(None, (local(section or ""), *at, local(name)))))
        found.append((place, notation.term(row.state), whole))
        if lasting != whole:
            found.append(("", tr("long-term part"), lasting))
    used = [key for key in forces if any(abs(own[key]) > 1e-6 and math.isfinite(own[key]) for *_, own in found)]
    if not used:
        return
    head = [column_head(key, forces[key].unit) for key in used]
    rows = [
        TableRow([name, state, *(bare_text(round(own[k], 6), forces[k].unit) for k in used)])
        for name, state, own in found
    ]
    share = min(58 / len(used), 14)
    yield Paragraph(tr("Forces"), "label")
    yield Table(
        [tr("Case"), tr("State"), *head],
        rows,
        [82 - share * len(used), 18, *[share] * len(used)],
        range(2, len(used) + 2),
    )
    signs = tr("N is positive in tension, and negative in compression; My compresses the top, and Mz the right side.")
    signs = local(SHELL_SIGNS) if set(used) & set(SHELL_FORCES) else signs
    cut = tr("Of {total} cases, only those that govern a check are listed.", total=total)
    yield Paragraph(" ".join([signs] + [cut] * (total > _ALL_CASES)), "note")


def other_input_blocks(lines: Sequence[WorkedStep], written: set[str]) -> Iterator[Block]:
    """A table of the defaults, settings and derived values that the working reads, less those in `written`."""
    sources = {
        "default": tr("by default"),
        "setting": tr("setting"),
        "given": tr("given in place of the code's value"),
        "derived": tr("from the geometry"),
    }
    rows = []
    for line in lines:
        is_listed = line.kind == "force" or (line.kind == "input" and line.name in written)
        if not line.over and not is_listed and isinstance(line.value, float | str | bool):
            name: Rich = [Maths(symbol(line.name))] if isinstance(line.value, float) else ""
            value = (
                label_text(line.value, line.name) if isinstance(line.value, str) else amount_text(line.value, line.unit)
            )
            source = sources.get(line.kind, tr("input")) + f"; {notation.citation(line.clause)}" * (
                bool(line.clause) and line.kind != "given"
            )
            rows.append(TableRow([local(line.text) or line.name, name, value, source]))
    if rows:
        yield Paragraph(tr("Other values that the working starts from"), "label")
        yield Table([tr("Quantity"), tr("Symbol"), tr("Value"), tr("Source")], rows, [42, 18, 18, 22])
    yield from item_tables([line for line in lines if line.name not in written])


def written_names(tasks: Sequence[Task], fields: Mapping[str, Field]) -> set[str]:
    """The names whose values the tables of inputs show. A layer of bars is written once, but read bar by bar."""

    def names(node: Node, own: Mapping[str, Field]) -> Iterator[str]:
        for item in node.one_or_more():
            for key, child in item.value.items() if isinstance(item.value, dict) else ():
                if key in own and key != "bars":
                    yield from (own[key].name, *names(child, own[key].fields))

    return {name for task in tasks for name in names(task.member.node, fields)}
