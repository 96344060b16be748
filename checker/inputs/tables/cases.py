"""What each row of a table is: a combination of some limit state, a single load case, or something left out."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError, Problems, suggest
from checker.inputs.fields import Values, read_label
from checker.inputs.labels import Choices, fold
from checker.inputs.notation import first_few
from checker.inputs.project.actions import ACTIONS, describe_actions
from checker.inputs.project.cases import STATE, ULTIMATE
from checker.inputs.project.elements import wildcard
from checker.inputs.project.plate import is_plate
from checker.inputs.project.vocabulary import Vocabulary
from checker.inputs.tables.files.sheets import MAX_FAULTS
from checker.inputs.tables.files.sources import TableSource
from checker.inputs.tables.headers.layout import (
    IGNORE,
    LOAD_CASE,
    LONG_TERM_MARK,
    read_layouts,
    readable_fields,
    row_states,
)
from checker.inputs.tables.reading import read_tables
from checker.inputs.tables.rows.table import COMBINATION, EXTRA, SINGLE, UNMARKED, Array, Table

LOAD_CASES = "load_cases"
_MOST_NAMES = 12
_NUMBERED = re.compile(r"(\d+)(?:[.,]0+|\s.*)")

Reading = Callable[[], Table]


@dataclass
class CaseOptions:
    """What a project says of a table's cases."""

    patterns: list[tuple[re.Pattern[str], str]] = field(default_factory=list)
    load_cases: list[Node] = field(default_factory=list)
    """The `case` of each."""
    actions: Values = field(default_factory=dict)
    """The load cases, described as a member's actions are."""


@dataclass
class ForceRows:
    """A table, and what each of its rows is."""

    table: Table
    options: CaseOptions
    state_names: list[str]
    states: Array
    """Places in `state_names`."""
    is_long: Array
    actions: Array
    """The row's place in the project's `load_cases`, or -1."""
    assumed: Array
    """Whether the row is ultimate only because nothing says otherwise."""

    def having(self, *states: str) -> Array:
        return np.array([name in states for name in self.state_names]).take(self.states)

    def case_names(self, rows: Array) -> list[str]:
        """The distinct ones, in the order of the file."""
        return [name for name in self.table.labels("case")[np.unique(self.table.codes("case")[rows])] if name]


def listed(names: Iterable[str]) -> str:
    return first_few(list(names), _MOST_NAMES)


def read_forces(
    paths: Sequence[TableSource], project: Node | None, vocabulary: Vocabulary, begun: Reading | None = None
) -> ForceRows:
    """The rows of force tables as they are read, by a project's `columns` and `load_cases` if there is one.

    `begun` gives the result of their `reading`, if that is already under way elsewhere.
    Raises InputError, except for the faults that leave the rows fit to be shown, which `table.faults` holds.
    """
    read, names = begun or reading(paths, project, vocabulary), row_states(vocabulary.per_case)
    columns, load_cases = (project.get(key) if project else None for key in ("columns", LOAD_CASES))
    options = _read_options(columns, load_cases, names, vocabulary)
    return _sort(read(), options, names)


def reading(paths: Sequence[TableSource], project: Node | None, vocabulary: Vocabulary) -> Reading:
    """A call that reads the files, and that can be sent to another process."""
    columns = project.get("columns") if project else None
    layouts = read_layouts(columns, vocabulary.per_case, vocabulary.presets) if paths or columns else []
    if not _may_have_plates(project, vocabulary):
        # There, a sheet headed `Element, X, Y` is one more that is passed over.
        layouts = [layout for layout in layouts if layout.kind != "centres"]
    return partial(read_tables, paths, layouts, readable_fields(vocabulary.per_case))


def _may_have_plates(project: Node | None, vocabulary: Vocabulary) -> bool:
    members = project.get("members") if project else None
    if members is None or not isinstance(members.value, list):
        return True
    return any(isinstance(own.value, dict) and is_plate(own, vocabulary.inputs) for own in members.items())


def _read_options(
    columns: Node | None, load_cases: Node | None, states: list[str], vocabulary: Vocabulary
) -> CaseOptions:
    options, problems = CaseOptions(), Problems()
    if columns and isinstance(columns.value, dict):
        for pattern, node in columns.entries("cases").items():
            with problems.gather():
                options.patterns.append((wildcard(pattern), read_label(node, Choices(states), "state")))
    if load_cases:
        with problems.gather():
            options.load_cases = [item["case"] for item in load_cases.items()]
            named = [item.holding({"name": item["case"]} | item.mapping()) for item in load_cases.items()]
            whole = load_cases.listing(named)
            options.actions = describe_actions(whole, vocabulary.inputs[ACTIONS], ["case"], problems)
            seen: set[str] = set()
            for node in options.load_cases:
                if fold(node.text()) in seen:
                    raise node.error(tr("this load case is already listed; keep one"))
                seen.add(fold(node.text()))
    problems.raise_any()
    return options


def _spellings(table: Table, name: str) -> list[str]:
    """A case goes by its whole name, by the first of its columns, and by the number that its name starts with."""
    numbered = _NUMBERED.fullmatch(name)
    bare = re.sub(r"(?i)\s*\((?:max|min|all)\)$|\s(?:max|min)$", "", short := table.short_names.get(name, name))
    return list(dict.fromkeys(map(fold, (name, short, bare, numbered[1] if numbered else name))))


def _sort(table: Table, options: CaseOptions, names: list[str]) -> ForceRows:
    stated = table.labels(STATE)
    states = np.array([names.index(word.removesuffix(LONG_TERM_MARK)) if word else -1 for word in stated])[
        table.codes(STATE)
    ]
    is_long = np.array([word.endswith(LONG_TERM_MARK) for word in stated])[table.codes(STATE)]
    kinds = np.where(states == names.index(LOAD_CASE), SINGLE, table.codes("kind"))
    is_single = kinds == SINGLE

    own, actions = np.full((2, len(table.labels("case"))), -1)
    wanted = {fold(node.text()): place for place, node in enumerate(options.load_cases)}
    for code, name in enumerate(table.labels("case") if options.patterns or wanted else ()):
        words = _spellings(table, name)
        matches = (state for pattern, state in options.patterns if any(map(pattern.fullmatch, words)))
        own[code] = next(map(names.index, matches), -1)
        actions[code] = next((wanted[word] for word in words if word in wanted), -1)
    own, actions = own[table.codes("case")], np.where(is_single | (kinds == UNMARKED), actions[table.codes("case")], -1)

    unsorted = (own < 0) & (actions < 0) & (kinds != EXTRA)
    if options.patterns:
        _refuse_unsorted(table, unsorted & (states < 0) & ~is_single, bool(wanted))
    if wanted:
        _refuse_unsorted(table, unsorted & (kinds != COMBINATION), True)
    assumed = unsorted & (states < 0) & ~is_single
    states[is_single] = names.index(LOAD_CASE)
    states = np.where(own >= 0, own, states)
    states[assumed] = names.index(ULTIMATE)
    states[actions >= 0] = names.index(LOAD_CASE)
    states[kinds == EXTRA] = names.index(IGNORE)
    rows = ForceRows(table, options, names, states, is_long, actions, assumed)
    if len(table) and wanted:
        _refuse_absent_load_cases(rows)
    return rows


def _refuse_unsorted(table: Table, rows: Array, has_load_cases: bool) -> None:
    problems, codes = Problems(), table.codes("case")
    for row in np.flatnonzero(rows)[np.unique(codes[rows], return_index=True)[1]][:MAX_FAULTS].tolist():
        name = table.labels("case")[codes[row]]
        if has_load_cases:
            message = tr(
                'the case "{name}" is in neither load_cases nor columns.cases; add it to the first if it is a '
                "load case, "
                "or to the second with its limit state or ignore",
                name=name,
            )
        else:
            message = tr(
                'nothing under columns.cases matches "{name}"; add it with its limit state, or ignore', name=name
            )
        problems.add(table.place(row, "case").error(message))
    problems.raise_any()


def _refuse_absent_load_cases(rows: ForceRows) -> None:
    problems, found = Problems(), set(np.unique(rows.actions).tolist())
    for place, node in enumerate(rows.options.load_cases):
        if place not in found:
            remedy = suggest(
                node.text(), rows.case_names(rows.table.codes("kind") != COMBINATION), tr("correct its name")
            )
            problems.add(
                node.error(tr('the table has no load case "{name}"; {remedy}', name=node.text(), remedy=remedy))
            )
    problems.raise_any()


def lone_load_cases(rows: ForceRows) -> list[InputError]:
    """A fault for each file that holds single load cases and nothing that can be checked."""
    table, faults = rows.table, []
    unused = rows.having(LOAD_CASE) & (rows.actions < 0)
    for path, own in rows_by_path(table).items():
        if (own & unused).any() and not (own & ~unused & ~rows.having(IGNORE)).any():
            message = tr(
                "the table holds only single load cases ({names}), which must be combined before they are checked; "
                "export combinations, or describe each under load_cases in the project",
                names=listed(rows.case_names(own & unused)),
            )
            faults.append(Node(None, str(path)).error(message))
    return faults


def rows_by_path(table: Table) -> Mapping[TableSource, Array]:
    paths = dict.fromkeys(block.path for block in table.blocks)
    return {path: table.of_blocks([block.path == path for block in table.blocks]) for path in paths}
