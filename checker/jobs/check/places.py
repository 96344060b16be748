"""A member's verdicts by element or by section: the worst at each place, and the worst of each topic there."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from checker.inputs.labels import joined
from checker.jobs.results import By, PlaceResult, TopicGrid, severity
from checker.rules.core.places import WHOLE, Place
from checker.rules.core.values import Array
from checker.rules.verdicts.result import CheckResult, finite
from checker.rules.verdicts.table import FAIL, STATUSES, Table, governing

NO_TOPIC = -1
_DIGITS = re.compile(r"([0-9]{1,18})")


@dataclass(frozen=True, eq=False)
class PlaceTable(Table):
    """An entry for each place, with its governing verdict. The last two columns have a value for each topic."""

    place: Array
    rule: Array
    case: Array
    topic_rank: Array
    topic_ratio: Array
    """The highest utilisation. After the topics comes one more value, for the gaps that belong to none."""

    @classmethod
    def blank(cls, places: Sequence[Place], topics: int) -> Self:
        count, grid = len(places), (len(places), topics + 1)
        about = np.fromiter(places, object, count), np.full(count, None), np.full(count, None)
        return cls(np.zeros(count, int), np.full(count, np.nan), *about, np.zeros(grid, np.int8), np.full(grid, np.nan))

    def add(self, entries: Array, rule: str, topic: int, verdicts: Table, cases: Array) -> None:
        """Take in one rule's verdict at each of some places."""
        rank = verdicts.rank
        ratio = np.where((rank == FAIL) & np.isnan(verdicts.ratio), np.inf, verdicts.ratio)
        self.topic_rank[entries, topic] = np.maximum(self.topic_rank[entries, topic], rank)
        self.topic_ratio[entries, topic] = np.fmax(self.topic_ratio[entries, topic], ratio)
        pairs = np.tile(np.arange(len(entries)), 2), np.r_[self.rank[entries], rank], np.r_[self.ratio[entries], ratio]
        worse = governing(*pairs) >= len(entries)
        own = entries[worse]
        self.rank[own], self.ratio[own], self.rule[own], self.case[own] = rank[worse], ratio[worse], rule, cases[worse]

    def add_everywhere(self, check: CheckResult, topic: int) -> None:
        rank, ratio = severity(check)
        count = len(self.place)
        verdicts = Table(np.full(count, rank), np.full(count, ratio or np.nan))
        self.add(np.arange(count), check.rule, topic, verdicts, np.full(count, check.case, dtype=object))

    def merged(self, places: Iterable[Place]) -> Self:
        """The table with its entries named anew, and those that then share a place made one."""
        numbers: dict[Place, int] = {}
        keys = np.array([numbers.setdefault(place, len(numbers)) for place in places], dtype=int)
        found = replace(self.worst_by(keys), place=np.fromiter(numbers, object, len(numbers)))
        np.maximum.at(found.topic_rank, keys, self.topic_rank)
        np.fmax.at(found.topic_ratio, keys, self.topic_ratio)
        return found

    def named(self, by: By, section: str | None) -> Self:
        """The table by element or by section, for a member or its named `section`.

        The verdict of a case that names no place counts at every place.
        """
        table, is_whole = self, np.array([place == WHOLE for place in self.place], dtype=bool)
        if is_whole.any() and not is_whole.all():
            parts, whole = self.take(~is_whole), self.take(is_whole).merged([WHOLE] * int(is_whole.sum()))
            table = self.joined([parts, replace(whole.take(np.zeros(len(parts.place), int)), place=parts.place)])
        if by == "element":
            return table.merged((element, "" if element else section or "") for element, _ in table.place)
        return table.merged((element, along or section or "") for element, along in table.place)

    def along(self, by: By, bar: str) -> Self:
        """The table of a bar of a structure, or of a span: by station, or as one place."""
        return self.merged((bar, station) if by == "station" else ("", bar) for _, station in self.place)

    def in_order(self) -> Self:
        """By element, with numbers in their numerical order. Places that have no element keep their order."""

        def key(entry: int) -> list[list[str | int]]:
            place = self.place[entry]
            pieces = [_DIGITS.split(word) for word in place] if place[0] else []
            return [[int(piece) if odd % 2 else piece for odd, piece in enumerate(own)] for own in pieces]

        return self.take(np.array(sorted(range(len(self.place)), key=key), dtype=int))

    def results(self, member: str) -> tuple[PlaceResult, ...]:
        """A place that has no name is the whole member, and takes its id."""
        highest = np.fmax.reduce(self.topic_ratio, axis=1).tolist()
        rows = zip(self.place, self.rank.tolist(), highest, self.rule, self.case, strict=True)
        return tuple(
            PlaceResult(
                joined("/", at) or member, STATUSES[rank], finite(ratio), rule, case, at[0] or None, at[1] or None
            )
            for at, rank, ratio, rule, case in rows
        )

    def grid(self, topics: Sequence[str]) -> TopicGrid:
        """The topics that apply at any of the places."""
        kept = np.flatnonzero(self.topic_rank[:, :-1].any(axis=0))
        return TopicGrid(
            tuple(topics[own] for own in kept.tolist()), self.topic_rank[:, kept], self.topic_ratio[:, kept]
        )
