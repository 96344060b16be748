"""Recognising a table's header, and the meaning and unit of each of its columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from checker.i18n import tr
from checker.inputs.errors import Problems
from checker.inputs.fields import Field
from checker.inputs.labels import fold
from checker.inputs.spelling import misspelt
from checker.inputs.tables.files.sheets import Sheet, column_letter, is_number
from checker.inputs.tables.headers.layout import LABELS, OWN, OWNERS, Layout, Source
from checker.inputs.tables.headers.presets import plain
from checker.inputs.tables.headers.shells import force_key, shell_columns, stress_key
from checker.inputs.tables.headers.units import has_multiplier, of_kind, shell_unit, table_unit, unit_among
from checker.inputs.units import PLAIN, Dimension, Unit, parse_unit

HEADER_ROWS = 3
KEY = "key"
"""A column that holds the element, the section and the case together."""

_UNIT_APART = re.compile(r"(.+?)\s*(?:[(\[]\s*(.*?)\s*[)\]]|[,\s]\s*(\S+))", re.DOTALL)
_FORCE_SYMBOL = re.compile(r"[nmqvtfph][xyzkt123]{0,2}'?|[nmvt](?:ed|sd|u|d|max|min)[yz]?|[mv][yz](?:ed|sd|d|max|min)")
_FORCE_WORD = re.compile(
    fold("axial|shear|moment|torsion|torque|force|bending|усили|момент|сила|продольн|поперечн|крутящ")
)
_NO_FORCE = re.compile(fold("type|name|case|comb|kind|sign|source|note|тип|вид|сочет|имя|примеч"))
_QUALIFIER = re.compile(fold(r"max|min|ed|sd|design|total|sum|макс|мин|расч\w*|x?\d+"))
_LONGEST_HEADING = 300
_NO_UNIT = ("", "-", "[-]", "text", "unitless", "yes/no")


@dataclass
class Column:
    place: int
    title: str
    factor: float = 1.0
    """From a cell to SI, with the sign."""
    unit: str = ""

    @property
    def name(self) -> str:
        return self.title or tr("column {letter}", letter=column_letter(self.place))


@dataclass
class Heading:
    """What stands over one column, in all the rows of the header."""

    name: str = ""
    unit: str = ""
    words: tuple[str, ...] = ()


@dataclass
class Match:
    layout: Layout
    headings: list[Heading]
    depth: int
    """The number of rows."""


@dataclass
class Header:
    layout: Layout
    line: int
    width: int
    columns: dict[str, list[Column]] = field(default_factory=dict)
    others: list[Column] = field(default_factory=list)
    """All the columns that are not read."""
    unknown: list[Column] = field(default_factory=list)
    """Those of them that have a name, and that nobody listed as ignored."""
    places: dict[str, int] = field(default_factory=dict)
    """Of every column, by its plain name."""
    unitless: list[str] = field(default_factory=list)
    derived: list[Column] = field(default_factory=list)
    """The stresses whose unit is made up of those of force and length."""
    forces: list[int] = field(default_factory=list)
    filled: set[str] = field(default_factory=set)
    """The forces that have a number in some row, so far as the rows have been read."""


def split_unit(cell: str, known: set[str]) -> tuple[str, str]:
    """A header's name and its unit."""
    cell = cell.strip()
    match = _UNIT_APART.fullmatch(cell) if len(cell) <= _LONGEST_HEADING else None
    if match and plain(cell) not in known:
        for cut in reversed([space.start() for space in re.finditer(r"\s", cell)]):
            if plain(cell[:cut]) in known and table_unit(cell[cut:]):
                return cell[:cut].strip(" ,"), cell[cut:].strip("()[] \n")
        if match[2] is not None or plain(match[1]) in known or table_unit(match[3]):
            return match[1], match[2] if match[2] is not None else match[3]
    return cell, ""


def match_header(rows: Sequence[list[str]], layouts: Sequence[Layout], fields: Mapping[str, Field]) -> Match | None:
    """The layout that best fits a header which starts with the first of these rows."""
    found = []
    for layout in layouts:
        headings, depth = [_heading(cell, layout) for cell in rows[0]], 1
        if not any(_meaning(heading, layout) in (*OWNERS, KEY) for heading in headings):
            continue
        while depth < min(len(rows), HEADER_ROWS) and (deeper := _with_row(headings, rows[depth], layout, fields)):
            headings, depth = deeper, depth + 1
        keys = [_meaning(heading, layout) for heading in headings]
        words = {word for heading in headings for word in (*heading.words, plain(heading.name))}
        marks = layout.preset.marks if layout.preset else []
        key = layout.preset and layout.preset.key_header
        is_marked = all(mark & words for mark in marks) or (layout.kind == "shells" and layout.is_chosen)
        is_marked &= not key or any(key.fullmatch(heading.name) for heading in headings)
        if is_marked and fields.keys() & keys and {*OWNERS, KEY} & set(keys):
            match = Match(layout, headings, depth)
            fit = len(words & layout.known) if marks else sum(map(bool, keys))
            if (precedence := _precedence(match, keys, fields)) is not None:
                found.append(((precedence, bool(marks), fit), match))
    return max(found, key=lambda entry: entry[0])[1] if found else None


def _precedence(match: Match, keys: Sequence[str | None], fields: Mapping[str, Field]) -> int | None:
    """One force that only a shell has makes a table one of shells, unless the project maps it as one of bars."""
    layout = match.layout
    names = {plain(heading.name) for heading, key in zip(match.headings, keys, strict=True) if key}
    if layout.kind == "centres":
        return 0 if "element" in keys and len(fields.keys() & keys) > 1 else None
    if layout.kind == "shells":
        is_named = any(source.asked for key, source in layout.sources.items() if key in fields and key in keys)
        return 2 + 2 * is_named if names & layout.telling else None
    own = [source.headers for key, source in layout.sources.items() if key in fields]
    named = {plain(header) for headers in own for header, rank in headers.items() if rank == OWN}
    return 3 if named and named <= names else 1


def _heading(cell: str, layout: Layout) -> Heading:
    name, unit = split_unit(cell, layout.known)
    if layout.preset and layout.preset.key_header and layout.preset.key_header.fullmatch(cell.strip()):
        name, unit = cell.strip(), ""
    elif not unit and (apart := split_unit(cell, set())[1]) and re.search(r"[(\[,]", cell) and table_unit(apart):
        # The project names this column together with its unit.
        unit = apart
    return Heading(name, unit, (plain(name),))


def _meaning(heading: Heading, layout: Layout) -> str | None:
    if layout.kind == "shells" and heading.name.endswith("-"):
        # MXX- is a design moment of one face, and not MXX.
        return None
    if key := layout.meanings.get(plain(heading.name)):
        return key
    pattern = layout.preset and layout.preset.key_header
    return KEY if pattern and pattern.fullmatch(heading.name) and plain(heading.name) not in layout.ignored else None


def _with_row(
    above: list[Heading], cells: list[str], layout: Layout, fields: Mapping[str, Field]
) -> list[Heading] | None:
    """The headings with one more row, if that row holds their units, or the names of the forces."""
    pairs = list(zip_longest(above, cells))
    pairs = [(heading or Heading(), (cell or "").strip()) for heading, cell in pairs]
    # A heading that is merged down the rows stands in each. Where no other is, an N under N is its unit.
    is_merged = any(cell and _heading(cell, layout) == heading and not table_unit(cell) for heading, cell in pairs)
    pairs = [(h, "" if c.casefold() in _NO_UNIT or (is_merged and _heading(c, layout) == h) else c) for h, c in pairs]
    words = [cell for _, cell in pairs if cell]
    if any(is_number(word) or re.match(r"[-+−]?[.,]?\d", word) for word in words):
        return None
    names = [word for word in words if _meaning(_heading(word, layout), layout) in fields]
    has_forces = any(_meaning(heading, layout) in fields for heading in above)
    if names and not (has_forces and all(map(table_unit, names))):
        return _with_names(pairs, layout, fields)
    has_owner = any(cell and _meaning(heading, layout) in OWNERS and not table_unit(cell) for heading, cell in pairs)
    if has_owner or (words and not any(map(table_unit, words))):
        return None
    return [Heading(own.name, _unit_below(own.unit, cell.strip("()[] ")), own.words) for own, cell in pairs]


def _unit_below(above: str, below: str) -> str:
    """A row of units outranks the rows above it. What contradicts it is kept, so that the unit is refused."""
    first, second = table_unit(above), table_unit(below)
    differs = first and second and first.dimension == second.dimension and abs(first.factor / second.factor - 1) > 1e-9
    return f"{above}, {below}" if above and below and (differs or has_multiplier(above)) else below or above


def _with_names(pairs: list[tuple[Heading, str]], layout: Layout, fields: Mapping[str, Field]) -> list[Heading]:
    """A heading such as `Moments [kNm]` gives its unit to the columns that it spans."""
    headings, spanning = [], ""
    for above, cell in pairs:
        spanning = above.unit if above.name else spanning
        if not cell:
            headings.append(above)
            continue
        below = _heading(cell, layout)
        both = f"{above.name} {below.name}".strip()
        if plain(both) in layout.known:
            name = both
        elif plain(below.name) not in layout.known and plain(above.name) in layout.known and _meaning(above, layout):
            name, below.unit = above.name, cell if table_unit(cell) else below.unit
        else:
            name = below.name
        # A phrase that nobody knows, such as a heading of comments, stands beyond the forces.
        spanning = spanning if plain(name) in layout.known or len(name.split()) == 1 else ""
        headings.append(Heading(name, below.unit or spanning, (*above.words, *below.words)))
    return headings


def read_header(
    match: Match, sheet: Sheet, line: int, stated: Sequence[tuple[str, Unit]], fields: Mapping[str, Field]
) -> Header:
    """`stated` are the units that the lines above it give. Raises InputError."""
    layout, problems = match.layout, Problems()
    header = Header(layout, line, len(match.headings))
    keys = _meanings(match)
    for place, (heading, key) in enumerate(zip(match.headings, keys, strict=True)):
        column, name = Column(place, " ".join(heading.name.split())), plain(heading.name)
        header.places.setdefault(name, place)
        try:
            if key is None:
                header.others.append(column)
                if name not in layout.ignored and (name or heading.unit):
                    _refuse_if_force(heading, layout, fields)
                    header.unknown.append(column)
                continue
            source = layout.sources.get(key)
            if source and stress_key(key) in fields and _is_stress(heading.unit, source, fields[stress_key(key)]):
                key = stress_key(key)
            if key in header.columns and not _may_join(key, layout):
                raise ValueError(
                    tr("a second column gives {key}; remove one, or list it under columns.ignore", key=key)
                )
            header.columns.setdefault(key, []).append(column)
            if source and key in fields and fields[key].kind == "number":
                unit = _unit(heading.unit, source.unit, stated, layout, fields[key])
                if not unit and key in shell_columns(fields):
                    unit = _derived_unit(stated, layout, fields[key])
                    header.derived += [column] * bool(unit and key != force_key(key))
                column.factor, column.unit = source.sign * (unit.factor if unit else 1.0), unit.text if unit else ""
                header.unitless += [] if unit else [column.title]
        except ValueError as error:
            problems.add(sheet.error(line, column.name, str(error)))
    for key, source in layout.sources.items():
        if source.asked and header.columns.keys().isdisjoint((key, stress_key(key))):
            problems.add(
                source.asked.error(
                    tr(
                        '{file} has no column "{headers}"; name one of: {titles}',
                        file=sheet.file,
                        headers=next(iter(source.headers)),
                        titles=", ".join(heading.name for heading in match.headings if heading.name),
                    )
                )
            )
    problems.raise_any()
    read = [key for key in header.columns if key in fields]
    header.forces = [header.columns[key][0].place for key in [k for k in read if "force" in fields[k].flags] or read]
    return header


def _meanings(match: Match) -> list[str | None]:
    """In a program's table, a plain name such as `Section` gives way to the program's own for the same thing."""
    layout, keys = match.layout, [_meaning(heading, match.layout) for heading in match.headings]
    if not (layout.preset and layout.preset.marks):
        return keys
    is_plain = [plain(heading.name) == plain(key or "") for heading, key in zip(match.headings, keys, strict=True)]
    return [
        None if own and keys.count(key) > 1 and key in LABELS else key for key, own in zip(keys, is_plain, strict=True)
    ]


def _may_join(key: str, layout: Layout) -> bool:
    is_named = OWN in layout.sources[key].headers.values() if key in layout.sources else False
    if layout.kind == "shells" and layout.preset and key == "section":
        return True
    return key == "case" or (key == "element" and (is_named or bool(layout.preset and layout.preset.marks)))


def _refuse_if_force(heading: Heading, layout: Layout, fields: Mapping[str, Field]) -> None:
    """A column of remarks may go unread. One that may hold a force, or is a misspelling, may not."""
    name = plain(heading.name)
    if layout.preset and name in layout.preset.unread:
        return
    read = [declared for key, declared in fields.items() if layout.kind != "bars" or key in layout.sources]
    forces = {declared.unit.dimension for declared in read if "force" in declared.flags}
    has_force_unit = (found := table_unit(heading.unit)) is not None and found.dimension in forces
    is_program = layout.preset and layout.preset.marks
    near = None if is_program else misspelt(name, list(layout.meanings))
    # Such as My1 or Mz_Ed beside My and Mz.
    own = [key for key in fields if len(key) > 1 and key in layout.sources]
    is_variant = any(re.fullmatch(rf"{re.escape(plain(key))}\w{{1,2}}", name) for key in own)
    is_named_so = (
        is_variant or _FORCE_SYMBOL.fullmatch(name) or (_FORCE_WORD.search(name) and not _NO_FORCE.search(name))
    )
    has_other_unit = found is not None and found.dimension != PLAIN
    if has_force_unit or near or (is_named_so and not has_other_unit) or _names_force(heading, layout, fields, forces):
        guess = tr('did you mean "{known}"? If not, ', known=layout.meanings[near]) if near else ""
        remedy = tr(
            "say under columns in the project which force it is, with its axis and sign; "
            "list it under columns.ignore only if it holds none"
        )
        raise ValueError(tr("unknown column; {guess}{remedy}", guess=guess, remedy=remedy))


def _names_force(heading: Heading, layout: Layout, fields: Mapping[str, Field], dimensions: set[Dimension]) -> bool:
    """Whether a force's name stands among marks, or words such as "max", or beside a force's unit: `My (kNm) max`."""
    text = f"{heading.name} {heading.unit}".replace("_", " ")
    words = [plain(word) for word in re.findall(r"[^\WΣ]+(?:-\w\b)?", text)]
    forces = {key for key, declared in fields.items() if "force" in declared.flags}
    others = [word for word in words if layout.meanings.get(word) not in forces]
    units = (table_unit(word) for word in re.findall(r"\w+(?:[-*·/.]\w+)*", text))
    has_unit = any(unit and unit.dimension in dimensions and unit.text not in ("N", "T") for unit in units)
    return len(others) < len(words) and (has_unit or all(map(_QUALIFIER.fullmatch, others)))


def _is_stress(written: str, source: Source, stress: Field) -> bool:
    unit = table_unit(written) if written else source.unit
    return unit.dimension == stress.unit.dimension if unit else source.is_stress


def _derived_unit(stated: Sequence[tuple[str, Unit]], layout: Layout, declared: Field) -> Unit | None:
    own = [("", unit) for unit in layout.units]
    return shell_unit(stated, declared.unit) or shell_unit(own, declared.unit)


def _width_mismatch(found: Unit, wanted: Unit) -> str:
    """The moment of a bar where that of a shell belongs, or the reverse."""
    of_bar, of_shell = parse_unit("kN*m").dimension, parse_unit("kN*m/m")
    if wanted.text == of_shell.text and found.dimension == of_bar:
        return tr("a shell's moment is per unit width; if the numbers are, write their unit so, as in kN*m/m")
    if wanted.dimension == of_bar and found.dimension == of_shell.dimension and "/" in found.text:
        return tr(
            "this is a shell's moment, per unit width; name the program or the columns in the project, as in "
            '"columns: {{mxx: Mx, myy: My, mxy: Mxy}}"'
        )
    return ""


def _unit(
    written: str, asked: Unit | None, stated: Sequence[tuple[str, Unit]], layout: Layout, declared: Field
) -> Unit | None:
    wanted = declared.unit
    found = table_unit(written) if written else None
    if written and (found is None or found.dimension != wanted.dimension):
        if found and (width := _width_mismatch(found, wanted)):
            raise ValueError(width)
        raise ValueError(
            tr(
                '"{written}" is not a unit of {dimension}; write the unit that the numbers are in, as in "{path} '
                '({text})"',
                written=written,
                dimension=wanted.dimension,
                path=declared.path,
                text=wanted.text,
            )
        )
    if wanted.dimension == PLAIN and not wanted.text:
        return found or asked or wanted
    if not declared.flags:  # A coordinate only places an element on a map, so its unit is not insisted on.
        return found or asked or wanted
    stated, own = (of_kind(units, wanted) for units in (stated, [("", unit) for unit in layout.units]))
    try:
        found = found or unit_among(stated, wanted.dimension)
    except ValueError:
        if not asked:
            raise
    if found and asked and abs(found.factor / asked.factor - 1) > 1e-9:
        raise ValueError(
            tr(
                "the header says {written}, but the project's columns say {text}; correct one",
                written=found.text,
                text=asked.text,
            )
        )
    return found or asked or unit_among(own, wanted.dimension)
