"""Force tables. The forces are chosen first and then written out in some layout; they must come back or be refused.

Each program's columns and signs are those of the table in docs/force-tables.md.
"""

import csv
import html
import io
import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from types import SimpleNamespace

import pytest
from fuzzing import fuzz
from program_tables import END_FORCES, TABLES
from table_support import FOOT, FORCES, KIP, TONNE

from checker.inputs.errors import InputError
from checker.inputs.tables.cases import read_forces
from checker.inputs.tables.files import delimited
from checker.inputs.tables.headers.layout import read_layouts, readable_fields
from checker.inputs.tables.reading import read_tables
from checker.rules.packs.catalogue import shipped

LAYOUTS = {
    "plain": ("member|section|case", "N|My|Mz|Vz|Vy|T"),
    "etabs": ("Story|Unique Name|Station|Output Case", "P|M3|-M2|V2|V3|T"),
    "sap2000": ("Frame|Station|OutputCase", "P|M3|-M2|V2|V3|T"),
    "midas": ("Elem|Part|Load", "Axial|Moment-y|Moment-z|Shear-z|Shear-y|Torsion"),
    "lira": ("№ элем|№ сечен|№ РСН", "N|My|Mz|Qz|Qy|Mk"),
}
UNITS = [
    (("kN", 1), ("kN*m", 1)),
    (("kN", 1), ("kNm", 1)),
    (("KN", 1), ("KN-m", 1)),
    (("кН", 1), ("кН·м", 1)),
    (("N", 0.001), ("N-mm", 1e-6)),
    (("kN", 1), ("kNcm", 0.01)),
    (("т", TONNE), ("т*м", TONNE)),
    (("kip", KIP), ("kip-ft", KIP * FOOT)),
]
IS_MOMENT = dict(zip(FORCES, (0, 1, 1, 0, 0, 1), strict=True))
BAD_CELLS = [
    "n/a",
    "NaN",
    "inf",
    "#REF!",
    "*****",
    "1e999",
    "(12.5)",
    "12.5-",
    "1.2.3",
    "1,2,3.4",
    "12 5",
    "5 kN",
    "1O",
]
BAD_CELLS += ["--5", "1_000", "0x10", "٣", "1²", "5%", "1/2", "<0.01", "01.02.2024", "1e", "+-3"]


@dataclass
class Drawn:
    """A table as cells of text, and what it means: each row's owner and its forces in kN and kN*m."""

    titles: list[str]
    head: list[list[str]]
    body: list[list[str]]
    forces: list[int]
    """The places of the columns."""
    meaning: list[tuple[str, list[float]]]


def random_table(trial, form, *, marks=".,", groups=("", "", "", " ", "\u00a0", ",", "."), blanks=0.1):
    layout = trial.choice(["plain", "plain", *LAYOUTS])
    labels, titles = (part.split("|") for part in LAYOUTS[layout])
    keys = trial.sample(FORCES, trial.randint(1, 6) if layout == "plain" else 6)
    names, units = dict(zip(FORCES, titles, strict=True)), trial.choice(UNITS)
    mark, places, minus = trial.choice(marks), trial.choice([0, 1, 2, 2, 3, 3, 5]), trial.choice("----−")
    group = trial.choice([own for own in groups if own != mark and (places or own not in ",." or not own)])
    style, is_trimmed, blanks = trial.choice("ffffE"), trial.chance(0.3) and not group, blanks * trial.choice([0, 0, 3])

    def written(value):
        text = f"{value:,f}" if style == "f" else f"{float(value):.9E}"
        text = text.rstrip("0").rstrip(".") if is_trimmed and style == "f" and places else text
        return text.translate({ord(","): group, ord("."): mark, ord("-"): minus})

    body, meaning, owner, fills_down = [], [], 0, trial.chance(0.3)
    for row in range(trial.randint(1, 7)):
        is_new = not row or trial.chance(0.5)
        owner += is_new * trial.randint(1, 60)
        name = f"B{owner}" if layout == "plain" else str(owner)
        case = str(row + 1) if layout == "lira" else trial.choice(["ULS{}", "ULS {}", "{}", "ULS {} wind"]).format(row)
        cells = ["Roof"] * (layout == "etabs") + [name if is_new or not fills_down else "", str(row % 3 + 1), case]
        forces = dict.fromkeys(FORCES, 0.0)
        for key in keys:
            value = Decimal(trial.randint(-(size := 10 ** (places + trial.randint(0, 5))), size)).scaleb(-places)
            is_blank = key != keys[-1] and trial.chance(blanks)
            cells.append("" if is_blank else written(value))
            forces[key] = float(value) * units[IS_MOMENT[key]][1] * (-1 if names[key][0] == "-" else 1) * (not is_blank)
        body.append(cells)
        meaning.append((name, list(forces.values())))

    own = [(names[key].lstrip("-"), units[IS_MOMENT[key]][0]) for key in keys]
    titles = trial.sample(["Forces in bars", "Job 12, rev. 3", "Усилия"], trial.choice([0, 0, 1]))
    match trial.randrange(2 if form == "printed" and trial.chance(0.9) else 4):
        case 0:
            bracketed = trial.choice(["{}", "[{}]", "({})"])
            head = [labels + [name for name, _ in own], [""] * len(labels) + [bracketed.format(u) for _, u in own]]
        case 1:
            head, titles = [labels + [name for name, _ in own]], [*titles, f"Units: {units[0][0]}, {units[1][0]}"]
        case _:
            together = trial.choice(["{} ({})", "{} [{}]", "{}({})", "{}, {}", "{} {}"])
            head = [labels + [together.format(*pair) for pair in own]]
    if layout == "etabs":
        for cells, text in zip(head + body, ["Beam", *[""] * (len(head) - 1), *["B7"] * len(body)], strict=True):
            cells.insert(1, text)
    return Drawn(titles, head, body, list(range(len(head[0]) - len(keys), len(head[0]))), meaning)


def paged(trial, table):
    """The rows, perhaps with the header repeated or an empty row among them."""
    cut = trial.randint(1, len(table.body))
    between = trial.choice([[], [], [], [[""] * len(table.head[0])], table.head]) if table.body[cut:] else []
    return table.head + table.body[:cut] + between + table.body[cut:]


def as_delimited(trial, table):
    stream, delimiter = io.StringIO(), trial.choice(",;\t\t;,|")
    quoting, padding = (
        trial.choice([csv.QUOTE_MINIMAL] * 3 + [csv.QUOTE_ALL]),
        trial.choice(["{}"] * 5 + [" {}", "{} "]),
    )
    rows = [[title] for title in table.titles] + [list(map(padding.format, cells)) for cells in paged(trial, table)]
    width = len(table.head[0]) + trial.choice([0, 0, 0, 1, 3])
    rows = [cells + [""] * (width - len(cells)) for cells in rows] if trial.chance(0.5) else rows
    csv.writer(stream, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    return f"sep={delimiter}\n" * trial.chance(0.05) + stream.getvalue().removesuffix(trial.choice(["", "\n"]))


def as_printed(trial, table):
    rows, gap = paged(trial, table), " " * trial.choice([2, 2, 3, 6])
    widths = [max(map(len, column)) + trial.choice([0, 0, 4]) for column in zip(*rows, strict=True)]
    words, numbers, headings = trial.choice(["<>>", ">>>", "<<<", "<><", "<>^", "^^^"])
    lines = []
    for cells in rows:
        of_forces = headings if cells in table.head else numbers
        sides = [of_forces if place in table.forces else words for place in range(len(cells))]
        lines.append(gap.join(map("{:{}{}}".format, cells, sides, widths)).rstrip())
    return "\n".join([*table.titles, "", *lines, ""])


def as_html(trial, table):
    rows, closes = paged(trial, table), trial.chance(0.7)
    span = trial.choice(['{}="{}"', "{}={}", "{}=' {}'", '{}="0{}"'])
    inner = trial.choice(["{}", "{}", "<b>{}</b>", "\n  {}\n", "<p>{}</p>", "{}&nbsp;", "<!-- 1 -->{}", "{}<br>"])
    merges, covered, lines = trial.choice([0, 0.8]), set(), []
    for row, cells in enumerate(rows):
        line = ""
        for place, cell in enumerate(cells):
            if (row, place) in covered:
                continue
            down = across = 1
            while row + down < len(rows) and rows[row + down][place] == cell and trial.chance(merges):
                down += 1
            while down == 1 and cells[place : place + across + 1] == [""] * (across + 1) and trial.chance(merges):
                if (row, place + across) in covered:
                    break
                across += 1
            covered |= {(row + r, place + c) for r in range(down) for c in range(across)}
            spans = [span.format(*own) for own in (("rowspan", down), ("colspan", across)) if own[1] > 1]
            tag = "th" if cells in table.head else "td"
            text = html.escape(cell).replace("−", "&minus;")
            line += f"<{' '.join([tag, *spans])}>{inner.format(text)}" + f"</{tag}>" * closes
        lines.append(f"<tr>{line}" + "</tr>" * closes)
    start = trial.choice(["<html><body>", "<!DOCTYPE html>\n<html><style>td {top: 0}</style>", "", "<?xml?><html>"])
    titles = "".join(f"<p>{html.escape(title)}</p>" for title in table.titles)
    return start + titles + "<table>" + trial.choice(["", "\n"]).join(lines) + "</table></html>"


WRITERS = {"delimited": as_delimited, "printed": as_printed, "html": as_html}


@cache
def layouts_and_fields():
    vocabulary = shipped().vocabulary
    return read_layouts(None, vocabulary.per_case, vocabulary.presets), readable_fields(vocabulary.per_case)


def read(trial, text, folder):
    """The rows in the form of `Drawn.meaning`, and the warnings."""
    trial.shown = text
    text = text.replace("\n", trial.choice(["\n", "\r\n", "\r"]))
    encoding = trial.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
    raw = text.encode(encoding, "replace")
    (folder / "t.txt").write_bytes(raw if raw.decode(encoding) == text else text.encode())
    table = read_tables([folder / "t.txt"], *layouts_and_fields())
    for fault in table.faults:
        raise fault
    owner = "element" if "element" in table.columns else "member"
    forces = zip(*(table.columns.get(key, [0] * len(table)) for key in FORCES), strict=True)
    rows = [[float(value) / 1000 for value in row] for row in forces]
    assert all(math.isfinite(value) for row in rows for value in row)
    return list(zip(table.labels(owner)[table.codes(owner)], rows, strict=True)), table.warnings


def assert_meant(rows, meaning):
    assert [owner for owner, _ in rows] == [owner for owner, _ in meaning]
    for (_, found), (_, meant) in zip(rows, meaning, strict=True):
        assert all(map(math.isclose, found, meant)), f"{found} for {meant}"


@pytest.mark.parametrize("form", WRITERS)
def test_a_table_in_any_layout_gives_its_forces(tmp_path, form):
    def tables(trial):
        table = random_table(trial, form)
        assert_meant(read(trial, WRITERS[form](trial, table), tmp_path)[0], table.meaning)

    fuzz(tables, 60, least_read=0.4)


@pytest.mark.parametrize("form", WRITERS)
def test_a_force_that_is_no_number_is_refused(tmp_path, form):
    def bad_cells(trial):
        table = random_table(trial, form, marks=".", groups=[""], blanks=0)
        cells, bad = trial.choice(table.body), trial.choice(BAD_CELLS)
        for place in trial.choice([table.forces, [trial.choice(table.forces)]]):
            cells[place] = bad
        rows, warnings = read(trial, WRITERS[form](trial, table), tmp_path)
        raise AssertionError(f"{len(rows)} of {len(table.body)} rows are read, with the warnings {warnings}")

    fuzz(bad_cells, 30)


def test_a_force_under_an_odd_heading_is_read_or_refused(tmp_path):
    before = ["", "", "", "", "max ", "Design ", "Σ", "*", "#", "'", "\ufeff", "\u200b"]
    after = ["", "", "", " max", "*", ":", " (1)", ",Ed", "_Ed", " design", "\u200b", " x1000", " 10^3", "\n", " [-]"]

    def headings(trial):
        table = random_table(trial, "delimited", marks=".", groups=[""], blanks=0)
        place = trial.choice(table.forces)
        name, rest = re.fullmatch(r"([\w-]+)(.*)", table.head[0][place]).groups()
        name = trial.choice([name, name.upper(), name.lower(), name.translate(str.maketrans("MTyP", "МТуР"))])
        extra, last = trial.choice(after), trial.chance(0.5)
        table.head[0][place] = trial.choice(before) + (name + rest + extra if last else name + extra + rest)
        rows, _ = read(trial, as_delimited(trial, table), tmp_path)
        assert "10" not in extra, "a multiplier is passed over"
        assert_meant(rows, table.meaning)

    fuzz(headings, 60, least_read=0.05)


@pytest.mark.parametrize("form", WRITERS)
def test_a_damaged_table_is_read_or_refused(tmp_path, form):
    scraps = ["<td>", "<tr>", "</table>", "<table>", " colspan=999 ", "<td rowspan=99999 colspan=500>", "<!--", "&#"]

    def damaged_tables(trial):
        text = WRITERS[form](trial, random_table(trial, form))
        rows, _ = read(trial, trial.damaged(text, scraps if form == "html" else ()), tmp_path)
        assert rows

    fuzz(damaged_tables, 40, least_read=0.1)


def test_a_large_file_is_read_by_columns_as_it_is_by_rows(tmp_path, monkeypatch):
    """The pages are made a few lines long, so that a small file takes the way of a large one."""
    monkeypatch.setattr(delimited, "_HEAD", 100)
    monkeypatch.setattr(delimited, "_BLOCK", 100)
    by_columns = delimited.UnquotedRows

    def outcome(text, rows):
        monkeypatch.setattr(delimited, "UnquotedRows", rows)
        (tmp_path / "t.txt").write_text(text, "utf-8")
        try:
            table = read_tables([tmp_path / "t.txt"], *layouts_and_fields())
        except InputError as error:
            return error.problems
        return {key: column.tobytes() for key, column in table.columns.items()}, table.words, table.warnings

    def large_files(trial):
        table, delimiter = random_table(trial, "delimited", groups=[""], blanks=0.02), trial.choice(",;\t")
        rows = [list(cells) for cells in table.body * 3]
        for _ in range(trial.randint(0, 3)):
            cells, digits = trial.choice(rows), str(trial.randrange(10 ** trial.randint(1, 18)))
            cut = trial.randint(0, len(digits))
            number = trial.choice(["", "-", "0", "+"]) + digits[:cut] + trial.choice(["", *"..,"]) + digits[cut:]
            cells[trial.randrange(len(cells))] = trial.choice(
                [number, number, trial.damaged(number), "1.500", "-", "005"]
            )
        lines = [*table.titles, *map(delimiter.join, table.head + rows), ""]
        trial.shown = text = "\n".join(lines).replace("−", "-")
        assert outcome(text, by_columns) == outcome(text, SimpleNamespace(of=lambda *_: None))

    fuzz(large_files, 40)


@pytest.mark.parametrize("form", WRITERS)
def test_damage_to_one_row_neither_loses_it_in_silence_nor_changes_the_others(tmp_path, form):
    def damaged_rows(trial):
        table = random_table(trial, form, marks=".", groups=[""], blanks=0)
        row = trial.randrange(len(table.body))
        for place in trial.sample(range(len(table.head[0])), trial.randint(1, 4)):
            cell = trial.choice([trial.damaged(table.body[row][place])[:40], "", "-", "n/a", "?"])
            table.body[row][place] = "".join(filter(str.isprintable, cell))
        rows, warnings = read(trial, WRITERS[form](trial, table), tmp_path)
        if len(rows) != len(table.meaning):
            assert warnings or not any(table.body[row][place].strip(" -") for place in table.forces)
        else:
            del rows[row], table.meaning[row]
            assert_meant([("", own) for _, own in rows], [("", own) for _, own in table.meaning])

    fuzz(damaged_rows, 40, least_read=0.05)


def test_a_damaged_export_of_a_program_is_read_or_refused(tmp_path):
    def as_text(table):
        if isinstance(table, dict):
            return "\n".join(table.values()).replace("|", "\t")
        return table if isinstance(table, str) else table.decode("utf-16" if b"\0" in table else "cp1251")

    exports = [*END_FORCES.values(), *(as_text(table) for table, *_ in TABLES.values())]
    pieces = sorted({piece for text in exports for piece in re.findall(r"<[^>]*>|[^\t\n;<]+|.*\n", text)})

    def damaged_exports(trial):
        trial.shown = trial.damaged(trial.choice(exports), pieces)
        (tmp_path / "t.txt").write_text(trial.shown, "utf-8")
        rows = read_forces([tmp_path / "t.txt"], None, shipped().vocabulary)
        assert len(rows.states) == len(rows.table) and (len(rows.table) or rows.table.faults or rows.table.centres)

    fuzz(damaged_exports, 30, least_read=0.2)
