"""What a SAF workbook says besides its forces: limit states, and the members' sections, materials and lengths."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.inputs.tables.files.formats import read_sheets
from checker.inputs.tables.files.sources import TableSource
from checker.inputs.tables.headers.presets import plain

MODEL_SHEETS = ("StructuralCurveMember", "StructuralLoadCombination")

# The first word that a combination's standard or category holds decides.
_STATES = {
    "seismic": "seismic",
    "accidental": "accidental",
    "quasi": "quasi-permanent",
    "frequent": "frequent",
    "characteristic": "characteristic",
    "sls": "characteristic",
    "uls": "ultimate",
}
# The parameters of each shape, in the file's order.
_SHAPES = {
    "rectangle": ("rectangle", "h", "b"),
    "circle": ("circle", "diameter"),
    "pipe": ("ring", "diameter", "wall"),
    "tsection": ("tee", "h", "b_f", "h_f", "b"),
}

Record = dict[str, str]


@dataclass
class ModelMember:
    kind: str = ""
    cross_section: str = ""
    described: str = ""
    """The shape and the material in the file's own words."""
    section: dict[str, str] = field(default_factory=dict)
    """As a project writes it; empty if it has no such shape."""
    material: str = ""
    """The class, if it is concrete."""
    length: str = ""


def _records(path: TableSource, *names: str) -> dict[str, list[Record]]:
    """The rows of these sheets, by the plain header. A header's unit stands under the header with `[]` added."""
    found: dict[str, list[Record]] = {name: [] for name in names}
    for sheet in read_sheets(path):
        if sheet.name in found:
            rows = [cells for _, cells in sheet.rows if any(map(str.strip, cells))]
            if sheet.name == "Model":
                found[sheet.name] = [{plain(cells[0]): cells[1] for cells in rows if len(cells) > 1}]
                continue
            headers = [cell.partition("[") for cell in rows[0]] if rows else []
            units = {f"{plain(name)}[]": unit.strip("] ") for name, _, unit in headers}
            keys = [plain(name) for name, _, _ in headers]
            found[sheet.name] = [dict(zip(keys, map(str.strip, cells), strict=False)) | units for cells in rows[1:]]
    return found


def combination_states(path: TableSource) -> dict[str, str]:
    """The limit state of each combination, by its name."""
    states = {}
    for record in _records(path, "StructuralLoadCombination")["StructuralLoadCombination"]:
        category, standard = record.get("category", ""), record.get("nationalstandard", "")
        words = f"{category} {standard}".strip()
        if state := next((state for word, state in _STATES.items() if word in words.casefold()), ""):
            states[" ".join(record.get("name", "").split())] = state
    return states


def model_members(path: TableSource) -> dict[str, ModelMember]:
    names = "Model", "StructuralMaterial", "StructuralCrossSection", "StructuralCurveMember", "StructuralCurveMemberRib"
    model, materials, sections, members, ribs = _records(path, *names).values()
    is_upright = all(record.get("lcsofcrosssection", "ZYX") == "ZYX" for record in model)
    material_of, section_of = ({record.get("name"): record for record in own} for own in (materials, sections))
    found = {}
    for record in members + ribs:
        section = section_of.get(record.get("crosssection"), {})
        material = material_of.get(section.get("material"), {})
        # A member whose section varies along it has no one shape.
        is_known = is_upright and not record.get("arbitrarydefinition")
        words = section.get("shape") or section.get("profile"), section.get("parameters"), material.get("quality")
        found[record.get("name", "")] = ModelMember(
            kind=record.get("type", "").casefold(),
            cross_section=" ".join(filter(None, (record.get("crosssection"), record.get("arbitrarydefinition")))),
            described=" ".join(filter(None, words)),
            section=_section(section) if is_known else {},
            material=material.get("quality", "") if material.get("type", "").casefold() == "concrete" else "",
            length=_amount(record.get("length", ""), record.get("length[]", "")),
        )
    return found


def _amount(number: str, unit: str) -> str:
    is_sound = re.fullmatch(r"\d+(?:[.,]\d+)?", number.strip()) and unit in ("m", "mm", "cm")
    return f"{float(number.replace(',', '.')):.5g} {unit}" if is_sound else ""


def _section(record: Mapping[str, str]) -> dict[str, str]:
    shape, *keys = _SHAPES.get(plain(record.get("shape", "")), ("",))
    sizes = [_amount(number, record.get("parameters[]", "")) for number in record.get("parameters", "").split(";")]
    if len(sizes) != len(keys) or not all(sizes):
        return {}
    section = {"shape": shape, **dict(zip(keys, sizes, strict=True))}
    if wall := section.pop("wall", ""):
        (outer, unit), thickness = section["diameter"].split(), float(wall.split()[0])
        section["inner_diameter"] = f"{float(outer) - 2 * thickness:.5g} {unit}"
    return section
