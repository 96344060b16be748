"""Single load cases that a program's table does not mark. Checked one by one, they would pass an overloaded member."""

import re
from dataclasses import replace

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.tables.cases import ForceRows, listed, rows_by_path
from checker.inputs.tables.headers.layout import LOAD_CASE
from checker.inputs.tables.rows.table import COMBINATION, Array

_SYMBOL = r"[dlwsgq]|s?i?dl|sw|s?ll|lr|rll?|[wset]l|(?:wl?|eq?|el|rs?|sp?)[xyz][pn]?|eq|rs|[gq]k|lc|lf|pp|cm|cv|tt|ht"
_WORD = (
    r"(?:super\W?)?dead|live|self|wind|snow|seism|sism|earthq|quake|imposed|perman|variab|finish|temp|therm|termic|"
    r"load ?case|eigengew|nutzlast|schnee|peso|sobrec|viento|vento|neve|nieve|neige|"
    r"собств|постоян|полезн|временн|длительн|кратковр|снег|ветер|ветров|сейсм"
)
_SINGLE = re.compile(rf"(?<![^\W\d_])(?:(?:{_SYMBOL})(?![^\W\d_])|{_WORD})", re.IGNORECASE)
_COMBINED = re.compile(
    r"(?<![^\W\d_])(?:(?:uls|elu|slu|gzt|sgn|str|lrfd|рсн|рсу)(?![^\W\d_])|ult|factored|env|(?:u|c|co|cb|lk)\W?\d)"
    r"|[ck]omb|lcb|dcon|сочет|комб|\d[.,]\d+\s*[*x×]?\s*(?:\(|[^\W\d_])|\w\s*\+\s*(?![xyz]\b)\w",
    re.IGNORECASE,
)


def likely_load_cases(rows: ForceRows) -> Array:
    """The rows of a program that are ultimate only by default, with names like DL, in a file with no combination."""
    table, found = rows.table, np.zeros(len(rows.table), dtype=bool)
    unmarked = rows.assumed & (table.codes("kind") != COMBINATION)
    unmarked &= table.of_blocks([block.header.layout.preset is not None for block in table.blocks]).astype(bool)
    if not unmarked.any():
        return found
    names = [table.short_names.get(name, name) for name in table.labels("case")]
    is_combined, is_single = (
        np.array([bool(pattern.search(name)) for name in names])[table.codes("case")]
        for pattern in (_COMBINED, _SINGLE)
    )
    is_combined = rows.having(ULTIMATE) & (is_combined | ~unmarked)
    for own in rows_by_path(table).values():
        if not (own & is_combined).any():
            found |= own & unmarked & is_single
    return found


def as_load_cases(rows: ForceRows) -> ForceRows:
    """The rows with all the unmarked cases of such a file as single load cases, for a new project to list."""
    likely, found = likely_load_cases(rows), np.zeros(len(rows.table), dtype=bool)
    for own in rows_by_path(rows.table).values():
        found |= own & rows.assumed & (own & likely).any()
    states = np.where(found, rows.state_names.index(LOAD_CASE), rows.states)
    return replace(rows, states=states, assumed=rows.assumed & ~found)


def question(rows: ForceRows, found: Array) -> str:
    return tr(
        "{names} may be single load cases, which must be combined before they are checked; describe each under "
        'load_cases in the project, or, if they are combinations, say so, as in columns: {{cases: {{"*": ultimate}}}}',
        names=listed(rows.case_names(found)),
    )


def unmarked_faults(rows: ForceRows) -> list[InputError]:
    """A table that the project maps itself, or that has no program's marks, opens; its members just cannot pass."""
    table = rows.table
    layouts = [block.header.layout for block in table.blocks]
    if not layouts:
        return []
    is_strict = table.of_blocks([bool(own.preset and own.preset.marks and not own.is_mapped) for own in layouts])
    found = likely_load_cases(rows) & is_strict
    return [
        Node(None, str(path)).error(question(rows, own & found))
        for path, own in rows_by_path(table).items()
        if (own & found).any()
    ]
