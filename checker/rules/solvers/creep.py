"""Solvers for a column that creeps under a history of loads."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

from checker.i18n import Phrase
from checker.inputs.labels import Text
from checker.mechanics.creep.column import ENDS, Column
from checker.mechanics.creep.curves import BentSection, SectionModels, UnsolvedError
from checker.mechanics.creep.history import History, Response
from checker.rules.core.values import Array
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver, are_known, grouped

_PER_STAGE = {
    "age": Parameter(Phrase("Age from which each load acts"), "day"),
    "N": Parameter(Phrase("Axial force, tension positive"), "kN"),
    "top": Parameter(Phrase("First-order moment at the top"), "kN*m"),
    "foot": Parameter(Phrase("First-order moment at the foot"), "kN*m"),
    "transverse": Parameter(Phrase("Uniform load across the column"), "kN/m"),
}
_KNOTS = (("cracking", "образованию трещин"), ("yield", "текучести"), ("failure", "разрушению"))
_WHOLE = {
    **{
        f"{term}_{stage}": Parameter(
            Text(
                f"The {term}-term model whose strain limits mark {en}",
                f"{which} модель, предельные деформации которой отвечают {ru}",
            ),
            kind="section",
        )
        for term, which in (("short", "Кратковременная"), ("long", "Длительная"))
        for stage, (en, ru) in zip(SectionModels._fields, _KNOTS, strict=True)
    },
    "about_z": Parameter(Phrase("Whether the column bends about z"), kind="boolean"),
    "full_curve": Parameter(
        Phrase("Whether to follow the whole moment-curvature curve, and not three lines"), kind="boolean"
    ),
    "length": Parameter(Phrase("Length of the column"), "m"),
    "ends": Parameter(Text(f"One of {', '.join(ENDS)}", f"Одно из: {', '.join(ENDS)}"), kind="label"),
    "bow": Parameter(Phrase("Initial bow"), "mm"),
    "end": Parameter(Phrase("Age at which the history ends"), "day"),
    "phi": Parameter(Phrase("Creep coefficient that the long-term models stand for")),
    "tolerance": Parameter(Phrase("Relative change at which the halving of the time steps stops")),
}
_CREEP = {
    "creep": Parameter(Phrase("Creep coefficient at t_now for a load from t_load"), function_of=("t_now", "t_load"))
}


@dataclass(eq=False)
class _Analysis:
    """One column's solved history, from which each named result is computed on request."""

    history: History
    bending: BentSection
    phi: float

    @property
    def response(self) -> Response:
        return self.history.solution.response

    def result(self, name: str) -> float:
        readers: dict[str, Callable[[], float]] = {
            "limit_factor": lambda: self.history.limit_factor,
            "fails": lambda: self.response.run.failed,
            "failure_age": lambda: self.response.failure_age,
            "final_deflection": lambda: np.nan if self.response.run.failed else self.response.run.deflection[-1],
            "stress": self._stress,
            "steps": lambda: len(self.response.grid.times),
            "change": lambda: self.history.solution.change,
        }
        return float(readers[name]())

    def _stress(self) -> float:
        """The greatest compression of the concrete at the start or the end of any stage."""
        moments, stage = self.response.run.moment, self.response.grid.stage[: len(self.response.run.moment)]
        starts, ends = np.diff(stage, prepend=-1) > 0, np.diff(stage, append=np.inf) > 0
        wanted = starts | ends
        if not wanted.any():
            return 0.0
        found = self.bending.stresses(self.history.loads[stage[wanted], 0], moments[wanted], ~starts[wanted])
        return float(np.nan_to_num(found).max())

    @cached_property
    def _approximate(self) -> dict[str, Array]:
        response, stiffness_lost = self.history.approximated(self.phi)
        rises = np.diff(self.bending.knots(self.history.loads[:, 0])[..., :2])[..., 0]
        slopes = np.where((rises[0] * [-1, 1] > 0), rises[0] / rises[1], np.nan)
        short, long = slopes[response.grid.stage[: len(stiffness_lost)], :, (response.run.moment >= 0).astype(int)].T
        force = self.history.column.mesh.euler * (short - (short - long) * stiffness_lost)
        return {"approximate_deflection": response.run.deflection, "approximate_critical_force": force}

    def series(self, name: str) -> Array:
        """A result at the reported times. The last state before a failure takes the next place, and then NaN."""
        response = self.response
        own = {"age": response.grid.times} | {
            key: getattr(response.run, key) for key in ("deflection", "stiffness", "moment")
        }
        values = own[name] if name in own else self._approximate[name]
        reported, stood = response.grid.reported, len(response.run.deflection)
        places = reported[reported < stood]
        places = np.union1d(places, [stood - 1]) if stood else places
        found = np.full(len(reported), np.nan)
        places = places[places < len(values)]
        found[: len(places)] = values[places]
        return found


# A rule is run once for each limit state that its members have, and a history is the same in all of them.
_ANALYSES: WeakValueDictionary[tuple[Any, ...], _Analysis] = WeakValueDictionary()


def _analysis(whole: dict[str, Any], stages: Array, creep: Callable[..., Array]) -> _Analysis | None:
    ages, loads, phi = stages[:, 0], stages[:, 1:] * [-1, 1, 1, 1], whole["phi"]
    if whole["ends"] not in ENDS or not len(ages) or (np.diff(ages, append=whole["end"]) <= 0).any() or phi <= 0:
        return None
    short, long = (
        SectionModels(*(whole[f"{term}_{stage}"] for stage in SectionModels._fields)) for term in ("short", "long")
    )
    bending = BentSection(short, long, int(whole["about_z"]), bool(whole["full_curve"]))
    column = Column(whole["length"], whole["ends"], whole["bow"])
    history = History(
        column, ages, loads, whole["end"], bending.laws, lambda t, tau: creep(t, tau) / phi, whole["tolerance"]
    )
    with suppress(UnsolvedError):
        key = (*whole.values(), stages.tobytes(), history.grid(0).weights.tobytes())
        if known := _ANALYSES.get(key):
            return known
        if history.solution:
            return _ANALYSES.setdefault(key, _Analysis(history, bending, phi))
    return None


def _analyse(call: Call) -> Results:
    frame, (kept, wanted, *columns) = call.by_item(*_PER_STAGE, *_WHOLE)
    valid = are_known(kept, wanted, columns[len(_PER_STAGE) :], columns[: len(_PER_STAGE)])
    found = np.full(len(valid), None, dtype=object)
    for index in np.flatnonzero(valid & (kept == 1).any(axis=1)):
        row = index // frame.data[0].size
        member = int(row if frame.owner is None else frame.owner[row])
        stages = np.column_stack([column[index, kept[index] == 1] for column in columns[: len(_PER_STAGE)]])
        whole = {name: column[index, 0] for name, column in zip(_WHOLE, columns[len(_PER_STAGE) :], strict=True)}
        found[index] = _analysis(whole, stages, partial(call.functions["creep"], member))

    def result(name: str) -> Array:
        return found if name == "history" else np.array([own.result(name) if own else np.nan for own in found])

    return cache(lambda name: frame.with_data(result(name).reshape(frame.data.shape)))


def _read(call: Call) -> Results:
    rows = SolvableRows(call)

    def result(name: str) -> Array:
        found = np.full(len(rows["place"]), np.nan)
        for analysis, own in grouped(rows["history"]):
            with suppress(UnsolvedError):
                series, place = analysis.series(name), rows["place"][own]
                exists = (place >= 1) & (place <= len(series))
                found[own[exists]] = series[place[exists].astype(int) - 1]
        return found

    return cache(lambda name: rows.to_value(result(name)))


SOLVERS = (
    Solver(
        "creep-column",
        _PER_STAGE | _WHOLE | _CREEP,
        {
            "history": Parameter(Phrase("The column followed through its loads"), kind="history"),
            "limit_factor": Parameter(
                Phrase("Greatest factor on all the loads with which the column stands to the end")
            ),
            "fails": Parameter(Phrase("Whether the column buckles or breaks"), kind="boolean"),
            "failure_age": Parameter(Phrase("Age at which it fails"), "day"),
            "final_deflection": Parameter(Phrase("Deflection at the end"), "mm"),
            "stress": Parameter(Phrase("Greatest compression of the concrete at the start or end of a load"), "MPa"),
            "steps": Parameter(Phrase("Number of time steps")),
            "change": Parameter(Phrase("Relative change when the time steps were last halved")),
        },
        _analyse,
        Phrase("the creep measure is negative or has no value, or the time stepping did not converge to its tolerance"),
        per_item=frozenset(_PER_STAGE),
    ),
    Solver(
        "creep-course",
        {
            "history": Parameter(Phrase("From a `creep-column` step"), kind="history"),
            "place": Parameter(Phrase("Number of the time, from 1; each load has 25")),
        },
        {
            "age": Parameter(Phrase("Age of the concrete"), "day"),
            "deflection": Parameter(Phrase("Greatest deflection, beyond the bow"), "mm"),
            "stiffness": Parameter(Phrase("Secant stiffness where the moment is greatest"), "kN*m2"),
            "moment": Parameter(Phrase("Greatest moment"), "kN*m"),
            "approximate_deflection": Parameter(Phrase("Deflection by the approximate relaxation kernel"), "mm"),
            "approximate_critical_force": Parameter(
                Phrase("Critical force on the cracked branch by that kernel"), "kN"
            ),
        },
        _read,
        Phrase("the column has failed by this time"),
    ),
)
