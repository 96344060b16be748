"""Verdicts as a table of arrays, and the one function that chooses the worst of them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Literal, Self

import numpy as np

from checker.rules.core.values import Array

Status = Literal["not-applicable", "pass", "not-checked", "fail"]
STATUSES: tuple[Status, ...] = ("not-applicable", "pass", "not-checked", "fail")
"""From the mildest to the worst. A verdict's rank is its index here."""
NOT_APPLICABLE, PASS, NOT_CHECKED, FAIL = range(4)

TIE = 1e-7
"""Utilisations this close, relatively, are equal but for rounding, as those of mirrored bars are."""


def status_rank(holds: Array) -> Array:
    """The rank of a truth that may be unknown."""
    return np.where(holds == 1, PASS, np.where(holds == 0, FAIL, NOT_CHECKED))


def weight(rank: Array, ratio: Array) -> Array:
    """The utilisation by which verdicts of one rank are ordered: 0 where there is none."""
    return np.where(rank == NOT_APPLICABLE, 0.0, np.fmax(ratio, 0.0))


def governing(keys: Array, rank: Array, ratio: Array) -> Array:
    """The index of the worst verdict of each key: by status, then by utilisation, and of equals the first.

    Keys are numbers from 0. The result is in their order, and leaves out those that no verdict has.
    """
    count = int(keys.max(initial=-1)) + 1
    worst, highest, first = np.zeros(count, rank.dtype), np.zeros(count), np.full(count, len(keys))
    np.maximum.at(worst, keys, rank)
    ratio = np.where(rank == worst[keys], weight(rank, ratio), -1.0)
    np.maximum.at(highest, keys, ratio)
    tied = np.flatnonzero(ratio * (1 + TIE) >= highest[keys])
    np.minimum.at(first, keys[tied], tied)
    return first[first < len(keys)]


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of equal length, of which two are a verdict. Subclasses add those that say what it is about."""

    rank: Array
    ratio: Array
    """The utilisation: NaN where there is none, and infinite where a check fails with no capacity at all."""

    @classmethod
    def joined(cls, tables: Sequence[Self]) -> Self:
        return cls(*(np.concatenate([getattr(table, column.name) for table in tables]) for column in fields(cls)))

    def take(self, entries: Array | slice) -> Self:
        return type(self)(*(getattr(self, column.name)[entries] for column in fields(self)))

    def worst_by(self, keys: Array) -> Self:
        """The governing entry of each key."""
        return self.take(governing(keys, self.rank, self.ratio))
