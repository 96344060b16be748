"""What the rules found along a beam, gathered into lines with a value at each station."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from checker.i18n import Phrase
from checker.inputs.notation import number, shown_unit
from checker.inputs.units import parse_unit
from checker.jobs.results import MemberResult
from checker.jobs.structure_results import BeamResult, StationValues
from checker.report.maths.typeset import unit_text
from checker.rules.core.values import TOLERANCE, Array
from checker.rules.packs.plots import DEFLECTION, DIAGRAM_UNITS, BeamLineName
from checker.rules.verdicts.table import FAIL, PASS, governing

MOST_BEAMS = 2
"""Of one member of a structure, in a report."""
OVER_LIMIT = Phrase("A value that is over its limit and not marked passes by another condition of its clause")


@dataclass(frozen=True)
class Side:
    """The governing values of one sign at each station; NaN where the rules have none. `limit` is a size."""

    value: Array
    limit: Array
    checked: Array
    rank: Array
    ratio: Array

    def governing(self, stations: Array) -> int | None:
        """The worst of some stations, and of equals that whose value is the one checked, and the greatest."""
        own = stations[~np.isnan(self.value[stations])]
        sizes = np.abs(self.value[own])
        own = own[np.lexsort((-sizes, np.abs(sizes - self.checked[own])))]
        return int(own[governing(np.zeros(len(own), int), self.rank[own], self.ratio[own])[0]]) if len(own) else None

    def comparison(self, station: int, unit: str) -> str:
        """Such as `209.9 ≤ 281.3`, in the unit shown for `unit`. A failure gets digits until its sides differ."""
        size, limit = (float(own[station]) * shown_unit(unit)[0] for own in (self.checked, self.limit))
        if not np.isfinite(size + limit):
            return number(size, 4) if np.isfinite(size) else "?"
        if size <= limit * (1 + TOLERANCE):
            return f"{number(size, 4)}\u00a0≤\u00a0{number(limit, 4)}"
        digits = next((count for count in range(4, 12) if number(size, count) != number(limit, count)), 12)
        return f"{number(size, digits)}\u00a0>\u00a0{number(limit, digits)}"


@dataclass(frozen=True)
class Line:
    name: BeamLineName
    sides: Sequence[Side]
    """The positive and the negative one; or only one, for a deflected line."""
    is_range: bool = False
    """Whether its sides are the greatest and the least of a value that has no limit."""


def with_unit(name: str, unit: str) -> str:
    return ", ".join(filter(None, (name, unit_text(parse_unit(unit)))))


def _joined(parts: Sequence[StationValues]) -> list[Array]:
    keys = ("station", "value", "limit", "checked", "rank", "ratio")
    *columns, rank, ratio = (np.concatenate([getattr(own, key) for own in parts]) for key in keys)
    return [*columns, rank, np.where((rank == FAIL) & np.isnan(ratio), np.inf, ratio)]


def _side(count: int, station: Array, *columns: Array) -> Side:
    """The worst entry at each station. `columns` are in the order of a side's fields."""
    value, limit, checked, ratio = np.full((4, count), np.nan)
    rank, worst = np.zeros(count, int), governing(station, columns[-2], columns[-1])
    for whole, own in zip((value, limit, checked, rank, ratio), columns, strict=True):
        whole[station[worst]] = own[worst]
    # A section that fails with no capacity at all has a resistance of zero.
    return Side(value, np.where(np.isinf(ratio), np.nan_to_num(limit), limit), checked, rank, ratio)


def _bound(count: int, station: Array, values: Array, choose: np.ufunc) -> Side:
    found, nothing = np.full((2, count), np.nan)
    choose.at(found, station, values)
    return Side(found, nothing, np.abs(found), np.zeros(count, int), nothing)


class BeamLines:
    """One beam of a member whose working was kept."""

    def __init__(self, member: MemberResult, beam: BeamResult) -> None:
        self.beam, self.x = beam, np.array(beam.x)
        self.found = [own for own in member.along if own.beam is beam]

    def verdicts(self, parts: Iterable[StationValues]) -> Side:
        """The worst verdict at each station."""
        columns = _joined(own) if (own := list(parts)) else [np.zeros(0, int)] * 6
        return _side(len(self.x), *columns)

    def of_rules(self) -> list[StationValues]:
        return [own for own in self.found if own.line is None]

    def of_diagram(self, diagram: str) -> list[StationValues]:
        return [own for own in self.found if own.line and own.line.diagram == diagram]

    def lines(self, diagram: str) -> list[Line]:
        """The one with no title comes first."""
        drawn = [own for own in self.of_diagram(diagram) if not np.isnan(own.value).all()]
        lines = []
        for name in sorted({own.line for own in drawn if own.line}, key=lambda own: own.title):
            columns = _joined([own for own in drawn if own.line == name])
            if diagram not in DIAGRAM_UNITS and np.isnan(columns[2]).all():
                lines.append(
                    Line(name, [_bound(len(self.x), columns[0], columns[1], own) for own in (np.fmax, np.fmin)], True)
                )
                continue
            signs = [~np.isnan(columns[1])] if diagram == DEFLECTION else [columns[1] > 0, columns[1] < 0]
            lines.append(Line(name, [_side(len(self.x), *(own[rows] for own in columns)) for rows in signs]))
        return lines

    def passes_over_limit(self, diagram: str) -> bool:
        """Whether a rule passes somewhere by another of its conditions, though the value drawn is over its limit."""
        beyond = (own.rank[own.checked > own.limit * (1 + TOLERANCE)] for own in self.of_diagram(diagram))
        return any(PASS in ranks for ranks in beyond)

    def within(self, start: float, end: float) -> Array:
        """The stations of a stretch. Of two at one of its ends, only the inner one counts."""
        own = np.flatnonzero((self.x >= start - 1e-6) & (self.x <= end + 1e-6))
        is_twice = np.diff(self.x[own]) == 0
        return own[int(is_twice[0]) : len(own) - int(is_twice[-1])] if len(own) > 2 and end > start else own


def drawn_beams(member: MemberResult) -> list[BeamLines]:
    """Its beams in their order, or of many the worst few."""
    found = [BeamLines(member, beam) for beam in member.beams] if member.along else []

    def severity(along: BeamLines) -> tuple[int, float]:
        verdicts = along.verdicts(own for own in along.of_rules() if own.group != "detailing" or own.rank.max() > PASS)
        return int(verdicts.rank.max()), float(np.nan_to_num(verdicts.ratio).max())

    worst = sorted(found, key=severity, reverse=True)[:MOST_BEAMS]
    return [along for along in found if along in worst]
