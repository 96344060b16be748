"""A row of totals names no member, so it would pass for one more case of the member above it."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from checker.inputs.tables.headers.layout import LABELS, OWNERS
from checker.inputs.tables.rows.table import Array, Table

_TOTAL = re.compile(r"(?:grand |sub)?totals?|sum|summe|итого|всего|сумма|σ|∑", re.IGNORECASE)


class Totals:
    """Follows the rows under one header. A total is known by its name, or by holding the sum of all above it."""

    def __init__(self, table: Table, forces: Sequence[str]) -> None:
        self.table, self.forces = table, forces
        self.sums, self.count = np.zeros((len(forces), 1)), 0

    def among(self, chunk: Mapping[str, Array]) -> Array:
        size, labels = len(chunk["line"]), [key for key in LABELS if key in chunk]
        values = np.array([chunk[key] for key in self.forces]).reshape(-1, size)
        unowned = ~np.any([chunk[key] != 0 for key in OWNERS if key in chunk], axis=0)
        filled = np.sum([chunk[key] != 0 for key in labels], axis=0)
        found = np.zeros(size, dtype=bool)
        for key in labels:
            # In the place of a member's name, the word counts only if the row has no other label.
            if (rows := filled == 1 if key in OWNERS else unowned).any():
                words = list(self.table.words[key])
                codes = [code for code in np.unique(chunk[key][rows]) if _TOTAL.fullmatch(words[code].strip(" :"))]
                found |= rows & np.isin(chunk[key], codes)
        if unowned.any():
            before = np.cumsum(values, axis=1) - values + self.sums
            is_sum = np.isclose(values, before, rtol=1e-6).all(axis=0) & values.any(axis=0)
            is_unnamed = (filled == 0) & ("case" in chunk)
            found |= is_sum & is_unnamed & (np.arange(size) + self.count > 1)
        self.sums, self.count = self.sums + values.sum(axis=1, keepdims=True), self.count + size
        return found
