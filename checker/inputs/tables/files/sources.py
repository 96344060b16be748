"""Where a table comes from: a file, or a data frame or arrays that a program holds in memory."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from checker.i18n import tr
from checker.inputs.document import Node


class Frame(Protocol):
    """A data frame, such as that of pandas or Polars."""

    @property
    def columns(self) -> Any: ...


Forces = str | os.PathLike[str] | Mapping[str, Any] | Frame
"""The path of a force table, a data frame, or a mapping from headings to arrays."""


@dataclass(frozen=True, eq=False)
class MemoryTable:
    """It stands where the path of a table would, and `name` is what messages call it."""

    name: str
    head: list[str]
    columns: list[list[object]]

    def __str__(self) -> str:
        return self.name

    def content(self) -> bytes:
        return repr((self.head, self.columns)).encode()


TableSource = Path | MemoryTable


def table_sources(forces: Forces | Iterable[Forces | MemoryTable]) -> list[TableSource]:
    """One table or several. A table in memory is copied, so that a later change to it does not reach the result."""
    given: Any = [forces] if _is_one_table(forces) else forces
    if not isinstance(given, Iterable):
        raise _no_table("forces")
    tables = list(given)
    return [_source(table, f"forces[{n}]" if len(tables) > 1 else "forces") for n, table in enumerate(tables)]


def _is_one_table(forces: object) -> bool:
    return isinstance(forces, str | os.PathLike | Mapping) or hasattr(forces, "columns") or hasattr(forces, "dtype")


def _no_table(name: str) -> Exception:
    return Node(None, name).error(
        tr('this is no table; give a path, a data frame, or arrays by their headings, as in {{"My (kN*m)": array}}')
    )


def _source(table: Any, name: str) -> TableSource:
    if isinstance(table, MemoryTable):
        return table
    if isinstance(table, str | os.PathLike):
        return Path(table)
    if any(getattr(getattr(table, "index", None), "names", ())):
        table = table.reset_index()
    if hasattr(table, "items"):
        pairs = list(table.items())
    elif keys := list(getattr(table, "columns", None) or getattr(getattr(table, "dtype", None), "names", None) or ()):
        pairs = [(key, table[key]) for key in keys]
    else:
        raise _no_table(name)
    head = [_heading(key, values, name) for key, values in pairs]
    _refuse_unaligned(dict(zip(head, (values for _, values in pairs), strict=True)), name)
    columns = [_cells(values) for _, values in pairs]
    length = max((len(cells) for cells in columns if isinstance(cells, list)), default=1)
    for heading, cells in zip(head, columns, strict=True):
        if isinstance(cells, list) and len(cells) != length:
            message = tr(
                "the column has {count} values and another has {most}; give each a value for every row",
                count=len(cells),
                most=length,
            )
            raise Node(None, name, key=heading).error(message)
    whole = (cells if isinstance(cells, list) else [cells] * length for cells in columns)
    return MemoryTable(name, head, list(map(_with_gaps_marked, head, whole)))


def _refuse_unaligned(columns: Mapping[str, Any], name: str) -> None:
    """Series belong together by their labels, and a table's cells by their places."""
    indexes = {key: own.index for key, own in columns.items() if hasattr(getattr(own, "index", None), "equals")}
    for heading, index in indexes.items():
        if not index.equals(next(iter(indexes.values()))):
            raise Node(None, name, key=heading).error(
                tr("the series has another index than the first; join them in one data frame")
            )


def _with_gaps_marked(heading: str, cells: list[object]) -> list[object]:
    """An empty force counts as zero, which a missing number must not. So that is written out, to be refused."""
    if None not in cells:
        return cells
    has_numbers = "(" in heading or "[" in heading or any(isinstance(cell, int | float) for cell in cells)
    return ["NaN" * has_numbers if cell is None else cell for cell in cells]


def _heading(key: object, values: Any, name: str) -> str:
    """With the unit that the values carry, as Pint's do, or that a second level of the heading gives."""
    title, *levels = map(str, key if isinstance(key, tuple) else (key,))
    units = [level for level in levels if level]
    if hasattr(values, "magnitude"):
        units.append(f"{values.units:~C}")
    if len(units) + ("(" in title or "[" in title) > 1:
        raise Node(None, name, key=title).error(tr("the column has its unit twice; give it once"))
    return f"{title} ({units[0]})" if units and units[0] else title


def _cells(values: Any) -> Any:
    """A list, or one cell for all the rows."""
    values = getattr(values, "magnitude", values)
    for method in ("tolist", "to_list", "to_pylist"):
        if hasattr(values, method):
            values = getattr(values, method)()
            break
    return list(map(_cell, values)) if isinstance(values, Iterable) and not isinstance(values, str) else _cell(values)


def _cell(value: Any) -> object:
    """As a workbook would hold it. A missing value is None."""
    value = value.item() if type(value).__module__ == "numpy" and not value.shape else value
    if isinstance(value, int | float):
        return value if value == value else None
    return None if value is None or type(value).__name__ == "NAType" or not str(value).strip() else str(value)
