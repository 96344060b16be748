"""The bulk of a large delimited file, read a column at a time from its bytes, with no string made for each cell."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

_MOST_DIGITS = 15
"""A float holds so many exactly, so one division by a power of ten rounds as `float` itself does."""
_POWERS = np.array([10**power for power in range(_MOST_DIGITS + 1)], dtype=float)
_LONGEST_WORD = 64
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)
_FIRST_BYTES = np.array([256**count - 1 for count in range(9)], dtype="<u8")


class _Text:
    """What the rows and their columns share. Neither holds the other, so each page is freed as soon as it is read."""

    def __init__(self, text: str, delimiter: str) -> None:
        self.text, self.delimiter, self.data = text, delimiter, text.encode() + bytes(_LONGEST_WORD)

    @cached_property
    def cells(self) -> list[str]:
        return self.text[:-1].replace("\n", self.delimiter).split(self.delimiter)


class UnquotedRows(Sequence[list[str]]):
    """Lines that all have the same number of cells."""

    def __init__(self, source: _Text, ends: NDArray[np.intp]) -> None:
        self.source, self.width = source, len(ends)
        starts = [np.append(0, ends[-1, :-1] + 1), *(before + 1 for before in ends[:-1])]
        self.columns = [
            TextColumn(source, slice(place, None, self.width), start, ends[place] - start)
            for place, start in enumerate(starts)
        ]

    @classmethod
    def of(cls, text: str, delimiter: str) -> Self | None:
        """None unless cutting these lines at each delimiter gives what a CSV reader would. They hold no quotes."""
        if not delimiter.isascii() or "\0" in text or not text.endswith("\n"):
            return None
        source = _Text(text, delimiter)
        codes = np.frombuffer(source.data, np.uint8)
        is_last = codes == ord("\n")
        ends = np.flatnonzero(is_last | (codes == ord(delimiter)))
        width, rest = divmod(len(ends), np.count_nonzero(is_last))
        if rest or width < 2 or not is_last[ends[width - 1 :: width]].all():
            return None
        if " " in text and (text[0] == " " or (codes[ends + 1] == ord(" ")).any()):
            return None
        return cls(source, ends.reshape(-1, width).T)

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, row: Any) -> Any:
        return self.source.cells[row * self.width : (row + 1) * self.width]

    def __iter__(self) -> Iterator[list[str]]:
        return map(self.__getitem__, range(len(self)))


class TextColumn(Sequence[str]):
    """It serves as a list of its cells, and can also give their numbers or their distinct words far more quickly."""

    def __init__(self, source: _Text, place: slice, starts: NDArray[np.intp], lengths: NDArray[np.intp]) -> None:
        self.source, self.place, self.starts, self.lengths = source, place, starts, lengths

    @cached_property
    def cells(self) -> list[str]:
        return self.source.cells[self.place]

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, row: Any) -> Any:
        return self.cells[row]

    def __iter__(self) -> Iterator[str]:
        return iter(self.cells)

    def __contains__(self, cell: object) -> bool:
        return isinstance(cell, str) and cell in self.source.text and cell in self.cells

    def _eight_bytes(self, offset: int) -> NDArray[np.uint64]:
        """Those of each cell from this offset on, as one number, with zeros after the cell's end."""
        everywhere = np.ndarray(len(self.source.data) - 7 - offset, "<u8", self.source.data, offset, (1,))
        kept = _FIRST_BYTES.take(self.lengths - offset, mode="clip")
        return np.asarray(everywhere[self.starts] & kept, dtype="<u8")

    @cached_property
    def decimals(self) -> tuple[NDArray[np.float64], str] | None:
        """The numbers and their decimal mark, if any. None unless each cell is as simple as -12.5, and none is 005."""
        if not 0 < (width := int(self.lengths.max())) <= _MOST_DIGITS + 2:
            return None
        # A row for each place in a cell.
        parts = [self._eight_bytes(offset).view(np.uint8).reshape(-1, 8).T for offset in range(0, width, 8)]
        characters = np.ascontiguousarray(np.concatenate(parts)[: max(width, 2)])
        digits, lengths = characters - np.uint8(ord("0")), self.lengths.astype(np.uint8)
        mark = "," if (characters == ord(",")).any() else "."
        is_digit, is_mark, is_negative = digits < 10, characters == ord(mark), characters[0] == ord("-")
        count, marks = (found.view(np.uint8).sum(axis=0, dtype=np.uint8) for found in (is_digit, is_mark))
        is_simple = (count + marks + is_negative == lengths) & (marks <= 1) & (count > 0) & (count <= _MOST_DIGITS)
        if not is_simple.all() or ((digits[0] == 0) & is_digit[1]).any():
            return None
        whole: NDArray[Any] = np.zeros(len(self), dtype=np.uint32 if count.max() < 10 else np.uint64)
        places, after_mark = np.zeros(len(self), dtype=np.uint8), np.zeros(len(self), dtype=bool)
        for place in range(width):
            whole *= is_digit[place] * np.uint8(9) + np.uint8(1)
            whole += digits[place] * is_digit[place]
            places += after_mark & is_digit[place]
            after_mark |= is_mark[place]
        return whole / _POWERS.take(places) * (1 - 2 * is_negative.view(np.int8)), mark * bool(marks.any())

    def distinct(self) -> tuple[list[str], NDArray[np.intp]] | None:
        """The words in the order in which they first come, and each cell's place among them. None if they are long."""
        if not 0 < (width := int(self.lengths.max())) <= _LONGEST_WORD:
            return None
        parts = [self._eight_bytes(offset) for offset in range(0, width, 8)]
        hashes = parts[0]
        for part in parts[1:]:
            hashes = hashes * _HASH_FACTOR + part
        changes = np.append(True, hashes[1:] != hashes[:-1])
        heads = np.flatnonzero(changes)
        found, of_head = np.unique(hashes[heads], return_inverse=True)
        first = np.full(len(found), len(self))
        np.minimum.at(first, of_head, heads)
        places = np.repeat(np.argsort(np.argsort(first))[of_head], np.diff(heads, append=len(self)))
        first.sort()
        if len(parts) > 1 and any((part != part[first][places]).any() for part in parts):
            return None
        spans = zip(self.starts[first].tolist(), self.lengths[first].tolist(), strict=True)
        return [self.source.data[start : start + length].decode() for start, length in spans], places


def has_simple_numbers(cells: Sequence[object]) -> bool:
    return isinstance(cells, TextColumn) and cells.decimals is not None


def distinct_cells(cells: Sequence[Any]) -> tuple[list[Any], NDArray[np.intp]]:
    """Any column's distinct cells in the order in which they first come, and each cell's place among them."""
    if isinstance(cells, TextColumn) and (found := cells.distinct()):
        return found
    places = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
    return list(places), np.fromiter(map(places.__getitem__, cells), np.intp, len(cells))
