"""A project written from a force table: its elements in groups, its cases, and blanks for what only the user knows."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.project.actions import ACTIONS
from checker.inputs.project.cases import STATE
from checker.inputs.project.elements import show_elements
from checker.inputs.project.plate import plate_type
from checker.inputs.project.version import FORMAT
from checker.inputs.tables.cases import ForceRows
from checker.inputs.tables.groups import Group, element_groups
from checker.inputs.tables.headers.layout import IGNORE, LOAD_CASE, TENSION_FACE
from checker.inputs.tables.headers.shells import FACES
from checker.inputs.tables.members.envelopes import find_envelopes
from checker.inputs.tables.unmarked import as_load_cases
from checker.report.projects.lines import BLANK, about, blank_form, entry_lines
from checker.report.projects.starter import codes_with_template
from checker.report.wording import inert
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.templates import templates

_MOST_STATED_CASES = 200
_OF_EACH_MEMBER = ("section", "thickness", "bars", "length", "effective_length")
"""The other keys of a template are written once for each type, and the later members take them over."""
_LAYERS = (
    "bars:",
    *(
        f"  - {{face: {face}, along: {along}, diameter: {BLANK} mm, spacing: {BLANK} mm, axis: {BLANK} mm}}"
        for face in ("bottom", "top")
        for along in "xy"
    ),
)

Template = Mapping[str, Node]


def _quoted(text: str) -> str:
    return json.dumps(inert(text), ensure_ascii=False)


def _comment(text: str) -> str:
    return " ".join(inert(text).split())


def project_from_table(
    path: Path, rows: ForceRows, catalogue: Catalogue, codes: Sequence[str], kind: str | None
) -> str:
    if not len(rows.table) and not rows.table.models:
        message = tr("the table has only coordinates; name the table of forces")
        raise next(iter(rows.table.faults), Node(None, str(path)).error(message))
    rows, groups = as_load_cases(rows), element_groups(rows.table)
    if any(group.of_shells for group in groups):
        with_plates = [code for code in codes if plate_type(catalogue.inputs) in templates(catalogue, code)]
        codes = with_plates or [_fitting_code(groups, catalogue, codes, plate_type(catalogue.inputs))]
    code = _fitting_code(groups, catalogue, codes, kind)
    lines = [
        "# "
        + _comment(
            tr(
                "Put your own value in place of each {blank}, and run: checker check FILE --forces {table}",
                blank=BLANK,
                table=path,
            )
        ),
        f"format: {FORMAT}",
        f"title: {_quoted(path.stem)}",
        *entry_lines("code", code, _comment(local(catalogue.pack(code).title))),
        *(_columns(rows, catalogue) if len(rows.table) else ()),
        *_load_cases(rows, catalogue),
        "members:",
    ]
    members = _Members(catalogue, templates(catalogue, code), kind)
    for group in groups:
        own = [f"  {line}" for line in members.lines(group)]
        lines += (
            own
            if group.has_forces
            else ["  # " + tr("The file has no forces for these:"), *(f"  # {line[2:]}" for line in own)]
        )
    return "\n".join(lines) + "\n"


def _fitting_code(groups: Sequence[Group], catalogue: Catalogue, codes: Sequence[str], kind: str | None) -> str:
    """The first that has a template for the type, and if possible names its concrete as the model does."""
    offering = codes_with_template(catalogue, codes, kind)
    letters = {known.material[:1] for group in groups for known in group.model}

    def rank(code: str) -> tuple[bool, bool]:
        members = templates(catalogue, code).values()
        classes = {str(member["concrete"].value)[:1] for member in members if "concrete" in member}
        return not classes, not classes & letters

    return min(offering, key=rank) if letters or not kind else offering[0]


def case_patterns(rows: ForceRows) -> np.ndarray[Any, Any]:
    """For each row, the name that stands for all the steps and sides of its case."""
    table, envelopes = rows.table, find_envelopes(rows.table)
    names = np.array([table.short_names.get(name, name) for name in table.labels("case")], dtype=object)
    suffixed = np.array([bool(re.search(r"(?i)(?:\s(?:max|min)|\((?:max|min|all)\))$", name)) for name in names])
    return np.where((envelopes.sides > 0) & suffixed[table.codes("case")], envelopes.bases, names[table.codes("case")])


def _columns(rows: ForceRows, catalogue: Catalogue) -> Iterator[str]:
    table, lines = rows.table, []
    if len(presets := {block.header.layout.preset and block.header.layout.preset.name for block in table.blocks}) == 1:
        lines += [f"preset: {_quoted(name)}" for name in presets if name]
    if any(block.header.unitless for block in table.blocks):
        lines += [
            f"units: [{BLANK}, {BLANK}]  # "
            + tr("The table states none: give those of force and moment, as in [kN, kN*m]")
        ]
    if any(FACES in block.header.layout.unconfirmed for block in table.blocks):
        about_face = tr("bottom or top: the face that a positive moment of a shell stretches in this table")
        lines.append(f"{TENSION_FACE}: {BLANK}  # {about_face}")
    found: dict[str, set[str]] = {}
    kept = ~rows.having(LOAD_CASE, IGNORE)
    states = np.where(rows.assumed, BLANK, np.array(rows.state_names)[rows.states])
    for name, state in dict.fromkeys(zip(case_patterns(rows)[kept].tolist(), states[kept].tolist(), strict=True)):
        found.setdefault(name, set()).add(state)
    is_short = len(found) <= _MOST_STATED_CASES and not rows.is_long.any()
    cases = {name: min(own) for name, own in found.items() if own == {BLANK} or (is_short and len(own) == 1)}
    if cases and all(BLANK not in own or (name and name in cases) for name, own in found.items()):
        choices = ", ".join([*catalogue.inputs[STATE].choices.labels, IGNORE])
        lines.append("cases:  # " + tr("{choices}. A pattern such as ULS* may stand for many", choices=choices))
        patterns = {name.replace("*", "?"): state for name, state in cases.items() if name}
        lines += [f"  {_quoted(pattern)}: {state}" for pattern, state in patterns.items()]
    if lines:
        yield from ("columns:", *(f"  {line}" for line in lines))


def _load_cases(rows: ForceRows, catalogue: Catalogue) -> Iterator[str]:
    """Beside combinations, they are offered as comments."""
    if not (single := rows.having(LOAD_CASE)).any():
        return
    lead = "" if rows.having(LOAD_CASE, IGNORE).all() else "# "
    yield f"{lead}load_cases:  # {about(catalogue.inputs[ACTIONS].fields['kind'])}"
    for name in rows.case_names(single):
        yield f"{lead}  - {{case: {_quoted(name)}, kind: {BLANK}}}"


class _Members:
    def __init__(self, catalogue: Catalogue, templates: Mapping[str, Template], kind: str | None) -> None:
        self.inputs, self.templates, self.kind = catalogue.inputs, templates, kind
        self.ids: set[str] = set()
        self.anchored: set[str] = set()

    def lines(self, group: Group) -> Iterator[str]:
        plate = plate_type(self.inputs)
        asked = plate if group.of_shells else None if self.kind == plate else self.kind
        known = asked or next((word for word in group.words if word in self.templates), None)
        kind = known or ("beam" if "beam" in self.templates else next(iter(self.templates)))
        name = base = group.name or (tr("All shells") if group.of_shells else tr("All elements"))
        while name in self.ids:
            name = f"{base}-{len(self.ids) + 1}" if name == base else f"{name}'"
        self.ids.add(name)
        anchor = re.sub(r"\W", "_", kind, flags=re.ASCII) if known else "member"
        is_first = anchor not in self.anchored
        lines = [f"id: {_quoted(name)}"] if is_first else [f"<<: *{anchor}", f"id: {_quoted(name)}"]
        lines += entry_lines("type", known or BLANK, "" if known else ", ".join(self.templates))
        lines += (
            [f"elements: {elements_text(group.elements, group.patterns)}"] if group.elements or group.patterns else []
        )
        given = self._from_model(group)
        for key, node in self.templates[kind].items():
            if key in given:
                lines += entry_lines(key, *given[key])
            elif key == "bars" and group.of_shells:
                lines += [*_LAYERS, "# " + tr("For a wall, add upright (x or y), length and effective_length")]
            elif key in self.inputs and (is_first or key in _OF_EACH_MEMBER):
                lines += entry_lines(key, blank_form(self.inputs[key], node), about(self.inputs[key]))
        if is_first and group.has_forces:
            self.anchored.add(anchor)
            lines.insert(0, f"&{anchor}")
        yield from (f"{'  ' if place else '- '}{line}" for place, line in enumerate(lines))

    def _from_model(self, group: Group) -> dict[str, tuple[Any, str]]:
        if not group.model:
            return {}
        first, given = group.model[0], dict[str, tuple[Any, str]]()
        said = _comment(tr("In the model: {words}", words=first.described))
        given["section"] = first.section or {"shape": BLANK}, said
        other = tr("The model has no concrete here; remove this member, and add other_rows: ignore to the project")
        given["concrete"] = first.material or BLANK, "" if first.material else other
        lengths = sorted({known.length for known in group.model}, key=lambda text: float(f"0{text}".split()[0]))
        if all(lengths):
            given["length"] = (
                lengths[-1],
                tr("The longest of: {lengths}", lengths=", ".join(lengths[-12:])) * (len(lengths) > 1),
            )
        return given


def elements_text(elements: Sequence[str], patterns: Sequence[str]) -> str:
    numbers = [int(name) for name in elements if re.fullmatch("[0-9]{1,9}", name)]
    # A comma would part a name in two, and digits with dashes would be a range.
    names = [re.sub(r"[,;*]", "?", name) for name in elements if not re.fullmatch("[0-9]{1,9}", name)]
    names = [name.replace("-", "?") if re.fullmatch(r"[\d\s-]+", name) else name for name in names]
    names += [re.sub(r"[,;*]", "?", start) + "*" for start in patterns]
    ranges = show_elements(numbers, len(numbers))
    return f"[{', '.join(map(_quoted, filter(None, (ranges, *names))))}]" if names else ranges
