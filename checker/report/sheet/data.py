"""What a sheet starts from: the member as it was described, its loads, and the combinations that govern."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.i18n import Phrase, local, tr
from checker.inputs import notation
from checker.inputs.document import Node
from checker.inputs.fields import Field
from checker.inputs.project.cases import sustained
from checker.inputs.project.plate import ADDED_BARS, plate_type
from checker.inputs.project.stretches import BARS, RANGE_KEYS, STIRRUPS
from checker.inputs.project.taken import shipped_key
from checker.inputs.units import parse_unit, split_amount
from checker.jobs.check.plan import Task
from checker.report.content.given import (
    SHELL_SIGNS,
    SHOWN_ELSEWHERE,
    case_rows,
    input_title,
    written_inputs,
    written_text,
)
from checker.report.document import Block, Maths, Paragraph, Span, Table, TableRow
from checker.report.maths.typeset import bare_text, unit_text
from checker.report.sheet.quantities import rounded
from checker.report.sheet.symbols import EXACT, set_symbol, symbol_of
from checker.report.sheet.working import DIGITS, Working, listed
from checker.report.wording import case, lowered
from checker.rules.verdicts.result import CheckResult

_ALONE = "-"
"""The caption of an input whose value needs no words."""
_LONG_LIST = 5
_ELSEWHERE = (*SHOWN_ELSEWHERE, "type", "actions", "confirmed", "elements")
_ENDS, _BY_SPAN = "end_supports", ("span_lengths", "support_widths")
_HELD = {"pinned": Phrase("pinned"), "fixed": Phrase("fixed"), "free": Phrase("free")}


def _end(side: str, node: Node) -> str:
    held = local(_HELD[node.text()]) if node.text() in _HELD else written_text(node, None)
    return tr("{held} at the left", held=held) if side == "left" else tr("{held} at the right", held=held)


def written_number(node: Node) -> float | None:
    try:
        number, rest = split_amount(node.value if isinstance(node.value, str) else "")
        return number * parse_unit(rest).factor
    except ValueError:
        return None


class _Load(NamedTuple):
    name: str
    kind: str
    forces: dict[str, float]
    lasting: dict[str, float] | None = None


def _governing_cases(tasks: Sequence[Task], checks: Sequence[CheckResult], forces: Iterable[str]) -> Iterator[_Load]:
    rules, wanted = tasks[0].pack.declared_rules, {}
    for check in (check for check in checks if check.rule in rules):
        for state in rules[check.rule].resolve().states:
            wanted[state, check.section, check.case, check.element, check.element_section] = check
    for row in case_rows(tasks):
        if governed := wanted.get((row.checked_as, *row.place)):
            numbers = row.numbers()
            lasting = {key: numbers.get(sustained(key), 0.0) for key in forces}
            yield _Load(case(governed), notation.term(row.state), numbers, lasting)


@dataclass
class Inputs:
    """Describes a member's inputs in words. A number that gets a symbol here needs no defining in the working."""

    fields: Mapping[str, Field]
    captions: Mapping[str, str]
    working: Working
    codes: Sequence[str]
    """The member's code, after those that it extends."""

    def _used(self, node: Node, field: Field | None) -> Node:
        """Of a material that is given for several codes, the class of this one."""
        given = node.value if field and field.kind == "material" and isinstance(node.value, dict) else {}
        return next((given[code] for code in reversed(self.codes) if code in given), node)

    def _words(self, key: str, field: Field | None) -> str:
        if field and field.path in self.captions:
            return "" if self.captions[field.path] == _ALONE else local(self.captions[field.path])
        return lowered(input_title(key, field).partition(";")[0]) + ":" * (not field or field.kind != "number")

    def title(self, path: str) -> str:
        """An input by its path, in words."""
        fields, names = self.fields, []
        for key in path.split("."):
            field = fields.get(key)
            names.append(self._words(key, field).rstrip(":") or lowered(input_title(key, field)))
            if field and "spread" in field.flags:
                break
            fields = field.fields if field else {}
        return names[0] + f" ({', '.join(names[1:])})" * (len(names) > 1)

    def _rows(self, items: Sequence[Node], field: Field | None) -> list[Span]:
        """A long list of items with the same plain keys, which are then named once. Empty for any other list."""
        rows = [item.value for item in items if isinstance(item.value, dict)]
        is_plain = all(isinstance(own.value, str) for row in rows for own in row.values())
        if field is None or len(rows) < max(len(items), _LONG_LIST) or not is_plain or len(set(map(tuple, rows))) > 1:
            return []
        names = " / ".join(self._words(key, field.fields.get(key)).rstrip(":") or notation.term(key) for key in rows[0])
        cells = (" / ".join(written_text(own, field.fields.get(key)) for key, own in row.items()) for row in rows)
        return [f"{names}: {'; '.join(cells)}"]

    def _value(self, key: str, node: Node, field: Field | None) -> list[Span]:
        if isinstance(node.value, dict):
            fields = field.fields if field else {}
            if key == STIRRUPS:
                # A zone of stirrups is placed as bars are.
                fields = {own: self.fields[BARS].fields[own] for own in RANGE_KEYS} | dict(fields)
            if field and field.name == _ENDS:
                return [", ".join(_end(own, child) for own, child in node.value.items())]
            return listed((self._entry(own, child, fields.get(own)) for own, child in node.value.items()), ", ")
        if isinstance(node.value, list) and any(isinstance(item.value, dict) for item in node.value):
            return self._rows(node.value, field) or listed(self._value(key, item, field) for item in node.value)
        text, value, given = written_text(node, field), written_number(node), self.working.given
        if field and field.name in _BY_SPAN:
            return [text.strip("[]")]
        if field and field.kind == "number" and value is not None and not field.path.startswith("bars."):
            symbol = symbol_of(field.name, field.unit, self.working.quantities.notation)
            if symbol.kind == EXACT and symbol.text not in given:
                given[symbol.text] = rounded(value)
                return [Maths(set_symbol(symbol.text)), f"\u00a0=\u00a0{text}"]
        return [text]

    def _entry(self, key: str, node: Node, field: Field | None) -> list[Span]:
        node = self._used(node, field)
        words, value = "" if key in ("bars", "class") else self._words(key, field), self._value(key, node, field)
        if isinstance(node.value, dict):
            return [f"{words.rstrip(':')} (", *value, ")"]
        if isinstance(node.value, list) and len(node.value) > 1 and isinstance(node.value[0].value, dict):
            return [f"{words.rstrip(':')} (", *value, ")"]
        return [*[f"{words} "] * bool(words), *value]

    def _sentences(self, entries: Mapping[str, Node]) -> Iterator[list[Span]]:
        """The single values together, and then each group or list."""
        entries = {key: self._used(node, self.fields.get(key)) for key, node in entries.items()}
        single = {key: node for key, node in entries.items() if not isinstance(node.value, dict | list)}
        if single:
            yield listed(self._entry(key, node, self.fields.get(key)) for key, node in single.items())
        for key, node in entries.items():
            if key not in single:
                field = self.fields.get(key)
                if field and key == shipped_key(ADDED_BARS, self.fields):
                    yield [f"{self._words(key, field).rstrip(':')}: ", *self._value(key, node, self.fields["bars"])]
                    continue
                is_material = field is not None and field.kind == "material"
                words = input_title(key, field) if is_material else self._words(key, field)
                yield [f"{words.rstrip(':')}: ", *self._value(key, node, field)]

    def description(self, tasks: Sequence[Task]) -> Iterator[tuple[str, list[Span]]]:
        """Sentences, each with the name of the section that it is about, or with none if it is about them all."""
        for section, entries in written_inputs(tasks, _ELSEWHERE):
            yield from ((section, words) for words in self._sentences(entries))

    def _actions(self, tasks: Sequence[Task]) -> Iterator[_Load]:
        about = self.fields["actions"].fields
        for task in tasks:
            for action in task.member.node.each("actions"):
                entries = action.mapping()
                words = (
                    f"{self._words(key, about[key])} {written_text(node, about[key])}".strip()
                    for key, node in entries.items()
                    if key in about and key != "name" and not isinstance(node.value, list)
                )
                name = ", ".join(filter(None, (local(task.member.section or ""), action.word("name", ""))))
                yield _Load(name, ", ".join(words), {key: written_number(node) or 0.0 for key, node in entries.items()})

    def _table(self, head: Sequence[str], loads: Sequence[_Load], forces: Mapping[str, Field]) -> Iterator[Table]:
        def cell(load: _Load, key: str) -> str:
            whole, lasting = (
                bare_text(round(own.get(key, 0.0), 3), forces[key].unit, DIGITS)
                for own in (load.forces, load.lasting or load.forces)
            )
            return whole + f" ({lasting})" * (lasting != whole)

        def heading(key: str) -> list[Span]:
            symbol = symbol_of(key, forces[key].unit, self.working.quantities.notation)
            name: Span = Maths(set_symbol(symbol.text)) if symbol.kind == EXACT else input_title(key, forces[key])
            return [name, f", {unit_text(forces[key].unit)}"]

        used = [key for key in forces if any(abs(load.forces.get(key, 0.0)) > 1e-3 for load in loads)]
        kinds: dict[tuple[str, ...], list[str]] = {}
        for load in loads:
            kinds.setdefault((load.name, *(cell(load, key) for key in used)), []).append(load.kind)
        rows = [[name, ", ".join(dict.fromkeys(own)), *cells] for (name, *cells), own in kinds.items()]
        if used:
            least = [15, 15, *(11 if isinstance(heading(key)[0], Maths) else 30 for key in used)]
            needed = [max(least[place], *(len(row[place]) + 2 for row in rows)) for place in range(len(used) + 2)]
            widths = [100 * min(count, 48) / sum(min(own, 48) for own in needed) for count in needed]
            numbers = range(2, len(used) + 2)
            # A heading in words must be free to wrap.
            is_short = len(used) <= 5 and all(isinstance(heading(key)[0], Maths) for key in used)
            yield Table(
                [*head, *map(heading, used)],
                list(map(TableRow, rows)),
                widths,
                numbers,
                numbers if is_short else (),
            )

    def loads(self, tasks: Sequence[Task], checks: Sequence[CheckResult]) -> Iterator[Block]:
        forces = {key: field for key, field in self.fields.items() if "force" in field.flags}
        yield from self._table([tr("Action"), tr("Kind")], list(self._actions(tasks)), forces)
        for table in self._table(
            [tr("Combination"), tr("State")], list(_governing_cases(tasks, checks, forces)), forces
        ):
            yield table
            has_brackets = any("(" in str(cell) for row in table.rows for cell in row.cells[2:])
            notes = [tr("The long-term part is in brackets.")] * has_brackets
            is_plate = tasks[0].member.values["type"] == plate_type(self.fields)
            signs = local(SHELL_SIGNS) if is_plate else tr("Tension is positive; My compresses the top.")
            yield Paragraph(" ".join([*notes, signs]), "note")
