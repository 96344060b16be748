"""LIRA-SAPR's matrix of forces, turned into ordinary rows.

The matrix has a column for each element and section (`127-1`), then their nodes, and under the title of each load case
or combination a row for each force. A force that is zero throughout has no row.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.labels import fold
from checker.inputs.tables.files.sheets import Row, is_number

_PLACE = re.compile(r"(\d+)(?:\s*-\s*(\d{1,3}|\w))?")
_CASE = re.compile(r"(\d+)\s*(?:\((\w\d)\))?\s*-?\s*(.*)", re.DOTALL)
_COMBINED = re.compile(fold("рсн|сочетан|основное|особое"))
_OF_PLATES = {"NX", "NY", "TXY", "MX", "MXY", "QX"}
_ALL_OF_PLATES = ("NX", "NY", "TXY", "MX", "MY", "MXY", "QX", "QY")


@dataclass
class _Case:
    line: int
    places: list[tuple[str, str] | None]
    name: str
    group: str
    combined: bool
    forces: dict[str, list[str]] = field(default_factory=dict)


def flattened(rows: list[Row], file: str) -> Iterator[Row]:
    """Rows that belong to no matrix come first, as they are."""
    cases: list[_Case] = []
    places: list[tuple[str, str] | None] = []
    case, combined = None, False
    for line, cells in rows:
        filled = [cell for cell in cells[1:] if cell]
        found = [_PLACE.fullmatch(cell) for cell in cells[1:]]
        if (
            filled
            and sum(map(bool, found)) == len(filled)
            and (cells[0].endswith("_") or all("-" in c for c in filled))
        ):
            places, case = [match and (match[1], match[2] or "") for match in found], None
        elif places and not cells[0] and not case and all(map(str.isdigit, filled)):
            continue
        elif places and not cells[0] and len(filled) == 1 and not is_number(filled[0]):
            title = _CASE.fullmatch(filled[0])
            name, group = (f"{title[1]} {title[3]}".strip(), title[2] or "") if title else (filled[0], "")
            case = _Case(line, places, name, group, combined or bool(group or _COMBINED.search(fold(name))))
            cases.append(case)
        elif case and re.fullmatch("[A-Za-z]{1,4}", cells[0]) and len(cells) > 1:
            values = cells[1:] + [""] * (len(places) + 1 - len(cells))
            if cells[0].upper() in case.forces or any(v and not p for v, p in zip(values, places, strict=False)):
                raise Node(None, file, line, None, cells[0]).error(
                    tr("the row does not fit the elements and the case above it; export the table again")
                )
            case.forces[cells[0].upper()] = values
        else:
            if any(map(is_number, cells)) or len(filled) > 1:
                places, case = [], None
            elif not places:
                combined |= bool(_COMBINED.search(fold("".join(cells))))
            yield line, cells
    yield from _flat(cases)


def _flat(cases: list[_Case]) -> Iterator[Row]:
    kinds: dict[tuple[bool, bool], list[_Case]] = {}
    for case in cases:
        kinds.setdefault((bool(_OF_PLATES & case.forces.keys()), case.combined), []).append(case)
    for (of_plates, combined), own in kinds.items():
        same = [case for (plates, _), others in kinds.items() if plates == of_plates for case in others]
        forces = list(dict.fromkeys(force for case in same for force in case.forces))
        forces += [force for force in _ALL_OF_PLATES if of_plates and force not in forces]
        groups = ["Группа"] if any(case.group for case in own) else []
        yield own[0].line, ["ЭЛМ", "НС", "№ РСН" if combined else "№ загруж", *groups, *forces]
        for case in own:
            for column, place in enumerate(case.places):
                if place:
                    values = [case.forces[force][column] or "0" if force in case.forces else "0" for force in forces]
                    yield case.line, [*place, case.name, *[case.group] * len(groups), *values]
