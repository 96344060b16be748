"""XLSX and XLS workbooks as sheets, with merged cells filled and formulas without a value marked."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any, TypeVar
from xml.etree import ElementTree

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.tables.files.sheets import (
    EMPTY_FORMULA,
    MAX_COLUMNS,
    MAX_TABLE_BYTES,
    UNSAVED,
    Cell,
    Page,
    Sheet,
    is_filled,
    is_number,
    page_size,
)

MAX_CELLS = 30_000_000
"""Of a sheet, from A1 to its last row and column. The library holds them all, filled or not."""

T = TypeVar("T")
Place = tuple[int, int]
"""A row and a column, from 0."""

_FORMULA = re.compile(rb"f(?<=[<:]f)[ >/]")
_ERROR = re.compile(rb"#(?<=v>#)")
_CELL = re.compile(rb"<(?:\w+:)?c\b([^>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_REFERENCE = re.compile(rb"""\br=["']([A-Z]+)(\d+)""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>]*)?>([^<]*)<")
_FILLED_COLUMN = re.compile(rb' r="([A-Z]{2,})(\d+)"[^>/]*>')
_FAR_ROW = re.compile(rb' r="[A-Z]+(\d{7,})"[^>/]*>')


def xlsx_sheets(raw: bytes, file: str) -> Iterator[Sheet]:
    return _guarded(_xlsx(raw, file), file)


def xls_sheets(raw: bytes, file: str) -> Iterator[Sheet]:
    return _guarded(_xls(raw, file), file)


def _guarded(sheets: Iterator[Sheet], file: str) -> Iterator[Sheet]:
    """The libraries raise errors of many kinds for a damaged workbook, and only while it is being read."""

    def guard(items: Iterator[T]) -> Iterator[T]:
        try:
            yield from items
        except (InputError, MemoryError, KeyboardInterrupt, SystemExit, GeneratorExit):
            raise
        except BaseException as error:  # A panic of the Rust library is no Exception.
            remedy = tr("open it in a spreadsheet program and save it as XLSX or CSV")
            raise Node(None, file).error(
                tr("cannot read the workbook ({cause}); {remedy}", cause=type(error).__name__, remedy=remedy)
            ) from None

    for sheet in guard(sheets):
        yield Sheet(sheet.file, guard(sheet.pages), name=sheet.name)


def _too_wide(file: str, line: int) -> InputError:
    return Node(None, file, line).error(
        tr("the row has more than {most} columns; remove those that hold no forces", most=MAX_COLUMNS)
    )


def _pages(
    rows: Iterable[list[Cell]], merged: Iterable[tuple[Place, Place]], marks: dict[Place, str]
) -> Iterator[Page]:
    """A merged cell's value belongs to each row that it spans, and a number also to each column."""
    spans: dict[int, list[tuple[int, int, int]]] = {}
    for (top, left), (bottom, right) in merged:
        spans.setdefault(top, []).append((left, min(right, MAX_COLUMNS), bottom))
    marked: dict[int, list[tuple[int, str]]] = {}
    for (row, column), mark in marks.items():
        marked.setdefault(row, []).append((column, mark))

    def mended() -> Iterator[list[Cell]]:
        running: list[tuple[int, int, Cell]] = []
        for row, cells in enumerate(rows):
            for column, mark in marked.get(row, ()):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = mark
            for left, right, bottom in spans.get(row, ()):
                if left < len(cells):
                    last = min(right, len(cells) - 1) if is_number(cells[left]) else left
                    running += [(column, bottom, cells[left]) for column in range(left, last + 1)]
            if running:
                running = [entry for entry in running if entry[1] >= row]
                for column, _, value in running:
                    if column < len(cells) and not is_filled(cells[column]):
                        cells[column] = value
            yield cells

    first, read = 1, mended() if spans or marked else iter(rows)
    while page := list(islice(read, page_size())):
        yield range(first, first + len(page)), page
        first += len(page)


def _xlsx(raw: bytes, file: str) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    archive = zipfile.ZipFile(io.BytesIO(raw))
    if sum(entry.file_size for entry in archive.infolist()) > MAX_TABLE_BYTES:
        raise Node(None, file).error(
            tr(
                "the workbook unpacks to over {max_table_bytes} MB; save it as CSV",
                max_table_bytes=MAX_TABLE_BYTES // 10**6,
            )
        )
    parts, book = _sheet_parts(archive), CalamineWorkbook.from_filelike(io.BytesIO(raw))

    def pages(name: str) -> Iterator[Page]:
        content = archive.read(parts[name])
        _check_extent(content, f"{file}[{name}]")
        marks = _lost_values(content, partial(_was_calculated, archive))
        del content
        sheet = book.get_sheet_by_name(name)
        rows: Iterable[list[Cell]] = sheet.iter_rows() if sheet.start else ()
        if sheet.start and (margin := [""] * sheet.start[1]):
            rows = (margin + cells for cells in rows)
        below = max((row + 1 for row, _ in marks), default=0) - (sheet.end[0] + 1 if sheet.end else 0)
        yield from _pages(chain(rows, ([] for _ in range(below))), sheet.merged_cell_ranges or (), marks)

    for name in parts:
        yield Sheet(f"{file}[{name}]", pages(name), name=name)


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The file within the archive of each worksheet, by its name."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links if link.get("Type", "").endswith("/worksheet")}
    names = {name.lower(): name for name in archive.namelist()}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        if link in targets:
            parts[sheet.attrib["name"]] = names[posixpath.normpath(posixpath.join("/xl", targets[link]))[1:].lower()]
    return parts


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _check_extent(content: bytes, file: str) -> None:
    """One cell far out would make the library ask for more memory than there is."""
    width, height = 26, 0
    for letters, line in dict(reversed(_FILLED_COLUMN.findall(content))).items():
        if (width := max(width, _column_number(letters) + 1)) > MAX_COLUMNS:
            raise _too_wide(file, int(line))
    if width > 26:
        height = max(map(int, re.findall(rb' r="[A-Z]+(\d+)"[^>/]*>', content)))
    if width * max([height, *map(int, _FAR_ROW.findall(content))]) > MAX_CELLS:
        raise Node(None, file).error(
            tr("the sheet spans more than {most} cells; clear what lies far from the table", most=MAX_CELLS)
        )


def _was_calculated(archive: zipfile.ZipFile, any_result: bool) -> bool:
    """Libraries that write formulas save 0 for each, and most ask for the workbook to be calculated when opened."""
    if re.search(rb"""fullCalcOnLoad=["'](?:1|true)""", archive.read("xl/workbook.xml")):
        return False
    names = archive.namelist()
    by_office = (
        "docProps/app.xml" in names and b"Office" in archive.read("docProps/app.xml").rpartition(b"<Appl")[2][:40]
    )
    return any_result or by_office or "xl/calcChain.xml" in names


def _lost_values(content: bytes, was_calculated: Callable[[bool], bool]) -> dict[Place, str]:
    """The library shows an error, and a formula that has no value, as an empty cell or as 0."""
    first, last = content.find(b"sheetData"), content.rfind(b"sheetData>")
    # One byte is found many times faster than two, and the rows of most exports hold neither of these.
    if content.find(b"f", first, last) < 0 and content.find(b"#", first, last) < 0:
        return {}
    marks: dict[Place, str] = {}
    doubted: dict[Place, str] = {}
    any_result, done = False, 0
    for hit in sorted(found.start() for mark in (_FORMULA, _ERROR) for found in mark.finditer(content, first, last)):
        start = hit
        while start >= done and (start := content.rfind(b"<", 0, start)) >= 0:
            if cell := _CELL.match(content, start):
                break
        else:
            continue
        if (done := cell.end()) < hit:
            continue
        attributes, saved = cell[1].replace(b"'", b'"'), _VALUE.search(cell[2])
        value = saved[1].strip() if saved else b""
        if value not in (b"", b"0", b"0.0") and b't="e"' not in attributes:
            any_result = True
            continue
        reference = _REFERENCE.search(attributes)
        if not reference:
            raise ValueError
        place = int(reference[2]) - 1, _column_number(reference[1])
        if b't="e"' in attributes:
            marks[place] = value.decode() or "#ERROR"
        elif value or b't="str"' in attributes:
            doubted[place] = UNSAVED if value else EMPTY_FORMULA
        elif b"inlineStr" not in attributes:
            marks[place] = UNSAVED
    return marks if not doubted or was_calculated(any_result) else marks | doubted


def _xls(raw: bytes, file: str) -> Iterator[Sheet]:
    import xlrd

    # Only files from before Excel 97 use this encoding, and those that SCAD writes do not always state it.
    options: dict[str, Any] = {"file_contents": raw, "encoding_override": "cp1251", "logfile": io.StringIO()}
    try:
        book = xlrd.open_workbook(formatting_info=True, **options)
    except Exception:
        # Merged cells come with the formats, which some programs write badly.
        book = xlrd.open_workbook(**options)
    has_empty_results = b"\x03\0\0\0\0\0\xff\xff" in raw
    # A date or an error is stored as a number, and must not pass for one.
    stand_ins = {xlrd.XL_CELL_DATE: tr("a date"), xlrd.XL_CELL_ERROR: "#ERROR"}

    def value(kind: int, content: Any) -> Cell:
        if kind == xlrd.XL_CELL_TEXT and not content and has_empty_results:
            return EMPTY_FORMULA
        return bool(content) if kind == xlrd.XL_CELL_BOOLEAN else stand_ins.get(kind, content)

    def rows(sheet: Any) -> Iterator[list[Cell]]:
        for row in range(sheet.nrows):
            yield list(map(value, sheet.row_types(row), sheet.row_values(row)))

    for sheet in book.sheets():
        merged = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
        yield Sheet(f"{file}[{sheet.name}]", _pages(rows(sheet), merged, {}), name=sheet.name)
