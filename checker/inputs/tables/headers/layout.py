"""What a table's columns mean: the plain layout, a program's preset, and over either the project's own `columns`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, read_label, read_name, read_truth, read_unit
from checker.inputs.labels import Choices, fold
from checker.inputs.project.cases import STATE
from checker.inputs.project.taken import shipped_key
from checker.inputs.tables.headers.presets import Preset, plain, read_presets
from checker.inputs.tables.headers.shells import (
    FACES,
    MOMENTS,
    TWIST,
    coordinate_fields,
    shell_columns,
    shipped_keys,
    stress_fields,
    thickness_field,
)
from checker.inputs.tables.headers.units import table_unit
from checker.inputs.units import Unit, parse_unit

LABELS = ("member", "element", "section", "case")
"""The columns that say where a row belongs. Several columns may make up the name of a case or an element."""
OWNERS = ("member", "element")
LONG_TERM = "long_term"
LONG_TERM_MARK = " long-term"
LOAD_CASE, IGNORE = "load-case", "ignore"
TENSION_FACE, ZERO, UNEVEN = "tension_face", "zero", "uneven_cases"
OPTIONS = ("preset", "states", "ignore", "cases", "units", "concurrent", TENSION_FACE, ZERO, UNEVEN)
_ELEMENT_HEADERS = ("Elem", "Area", "Plate", "№ элем", "ЭЛМ", "Элемент", "Элем")
_THICKNESS_HEADERS = ("Thick", "Thk", "Толщина")

PLAIN_NAME, PRESET, OWN = range(3)

Kind = Literal["bars", "shells", "centres"]
"""What a table holds: the forces of bars, those of shell elements, or only the coordinates of the elements."""


@dataclass
class Source:
    headers: dict[str, int]
    """Each with who gave it, since a later giver outranks an earlier one."""
    unit: Unit | None = None
    sign: float = 1.0
    asked: Node | None = None
    """Where the project names this column, which must then be in the table."""
    sign_is_own: bool = False
    has_sign: bool = False
    """Whether the project writes its sign out."""
    is_stress: bool = False
    """Whether a column with no unit of its own holds the force divided by the thickness."""


@dataclass(eq=False)
class Layout:
    preset: Preset | None
    sources: dict[str, Source]
    states: dict[str, str]
    """By a cell's folded text: the state, with a mark if the row holds only long-term forces."""
    kind: Kind = "bars"
    usual: dict[str, Source] = field(default_factory=dict)
    """The sources before the project's own entries."""
    ignored: dict[str, int] = field(default_factory=dict)
    units: list[Unit] = field(default_factory=list)
    """For the columns whose unit the table does not state."""
    concurrent: bool = False
    """Whether the project says that the forces of a Max or Min row act together."""
    uneven: bool = False
    """Whether the project says that the elements are meant to have different combinations."""
    unconfirmed: list[str] = field(default_factory=list)
    """The signs that neither the preset nor the project vouches for: of a bar's moments, or FACES and TWIST."""
    zero: set[str] = field(default_factory=set)
    """The forces of a shell that the project says are zero where a table leaves them out."""
    telling: set[str] = field(default_factory=set)
    """The headers that tell a table of shells from one of bars."""
    is_chosen: bool = False
    """Whether the project names its preset."""

    @cached_property
    def meanings(self) -> dict[str, str]:
        """What each header stands for, unless it is ignored."""
        ranked = [
            (rank, plain(header), key) for key, own in self.sources.items() for header, rank in own.headers.items()
        ]
        ranked.sort(key=lambda entry: entry[0])
        return {header: key for rank, header, key in ranked if self.ignored.get(header, -1) < rank}

    @cached_property
    def known(self) -> set[str]:
        return {*self.meanings, *self.ignored, *(self.preset.headers if self.preset else ())}

    @property
    def is_mapped(self) -> bool:
        """Whether the project names any column itself."""
        return any(OWN in source.headers.values() for source in self.sources.values())

    @property
    def name(self) -> str:
        return self.preset.name if self.preset else ""


def table_fields(per_case: Mapping[str, Field]) -> dict[str, Field]:
    return {key: declared for key, declared in per_case.items() if "derived" not in declared.flags and key != STATE}


def readable_fields(per_case: Mapping[str, Field]) -> dict[str, Field]:
    """The inputs of a case, and the columns of a table that are none: stresses, coordinates and thickness."""
    return table_fields(per_case) | stress_fields(per_case) | coordinate_fields(per_case) | thickness_field(per_case)


def row_states(per_case: Mapping[str, Field]) -> list[str]:
    """All that a row can be. The limit states that the codes know come first."""
    return [*per_case[STATE].choices.labels, LOAD_CASE, IGNORE]


def read_layouts(node: Node | None, per_case: Mapping[str, Field], added: Mapping[str, Node]) -> list[Layout]:
    """The layouts to try: those of the preset that the project names, or else the plain ones and every preset.

    The first is one of bars.
    """
    own = node if node and isinstance(node.value, dict) else None
    chosen = own.get("preset") if own else node
    presets: list[Preset | None] = [*read_presets(added)]
    if chosen:
        name = read_label(chosen, Choices(preset.name for preset in presets if preset), "preset")
        presets = [preset for preset in presets if preset and preset.name == name]
    kinds: list[tuple[Preset | None, Kind]] = [(None, "bars")] * (not chosen)
    kinds += [(preset, "shells" if preset and preset.is_shell else "bars") for preset in presets]
    kinds += [(None, "shells"), (None, "centres")]
    layouts = [_layout(preset, kind, own, per_case) for preset, kind in kinds]
    for layout in layouts:
        layout.is_chosen = bool(chosen and layout.preset)
        if layout.kind == "shells":
            # Of its forces, My could be a bar's as well, and Mxy could not.
            of_bars = next(bars for bars in layouts if bars.name == layout.name or not layout.preset).meanings
            forces = shell_columns(per_case)
            layout.telling = {name for name, key in layout.meanings.items() if key in forces} - of_bars.keys()
    return layouts


def _layout(preset: Preset | None, kind: Kind, own: Node | None, per_case: Mapping[str, Field]) -> Layout:
    centres, thickness, problems = coordinate_fields(per_case), thickness_field(per_case), Problems()
    fields, of_shells = table_fields(per_case) | centres | thickness, shell_columns(per_case)
    of_bars = [key for key, declared in fields.items() if "force" in declared.flags and key not in of_shells]
    every = [*LABELS, STATE, LONG_TERM, *fields]
    foreign = {
        "bars": [*of_shells, *centres, *thickness],
        # A plain table may hold the rows of both.
        "shells": of_bars if preset else [],
        "centres": [key for key in every if key not in (*OWNERS, *centres)],
    }[kind]
    sources = {key: Source({key: PLAIN_NAME}) for key in every if key not in foreign}
    for key in thickness.keys() & sources.keys():
        sources[key].headers |= dict.fromkeys(_THICKNESS_HEADERS, PLAIN_NAME)
    for key in shipped_keys(tuple(preset.stresses), fields) if preset else ():
        sources[key].is_stress = True
    states = row_states(per_case)
    words = Choices([*states, *(state + LONG_TERM_MARK for state in per_case[STATE].choices.labels)])
    layout = Layout(preset, sources, {fold(word): word for word in words.labels if word != IGNORE}, kind)
    given = [(node, PRESET) for node in (preset.columns if preset else ())] + ([(own, OWN)] if own else [])
    for node, rank in given:
        layout.usual = dict(sources)
        is_of_shells = bool(preset and preset.is_shell and node is preset.node.get("columns"))
        for key, child in node.known([*every, *(OPTIONS if rank == OWN else ("states", "ignore", "units"))], problems):
            key = shipped_key(key, fields) if is_of_shells else key
            with problems.gather():
                if key == "states":
                    layout.states |= {fold(cell): read_label(n, words, "state") for cell, n in child.mapping().items()}
                elif key == "ignore":
                    layout.ignored |= {plain(header.text()): rank for header in child.one_or_more()}
                elif key == "units":
                    layout.units = _units(child)
                elif key == "concurrent":
                    layout.concurrent = bool(read_truth(child))
                elif key == UNEVEN and key not in every:
                    layout.uneven = bool(read_truth(child))
                elif key == ZERO and key not in every:
                    layout.zero = {read_name(force, of_shells, "force") for force in child.one_or_more()}
                elif key in sources:
                    usual = Source({key: PLAIN_NAME}) if is_of_shells and key in LABELS else sources[key]
                    sources[key] = _source(child, usual, fields.get(key), rank, key in of_shells, problems)
    if kind == "shells":
        with problems.gather():
            _settle_shells(layout, own, shipped_keys(MOMENTS, fields))
        _leave_optional(sources, of_bars, list(centres))
    elif kind == "centres":
        _leave_optional(sources, [], list(sources))
        sources["element"] = Source(dict.fromkeys(_ELEMENT_HEADERS, PRESET) | sources["element"].headers)
    elif preset:
        for key in (key for key in preset.unconfirmed if key not in sources or key not in fields):
            problems.add(preset.node["unconfirmed"].error(tr('"{key}" is no force; name one, such as Mz', key=key)))
        layout.unconfirmed = [key for key in preset.unconfirmed if key in sources and not sources[key].sign_is_own]
    if preset and sources["member"].asked and not sources["element"].asked and preset.marks and kind == "bars":
        # The project's members take the place of the program's elements.
        layout.ignored = dict.fromkeys(map(plain, sources["element"].headers), PRESET) | layout.ignored
    layout.usual = layout.usual if own else sources
    _refuse_shared_headers(sources, problems)
    problems.raise_any()
    return layout


def _leave_optional(sources: dict[str, Source], of_bars: Sequence[str], others: Sequence[str]) -> None:
    """A table of shells need not have these columns. A header that the project gives to both kinds is the shell's."""
    named = {plain(name) for key, own in sources.items() if key not in of_bars and own.asked for name in own.headers}
    for key in (key for key in (*of_bars, *others) if key in sources):
        headers = {n: rank for n, rank in sources[key].headers.items() if key not in of_bars or plain(n) not in named}
        sources[key] = replace(sources[key], headers=headers, asked=None)


def _settle_shells(layout: Layout, own: Node | None, moments: Sequence[str]) -> None:
    """Turn the three moments to the face that the project states, and note the signs that stay in doubt."""
    sources, doubts = layout.sources, layout.preset.unconfirmed if layout.preset else []
    if not sources.keys() >= set(moments):
        return
    mxx, myy, mxy = (sources[key] for key in moments)
    stated = own.get(TENSION_FACE) if own else None
    if stated:
        sign = 1.0 if read_label(stated, Choices(["bottom", "top"])) == "bottom" else -1.0
        for key in (key for key in moments if not sources[key].has_sign):
            sources[key] = replace(sources[key], sign=sign)
    elif layout.preset and mxx.has_sign != myy.has_sign and (asked := mxx.asked if mxx.has_sign else myy.asked):
        raise asked.error(
            tr('the moments of a shell turn together; give both mxx and myy a sign, or write "tension_face" instead')
        )
    settled = {FACES: bool(stated) or (mxx.has_sign and myy.has_sign), TWIST: mxy.has_sign}
    layout.unconfirmed = [doubt for doubt in doubts if not settled[doubt]]


def _refuse_shared_headers(sources: Mapping[str, Source], problems: Problems) -> None:
    taken: dict[str, str] = {}
    for key, source in sources.items():
        for header in (header for header, rank in source.headers.items() if rank == OWN):
            if source.asked and taken.setdefault(plain(header), key) != key:
                problems.add(
                    source.asked.error(
                        tr('column "{header}" is also {taken}; name another', header=header, taken=taken[plain(header)])
                    )
                )


def _units(node: Node) -> list[Unit]:
    words = [word.strip() for child in node.one_or_more() for word in re.split("[,;]", child.text())]
    units = [unit for word in words if word and (unit := table_unit(word))]
    if len({(unit.dimension, "/" in unit.text) for unit in units}) < len(words):
        raise node.error(tr("give the table's unit of force and of moments, each once, as in [kN, kN*m]"))
    return units


def _source(node: Node, usual: Source, declared: Field | None, rank: int, of_shell: bool, problems: Problems) -> Source:
    """A column that the project names is taken as it stands, unless the project gives a sign too."""
    is_long = isinstance(node.value, dict)
    keys = dict(node.known(["column", "unit", "sign"] if declared else ["column"], problems)) if is_long else {}
    headers = {header.text(): rank for header in (node.each("column") if is_long else node.one_or_more())}
    if rank == PRESET:
        source = replace(usual, headers=usual.headers | headers)
    elif headers:
        source = Source(headers, asked=node, sign_is_own=True)
        # To name a program's column of a shell is not to say that it holds no stress, or has the other sign.
        if of_shell and {*map(plain, headers)} <= {*map(plain, usual.headers)}:
            source.is_stress, source.sign = usual.is_stress, usual.sign
    else:
        source = replace(usual, asked=node)
    if declared and "unit" in keys:
        source.unit = table_unit(keys["unit"].text()) or read_unit(keys["unit"])
        is_stress = of_shell and source.unit.dimension * parse_unit("m").dimension == declared.unit.dimension
        if source.unit.dimension != declared.unit.dimension and not is_stress:
            raise keys["unit"].error(
                tr("this is {dimension}; give {other}", dimension=source.unit.dimension, other=declared.unit.dimension)
            )
    if "sign" in keys:
        source.sign = float(read_label(keys["sign"], Choices(["1", "+1", "-1"]), "sign"))
        source.sign_is_own = source.has_sign = rank == OWN
    return source
