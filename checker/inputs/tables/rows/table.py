"""The rows of force tables as they were read, held as columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.project.elements import Centres
from checker.inputs.tables.files.sources import TableSource
from checker.inputs.tables.files.unquoted import distinct_cells
from checker.inputs.tables.headers.blocks import Skipped
from checker.inputs.tables.headers.header import Header
from checker.inputs.tables.headers.shells import SHELL

Array = NDArray[Any]

UNMARKED, COMBINATION, SINGLE, EXTRA = range(4)
"""What a table says of a row's case: nothing, a combination, a single load case, or a mode or extreme of one."""
MAX, MIN, EITHER = 1, 2, 3
"""The sides of an envelope. EITHER holds the greatest size of each force, whatever its sign."""


@dataclass
class Block:
    """The rows under one header of one sheet."""

    path: TableSource
    file: str
    header: Header
    rows: int = 0


@dataclass
class Table:
    """A column of words is held as codes into `words`, where 0 is an empty cell. An empty number is NaN.

    Forces are in SI units, with the axes and signs of the checks. Besides the inputs of a case, `columns` may hold:

    member, element, section, case   where a row belongs
    alias, label, node               an element's other name, the name of its group, and the node of an end force
    state                            the limit state, with any long-term mark
    kind                             UNMARKED, COMBINATION, SINGLE or EXTRA
    envelope, concurrent             MAX or MIN if a column says so, and whether the forces act together even so
    shell                            whether the row is of a shell element
    block, line                      where the row stands
    """

    blocks: list[Block] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    words: dict[str, dict[str, int]] = field(default_factory=dict)
    columns: dict[str, Array] = field(default_factory=dict)
    short_names: dict[str, str] = field(default_factory=dict)
    """Of the cases whose names are joined from several columns: the first of them."""
    models: list[TableSource] = field(default_factory=list)
    """The workbooks that hold a whole model."""
    centres: dict[str, Centres] = field(default_factory=dict)
    """By the name of the member, which may be empty. Coordinates are not kept in `columns`."""
    warnings: list[str] = field(default_factory=list)
    faults: list[InputError] = field(default_factory=list)
    """Why the rows can be shown, but not checked: a file has no units, or no forces of members."""
    shell_faults: list[InputError] = field(default_factory=list)
    """Those that concern only the rows of shells, which a project with no plate does not need."""

    def __len__(self) -> int:
        return len(self.columns.get("line", ()))

    def place(self, row: int, key: str, text: str | None = None) -> Node:
        return Node(text, self.blocks[self.columns["block"][row]].file, int(self.columns["line"][row]), None, key)

    def codes(self, key: str) -> Array:
        return self.columns[key] if key in self.columns else np.zeros(len(self), dtype=np.int32)

    def labels(self, key: str) -> Array:
        """The words of a column, by their codes."""
        return np.array(list(self.words.get(key, [""])), dtype=object)

    def code(self, key: str, word: str) -> int:
        words = self.words.setdefault(key, {"": 0})
        return words.setdefault(word, len(words))

    def of_blocks(self, values: Sequence[object]) -> Array:
        """One value for each block, spread over its rows."""
        own = np.array(values)
        return own.repeat(len(self)) if len(own) == 1 else own.take(self.codes("block"))

    def groups(self, *keys: str | Array) -> Array:
        """A number for each row, the same for the rows that agree in these columns."""
        # Most programs number their bars and their shells apart.
        keys += (SHELL,) * any(isinstance(key, str) and key == "element" for key in keys)
        present = (key for key in keys if not isinstance(key, str) or key in self.columns)
        columns = (self.columns[key] if isinstance(key, str) else key for key in present)
        return group_numbers(len(self), *columns)


def map_distinct(cells: Sequence[Any], read: Callable[[Any], object], dtype: type = np.int32) -> Array:
    """Each distinct cell is read once."""
    distinct, places = distinct_cells(cells)
    return np.fromiter(map(read, distinct), dtype, len(distinct))[places]


def group_numbers(count: int, *columns: Array) -> Array:
    """A number from 0 for each row, the same for the rows that agree in these columns of codes."""
    groups = None
    for codes in columns:
        if count and (top := int(codes.max())):
            groups = renumbered(codes.astype(np.int64) if groups is None else groups * (top + 1) + codes)
    return np.zeros(count, dtype=np.int64) if groups is None else groups


def renumbered(codes: Array) -> Array:
    """The same order of codes, from 0 and with no gaps. Counting is quicker than sorting, unless they lie far apart."""
    if len(codes) and codes.min() >= 0 and (size := int(codes.max()) + 1) <= 4 * len(codes):
        is_used = np.zeros(size, dtype=bool)
        is_used[codes] = True
        return np.asarray(codes if is_used.all() else (np.cumsum(is_used) - 1)[codes])
    return np.unique(codes, return_inverse=True)[1]


def first_rows(groups: Array) -> Array:
    """For each row, the first row of its group."""
    return np.asarray(first_of_groups(groups)[groups])


def first_of_groups(groups: Array) -> Array:
    """The first row of each group, by its number. One that has no rows gets the number of rows."""
    first = np.full(groups.max(initial=-1) + 1, len(groups))
    np.minimum.at(first, groups, np.arange(len(groups)))
    return first


def occurrences(groups: Array) -> Array:
    """For each row, how many rows of its group stand before it."""
    order = np.argsort(groups, kind="stable")
    ranks = np.empty(len(groups), dtype=np.int64)
    ranks[order] = np.arange(len(groups)) - np.searchsorted(groups[order], groups[order])
    return ranks
