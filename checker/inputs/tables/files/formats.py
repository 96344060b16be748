"""A file as sheets. Its kind is told from its content, not its name."""

import re
from collections.abc import Iterator
from itertools import chain

from checker.inputs.document import decode, read_bytes
from checker.inputs.errors import InputError
from checker.inputs.tables.files.delimited import delimited_sheet, likely_delimiter
from checker.inputs.tables.files.printed import is_printed, printed_sheet
from checker.inputs.tables.files.sheets import MAX_TABLE_BYTES, Sheet, paged
from checker.inputs.tables.files.sources import MemoryTable, TableSource

_XLSX, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_HTML = re.compile(
    r"\s*<(?:!doctype|html|head|meta|body|table|pre|!--|(?:\?xml|p|div|h\d|style|title)\b)", re.IGNORECASE
)


def read_sheets(path: TableSource) -> Iterator[Sheet]:
    if isinstance(path, MemoryTable):
        # Its rows are numbered as in a spreadsheet, where the headings are row 1.
        rows = chain([list(path.head)], map(list, zip(*path.columns, strict=True)))
        yield Sheet(path.name, paged(enumerate(rows, 1)), name=path.name)
        return
    raw, file = read_bytes(path, MAX_TABLE_BYTES), str(path)
    if raw.startswith((_XLSX, _XLS)):
        from checker.inputs.tables.files.workbooks import xls_sheets, xlsx_sheets

        yield from xlsx_sheets(raw, file) if raw.startswith(_XLSX) else xls_sheets(raw, file)
    else:
        text = _decoded(raw, file)
        del raw
        text = text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
        if _HTML.match(text):
            from checker.inputs.tables.files.hypertext import html_sheet

            sheet = html_sheet(text, file)
        elif is_printed(text, likely_delimiter(text)):
            sheet = printed_sheet(text, file)
        else:
            sheet = delimited_sheet(text, file)
        sheet.name = path.stem
        yield sheet


def _decoded(raw: bytes, file: str) -> str:
    """FE programs also write Western code pages, and Russian with Latin letters in it. Digits are alike in all."""
    try:
        return decode(raw, file)
    except InputError:
        if b"\0" in raw or raw.startswith(b"\xef\xbb\xbf") or re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){3}", raw):
            raise
    return raw.decode("cp1251" if re.search(rb"[\xc0-\xff]{4}", raw) else "cp1252", "replace")
