"""A beam as the rules see it: a member for each piece, whose cases are its span's combinations at each station."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import Values
from checker.inputs.labels import joined
from checker.inputs.notation import amount
from checker.inputs.project.actions import Effects, Weights
from checker.inputs.project.cases import Cases, at_stations, is_ultimate, join_cases, sustained
from checker.inputs.project.model import Member
from checker.inputs.project.stretches import Stretch, beside_supports
from checker.inputs.project.structure.geometry import NEAR
from checker.inputs.project.structure.reading import BAR_FORCES
from checker.inputs.project.structure.spans import refuse_outside
from checker.inputs.project.taken import exchanged
from checker.jobs.frame import redistribution
from checker.jobs.frame.beam_results import beam_result, uplift_warnings
from checker.jobs.frame.lengths import Lengths, find_lengths
from checker.jobs.frame.lines import Line
from checker.jobs.frame.members import in_structure, patterning
from checker.jobs.frame.prestress import Evaluate, Prestress, follow_tendons
from checker.jobs.frame.stations import Piece, cut_pieces
from checker.jobs.frame.uplift import reaction_parts
from checker.jobs.structure_results import BeamResult
from checker.mechanics.arrays import Floats
from checker.mechanics.beam import SAME, Bay, BeamLine

Weigh = Callable[[Sequence[Member]], list[tuple[Member, dict[str, Weights]]]]
"""Gives members the combinations of their code."""


@dataclass(frozen=True)
class BeamPart:
    member: Member
    bar: str
    group: str
    """The parts of one group are checked together, since a deflection is integrated over them."""
    beam: BeamResult


def beam_parts(
    member: Member, lines: Sequence[Line], weigh: Weigh, evaluate: Evaluate, taken_keys: Collection[str]
) -> Iterator[BeamPart]:
    """`taken_keys` holds the paths of the derived inputs whose keys a user's pack has."""
    analysis = lines[0].analysis
    for node, position in member.positions:
        refuse_outside(node, position, min(line.length for line in lines))
    lengths = find_lengths(member, analysis)
    whole = in_structure(member, analysis, lengths)
    probes = [_probe(whole, line, group) for line in lines for group in line.groups]
    weighed = iter(weigh(probes))
    for line in lines:
        beam = _Beam(member, line, [next(weighed) for _ in line.groups], lengths, evaluate)
        yield from beam.parts(taken_keys)


def _probe(member: Member, line: Line, group: Sequence[int]) -> Member:
    """The member with what decides the patterns of some reaches: their forces and the reactions at their ends."""
    whole, ranges = [Stretch(-np.inf, np.inf, {})], [(own.start.x, own.end.x) for own in line.reaches]
    pieces = [piece for number in group for piece in cut_pieces(line, number, whole, ranges[number], ())]
    forces = np.hstack([line.diagrams.at(piece.x, piece.side) for piece in pieces])
    ends = {end.node for number in group for end in (line.reaches[number].start, line.reaches[number].end)}
    reactions = line.analysis.reactions[[line.analysis.numbers[node] for node in sorted(ends)], 1]
    found = patterning(member, line.analysis, line.analysis.clean(forces), [reactions])
    return replace(member, effects=Effects(patterning=found))


class _Beam:
    def __init__(
        self,
        member: Member,
        line: Line,
        weighed: Sequence[tuple[Member, dict[str, Weights]]],
        lengths: Lengths,
        evaluate: Evaluate,
    ) -> None:
        self.member, self.line, self.lengths = member, line, lengths
        self.combined = {number: own for group, (own, _) in zip(line.groups, weighed, strict=True) for number in group}
        self.widths = self._widths()
        self.prestress = self._prestress(weighed, evaluate)
        redundant = self.prestress.beam.redundant if self.prestress else np.zeros(0)
        every, secondary = [], [np.zeros((0, len(redundant)))]
        self.names: list[str] = []
        self.rows: dict[int, dict[str, range]] = {number: {} for number in self.combined}
        """By reach and state, the numbers of its combinations."""
        for group, (_, states) in zip(line.groups, weighed, strict=True):
            for state, given in states.items():
                weights, added = (
                    self.prestress.variants(state, given)
                    if self.prestress
                    else (given, np.zeros((len(given.names), 0)))
                )
                every.append(weights)
                secondary.append(added)
                for number in group:
                    self.rows[number][state] = range(len(self.names), len(self.names) + len(weights.names))
                self.names += weights.names
        nothing = np.zeros((0, len(line.analysis.shares)))
        self.whole = np.vstack([nothing, *(weights.whole for weights in every)])
        self.lasting = np.vstack([nothing, *(weights.lasting for weights in every)])
        self.yielding = self._yielding()
        diagrams = redistribution.with_corrections(line, np.r_[self.yielding, redundant])
        whole, lasting = (np.hstack([own, np.vstack(secondary)]) for own in self._redistributed())
        self.diagrams = diagrams.combined(whole), diagrams.combined(lasting)
        self.pieces = list(self._pieces())
        self.starts = np.cumsum([0, *(len(piece.x) for piece in self.pieces)]).tolist()
        x, side = np.hstack([(piece.x, piece.side) for piece in self.pieces])
        bays = [self._bay(number) for number in self.rows]
        self.model = BeamLine(*self.diagrams, np.array(list(line.supports.values())), x, side, bays)

    def _prestress(self, weighed: Sequence[tuple[Member, dict[str, Weights]]], evaluate: Evaluate) -> Prestress | None:
        if "tendons" not in self.member.values:
            return None
        creeping = [states["quasi-permanent"].whole for _, states in weighed if "quasi-permanent" in states]
        lasting = self.line.diagrams.combined(np.vstack([np.zeros((0, len(self.line.analysis.shares))), *creeping]))
        known = self.lengths.values[self.line.bars[0].name] | {"beam_length": self.line.length}
        member = replace(self.member, values=self.member.stretches[0].values) if self.member.stretches else self.member
        return follow_tendons(member, self.line, self.widths, known, lasting, evaluate)

    def _widths(self) -> dict[str, float]:
        supports, given = self.line.supports, self.member.beam.support_widths
        if (node := self.member.beam.widths_node) is None:
            return {}
        if len(given) not in (1, len(supports)):
            raise node.error(tr("give one width, or one for each of the {count} supports", count=len(supports)))
        widths = dict(zip(supports, given * len(supports) if len(given) == 1 else given, strict=True))
        for reach in self.line.reaches:
            inside = (widths.get(reach.start.node, 0.0) + widths.get(reach.end.node, 0.0)) / 2
            if inside > (reach.end.x - reach.start.x) * (1 if reach.span.tip else 0.5) - NEAR:
                raise node.error(
                    tr("the supports leave too little of {name} clear; give smaller widths", name=reach.name)
                )
        return widths

    def _yielding(self) -> Floats:
        if (node := self.member.beam.redistribution_node) is None or not self.member.beam.redistribution:
            return np.zeros(0)
        if not (found := redistribution.yielding_supports(self.line)):
            raise node.error(
                tr(
                    "moments are redistributed only in a beam that rests on supports alone, and is continuous over one"
                    " or restrained at an end; remove this key"
                )
            )
        return np.array(sorted(found.values()))

    def _redistributed(self) -> tuple[Floats, Floats]:
        """The factors of each combination on the shares of the loads, and then on the corrections."""
        added = np.zeros((2, len(self.names), len(self.yielding)))
        for state in filter(is_ultimate, self.rows[0]):
            rows = sorted({row for states in self.rows.values() for row in states[state]})
            added[:, rows] = redistribution.corrections(
                self.line.diagrams, self.yielding, self.member.beam.redistribution, self.whole[rows], self.lasting[rows]
            )
        return np.hstack([self.whole, added[0]]), np.hstack([self.lasting, added[1]])

    def _faces(self, number: int) -> tuple[float, float]:
        start, end = self.line.reaches[number].start, self.line.reaches[number].end
        return start.x + self.widths.get(start.node, 0.0) / 2, end.x - self.widths.get(end.node, 0.0) / 2

    def _pieces(self) -> Iterator[Piece]:
        halves = ((x, self.widths.get(node, 0.0) / 2) for node, x in self.line.supports.items())
        stretches = beside_supports(self.member.stretches, [(x - half, x, x + half) for x, half in halves])
        stretches = stretches or [Stretch(-np.inf, np.inf, self.member.values)]
        for number, reach in enumerate(self.line.reaches):
            states = (self.diagrams[0].take(rows) for rows in self.rows[number].values())
            peaks = [x for own in states for x in own.peaks(reach.start.x, reach.end.x)]
            yield from cut_pieces(self.line, number, stretches, self._faces(number), peaks)

    def _bay(self, number: int) -> Bay:
        own = [place for place, piece in enumerate(self.pieces) if piece.reach == number]
        reach, stations = self.line.reaches[number], slice(self.starts[own[0]], self.starts[own[-1] + 1])
        root = None if not reach.span.tip else -1 if reach.start.held == "free" else 0
        return Bay(
            stations, reach.start.x, reach.end.x, root, self.line.behind(number), self.line.deflects_by_itself(number)
        )

    def parts(self, taken_keys: Collection[str]) -> Iterator[BeamPart]:
        result = beam_result(self.line, self.model, self.widths, self.rows, self.whole)
        warnings, assumptions = list(uplift_warnings(result)), list(self._assumptions())
        for piece, first in zip(self.pieces, self.starts, strict=False):
            combined, places = self.combined[piece.reach], piece.station_names()
            derived = self.lengths.values[piece.bar.name] | self._values(piece)
            derived |= self.prestress.of_piece(piece) if self.prestress else {}
            values = {"in_tension": 1.0} | piece.values | self.line.analysis.structure.actions
            # A force table may give a member of a structure further cases.
            cases = dict(combined.cases)
            for state, rows in self.rows[piece.reach].items():
                own = self._cases(piece, first, places, rows)
                own.columns |= self._reactions(piece, rows) if is_ultimate(state) else {}
                cases[state] = join_cases(cases.get(state), replace(own, columns=exchanged(own.columns, taken_keys)))
            part = replace(
                combined,
                section=piece.name,
                values=values | exchanged(derived, taken_keys),
                cases=cases,
                effects=Effects(places),
                stretches=[],
                assumptions=combined.assumptions + assumptions,
                warnings=combined.warnings + warnings,
            )
            group = next(own for own in self.line.groups if piece.reach in own)
            yield BeamPart(part, piece.bar.name, self.line.reaches[group[0]].name, result)

    def _assumptions(self) -> Iterator[str]:
        structure = self.line.analysis.structure
        if structure.is_one_beam and not any(load.unit_weight for case in structure.cases for load in case.on_bars):
            yield tr("The loads are taken to include the own weight; if not, add self_weight")
        if len(self.yielding):
            yield tr(
                "In the ultimate combinations, the greatest hogging moment at {nodes} is lowered by {share}, and the "
                "spans take the difference",
                nodes=", ".join(node for node, x in self.line.supports.items() if x in self.yielding),
                share=amount(100 * self.member.beam.redistribution, "%", 3),
            )

    def _values(self, piece: Piece) -> Values:
        reach, faces = self.line.reaches[piece.reach], self._faces(piece.reach)
        length, span = self.lengths.values[piece.bar.name]["length"], reach.span.run.length
        is_own_length = abs(length - span) < 0.01 * span
        found = {
            "beam_length": self.line.length,
            "span_before": reach.start.beyond,
            "span_after": reach.end.beyond,
            "rests_on_supports": float(self.line.stands_alone),
            "can_integrate": float(self.model.bays[piece.reach].is_known and is_own_length),
        }
        for word, end, face, x in zip(("start", "end"), (reach.start, reach.end), faces, piece.x[[0, -1]], strict=True):
            found |= {
                f"stretch_{word}": float(x),
                f"span_{word}": end.x,
                f"face_{word}": face,
                f"width_{word}": self.widths.get(end.node, 0.0),
                f"held_{word}": end.held,
            }
        return found

    def _reactions(self, piece: Piece, rows: range) -> dict[str, Floats]:
        """The parts of the reactions, at the stations where a span meets a support that it merely lies on."""
        reach, columns = self.line.reaches[piece.reach], dict[str, Floats]()
        for end, face in zip((reach.start, reach.end), self._faces(piece.reach), strict=True):
            at_face = np.abs(piece.x - face) < SAME
            if self.line.stands_alone and not reach.span.tip and at_face.any() and self.line.is_pinned(end.node):
                for name, values in reaction_parts(self.line, self.model, end.node, rows, self.whole).items():
                    columns.setdefault(name, np.full((len(piece.x), len(rows)), np.nan))[at_face] = values
        return {name: column.ravel() for name, column in columns.items()}

    def _cases(self, piece: Piece, first: int, places: Sequence[str], rows: range) -> Cases:
        stations = np.repeat(np.arange(len(places)), len(rows))
        cases = Cases([joined(" ", (self.names[row], place)) for place in places for row in rows])
        cases.origin = at_stations(places, len(rows))
        noise = np.abs(self.whole[rows]) @ self.line.analysis.noise
        whole, lasting = (own.take(rows).at(piece.x, piece.side) for own in self.diagrams)
        for force, all_of_it, part in zip(BAR_FORCES, whole, lasting, strict=True):
            cases.columns[force] = np.where(np.abs(all_of_it) > noise, all_of_it, 0.0).ravel()
            cases.columns[sustained(force)] = np.where(np.abs(part) > noise, part, 0.0).ravel()
        cases.columns["beam_line"] = np.full(len(stations), self.model)
        cases.columns["station_x"] = piece.x[stations]
        cases.columns["station_number"] = stations + float(first)
        cases.columns["combination_number"] = np.tile(np.array(rows, dtype=float), len(places))
        if self.prestress:
            cases.columns |= {name: own[stations] for name, own in self.prestress.at(piece.x).items()}
        if len(self.yielding):
            elastic = self.line.diagrams.at(piece.x, piece.side)[1] @ self.whole[rows].T
            is_support = (np.abs(piece.x[:, None] - self.yielding) < SAME).sum(axis=1, keepdims=True) > 0
            lowered = is_support & (elastic < -noise) & (whole[1] - elastic > noise)
            kept = np.divide(whole[1], elastic, out=np.ones_like(elastic), where=lowered)
            cases.columns["moment_kept"] = kept.ravel()
        return cases
