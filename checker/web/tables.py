"""The jobs about force tables: what was recognised in them, and a project made from one."""

import json
from collections import Counter
from io import StringIO
from pathlib import Path
from typing import Any

import numpy as np
from rich.console import Console

from checker.api.request import Request
from checker.api.tables import recognise
from checker.inputs.errors import InputError
from checker.inputs.notation import term
from checker.inputs.tables.cases import ForceRows
from checker.inputs.tables.groups import Group, element_groups
from checker.report.projects.from_table import case_patterns, elements_text, project_from_table
from checker.report.terminal.forces import print_forces
from checker.rules.packs.catalogue import open_catalogue
from checker.web.runs import JobInput
from checker.web.workspace import problem_data

_MOST_LISTED = 500


def _cases(rows: ForceRows) -> list[dict[str, Any]]:
    """A state is given only where the table or the project states one, and the same for all of the case's rows."""
    if not len(rows.table):
        return []
    states = np.where(rows.assumed, "", np.array(rows.state_names)[rows.states])
    found: dict[str, Counter[str]] = {}
    for (name, state), count in Counter(zip(case_patterns(rows).tolist(), states.tolist(), strict=True)).items():
        found.setdefault(name.replace("*", "?"), Counter())[state] += count
    return [
        {"name": name, "rows": own.total(), "state": next(iter(own)) if len(own) == 1 else "", "is_mixed": len(own) > 1}
        for name, own in found.items()
        if name
    ]


def _one_line(group: Group) -> str:
    written = elements_text(group.elements, group.patterns)
    return ", ".join(json.loads(written)) if written.startswith("[") else written


def recognised(given: JobInput) -> dict[str, Any]:
    """If the project's own mapping has faults, they are told beside the table as it reads without that."""
    bare, faults = Request({}, rules=given.rules, forces=given.tables), list[InputError]()
    try:
        rows, fields = recognise(given.request() if given.draft.text.strip() else bare)
    except InputError as error:
        try:
            rows, fields = recognise(bare)
        except InputError:
            raise error from None
        faults.append(error)
    text = StringIO()
    print_forces(Console(file=text, width=400, color_system=None, highlight=False, markup=False), rows, fields)
    groups, cases = [g for g in element_groups(rows.table) if g.elements or g.patterns], _cases(rows)
    problems = tuple(problem for error in (*faults, *rows.table.faults) for problem in error.problems)
    return {
        "text": text.getvalue().replace(f"{Path(given.draft.file).parent}/", ""),
        "faults": problem_data(problems),
        "states": [[state, term(state)] for state in rows.state_names],
        "cases": cases[:_MOST_LISTED],
        "case_count": len(cases),
        "groups": [[g.name, len(g.elements), _one_line(g)] for g in groups[:_MOST_LISTED]],
    }


def project_for(given: JobInput, code: str, kind: str | None) -> dict[str, Any]:
    rows = recognise(Request({}, rules=given.rules, forces=given.tables))[0]
    catalogue = open_catalogue(given.rules)
    codes = [code] if code in catalogue.codes else catalogue.codes
    return {"text": project_from_table(Path(given.tables[0].name), rows, catalogue, codes, kind)}
