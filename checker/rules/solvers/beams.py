"""What a station of a beam may know of the rest: the diagrams of its combination, and the deflected line."""

from collections.abc import Callable
from functools import cache

import numpy as np

from checker.i18n import Phrase
from checker.mechanics.beam import SAME, BeamLine
from checker.rules.core.values import Array, Value, broadcast, unknown
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver, grouped

_STATION = {
    "beam": Parameter(Phrase("The beam with its combinations"), kind="beam_line", default="beam_line"),
    "combination": Parameter(Phrase("Number of the combination"), default="combination_number"),
    "station": Parameter(Phrase("Number of the station"), default="station_number"),
}


class _Ranges:
    """Ranges along one beam, each in a combination, and all whole or all sustained."""

    def __init__(self, beam: BeamLine, rows: SolvableRows, own: Array, *, sustained: bool) -> None:
        self.beam, self.diagrams = beam, beam.sustained if sustained else beam.whole
        self.case = rows["combination"][own].astype(int)
        self.first, self.last = (rows[key][own].clip(0, self.diagrams.edges[-1]) for key in ("from", "to"))
        self.start, self.end = np.minimum(self.first, self.last), np.maximum(self.first, self.last)
        self.side = np.sign(self.first - self.last)
        # A range of no length is read on the side of the row's own station.
        points = np.flatnonzero(self.end - self.start <= 2 * SAME)
        at = rows["station"][own[points]].astype(int)
        away = beam.x[at] - self.last[points]
        self.side[points] = np.where(np.abs(away) > SAME, np.sign(away), beam.side[at])
        self.bounds = cache(lambda order: self.diagrams.bounds(order, self.case, self.start, self.end, self.side))

    def at(self, order: int) -> Array:
        return self.diagrams.read(order, self.case, self.last, self.side)

    def point_loads(self) -> tuple[Array, Array]:
        """Their sum in each range, ends included, and the distance from its first end to the nearest."""
        loads = self.beam.point_loads(self.diagrams)
        total, nearest = np.zeros(len(self.case)), self.end - self.start
        for edge in np.flatnonzero(loads.any(axis=0)).tolist():
            x = self.diagrams.edges[edge]
            own = loads[self.case, edge] * ((self.start - SAME <= x) & (x <= self.end + SAME))
            total, nearest = total + own, np.where(own > 0, np.minimum(nearest, np.abs(x - self.first)), nearest)
        return total, nearest


_READINGS: dict[str, tuple[Parameter, Callable[[_Ranges], Array]]] = {
    "My_greatest": (Parameter(Phrase("Greatest moment in the range"), "kN*m"), lambda own: own.bounds(0)[1]),
    "My_least": (Parameter(Phrase("Least moment in the range"), "kN*m"), lambda own: own.bounds(0)[0]),
    "Vz_greatest": (Parameter(Phrase("Greatest shear in the range"), "kN"), lambda own: own.bounds(1)[1]),
    "Vz_least": (Parameter(Phrase("Least shear in the range"), "kN"), lambda own: own.bounds(1)[0]),
    "My_at": (Parameter(Phrase("Moment at the end of the range"), "kN*m"), lambda own: own.at(0)),
    "Vz_at": (Parameter(Phrase("Shear at the end of the range"), "kN"), lambda own: own.at(1)),
    "point_load": (Parameter(Phrase("Point loads in the range"), "kN"), lambda own: own.point_loads()[0]),
    "to_point_load": (Parameter(Phrase("Distance to the nearest point load"), "m"), lambda own: own.point_loads()[1]),
    "q_least": (Parameter(Phrase("Least line load in the range"), "kN/m"), lambda own: -own.bounds(2)[1]),
}


def _diagram(call: Call) -> Results:
    rows, parts = SolvableRows(call), []
    for beam, group in grouped(rows["beam"]):
        for sustained in (False, True):
            if len(own := group[rows["sustained"][group] == sustained]):
                parts.append((own, _Ranges(beam, rows, own, sustained=sustained)))

    @cache
    def result(name: str) -> Value:
        found = np.empty(len(rows["beam"]))
        for own, ranges in parts:
            found[own] = _READINGS[name][1](ranges)
        return rows.to_value(found)

    return result


def _occurrences(keys: Array) -> Array:
    """How many times each key has come before."""
    order = np.argsort(keys, kind="stable")
    found = np.empty(len(keys), dtype=int)
    found[order] = np.arange(len(keys)) - np.searchsorted(keys[order], keys[order])
    return found


def _deflected(call: Call) -> Results:
    values = broadcast(*(call.arguments[key] for key in (*_LINE, *_STATION)))
    frame, count = values[0], len(values[0].data)
    given = np.stack([value.data.reshape(count, -1) for value in values[: len(_LINE)]], axis=1)
    beams, case, station = (value.data.reshape(count, -1)[:, 0] for value in values[len(_LINE) :])
    found = np.full((3, count, given.shape[2]), np.nan)
    known = np.flatnonzero(~(unknown(beams) | unknown(case) | unknown(station)))
    for beam, group in grouped(beams[known]):
        own = known[group]
        at = station[own].astype(int)
        # A design tries the same beam with several sets of bars, one after the other.
        copy = _occurrences(case[own] * len(beam.x) + at)
        lines, line = np.unique(case[own] * (copy.max() + 1) + copy, return_inverse=True)
        table = np.full((len(lines), *given.shape[1:], len(beam.x)), np.nan)
        table[line, :, :, at] = given[own]
        curvature, moment, flexibility = table.swapaxes(0, 1)[:3]
        results = np.stack([beam.deflections(curvature)] * 3)
        eased = beam.deflections(curvature + beam.restraint_curvature(moment, flexibility, table.swapaxes(0, 1)[3:]))
        for bay in beam.bays:
            first, second = results[0, ..., bay.stations], eased[..., bay.stations]
            sags_more = second.max(axis=-1, keepdims=True) > first.max(axis=-1, keepdims=True)
            results[0, ..., bay.stations] = np.where(sags_more, second, first)
            results[1, ..., bay.stations] = results[0, ..., bay.stations].max(axis=-1, keepdims=True)
            results[2, ..., bay.stations] = results[0, ..., bay.stations].min(axis=-1, keepdims=True)
        found[:, own] = results[:, line, :, at].swapaxes(0, 1)
    return lambda name: frame.with_data(found[list(_DEFLECTIONS).index(name)].reshape(frame.data.shape))


_LINE = {
    "curvature": Parameter(Phrase("Curvature at each station, sagging positive"), "1/m"),
    "moment": Parameter(Phrase("Elastic moment at each station"), "kN*m", default="0 kNm"),
    "flexibility": Parameter(Phrase("Curvature that a unit of that moment gives"), "1/kN/m2", default="0"),
    "start_held": Parameter(Phrase("Whether the span's left end is restrained"), kind="boolean", default="false"),
    "end_held": Parameter(Phrase("Whether its right end is restrained"), kind="boolean", default="false"),
}
_DEFLECTIONS = {
    "deflection": Parameter(Phrase("Deflection at the station, downward"), "mm"),
    "greatest": Parameter(Phrase("Greatest deflection of the span"), "mm"),
    "least": Parameter(Phrase("Least deflection of the span"), "mm"),
}

SOLVERS = (
    Solver(
        "beam-diagram",
        {
            "from": Parameter(Phrase("Where the range starts, from the beam's left end"), "m"),
            "to": Parameter(Phrase("Where it ends"), "m"),
            "sustained": Parameter(Phrase("Whether only the long-term loads act"), kind="boolean", default="false"),
            **_STATION,
        },
        {name: parameter for name, (parameter, _) in _READINGS.items()},
        _diagram,
        Phrase("the case is not that of a station of a beam"),
    ),
    Solver(
        "deflected-line",
        _LINE | _STATION,
        _DEFLECTIONS,
        _deflected,
        Phrase("the curvature is not known at every station of the span"),
    ),
)
