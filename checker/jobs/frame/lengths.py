"""The lengths that a member of a structure is checked with, bar by bar, and the sentences that list them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from checker.i18n import tr
from checker.inputs.fields import Values
from checker.inputs.notation import amount, first_few, term
from checker.inputs.project.model import Member
from checker.inputs.project.stretches import SPANNING
from checker.inputs.project.structure.geometry import Bar
from checker.jobs.frame.analysis import Analysis
from checker.jobs.frame.cantilevers import deflection_factors
from checker.jobs.frame.restraints import Buckling, Run, Span

SCHEMES = ("simple", "end-span", "inner-span")
"""By the number of continuous ends."""
_SHORTER = 0.995
_LISTED = 24
_SLIGHT = 0.03
"""A free-standing part with this share of a bay's force times length lengthens the bay by about 2 %."""
_FIXED_ROOT = 1 / 3
"""The deflection factor of a cantilever from a fixed support, under a force at its tip."""


@dataclass
class Lengths:
    """`values` go by the name of the bar."""

    values: dict[str, Values] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def find_lengths(member: Member, analysis: Analysis) -> Lengths:
    bars, found = analysis.structure.roles[member.id].bars, Lengths()
    for bar in bars:
        _refuse_short(member, bar, bar.length or analysis.geometry.length(bar))
        found.values[bar.name] = {"length": member.values.get("length", bar.length)}
    straight = [bar for bar in bars if not bar.curve]
    if ribs := [bar for bar in bars if bar.curve]:
        found.assumptions.append(
            tr("The rib's length is taken as {length}", length=_metres(found.values[ribs[0].name]["length"]))
        )
        for bar in ribs:
            length = found.values[bar.name]["length"]
            found.values[bar.name] |= _effective(member, analysis, length, length)
    if straight and member.values["type"] in SPANNING:
        _add_spans(member, straight, analysis, found)
    if straight:
        _add_buckling(member, straight, analysis, found)
    if face := max(analysis.structure.roles[member.id].faces):
        for values in found.values.values():
            values["face_length"] = face
    return found


def _refuse_short(member: Member, bar: Bar, least: float) -> None:
    if member.values.get("length", least) < least * _SHORTER:
        raise member.node["length"].error(
            tr(
                'this is less than the {free} of bar "{name}"; remove it, or give effective_length',
                free=_metres(least),
                name=bar.name,
            )
        )


def _add_spans(member: Member, bars: Sequence[Bar], analysis: Analysis, found: Lengths) -> None:
    spans = {bar.name: analysis.restraints.span(bar) for bar in bars}
    cantilevers = {span.run.name: span for span in spans.values() if span.kind == "cantilever"}
    factors, said = deflection_factors(analysis, list(cantilevers.values())), []
    has_spans = any(span.kind == "span" for span in spans.values())
    for name, span in spans.items():
        # Where a beam has an overhang, the length and the deflection factor that it gives are those of its span.
        given = None if span.kind == "cantilever" and has_spans else member.values.get("length")
        is_confirmed = given is not None and span.kind != "cantilever" and given >= span.least * _SHORTER
        length = given if given and is_confirmed else max(given or 0.0, span.run.length)
        values = found.values[name] = {"length": length} | _scheme(member, span)
        about = term(str(values["support"])) if "support" in values else tr("its supports are unclear")
        factor, is_stated = factors.get(span.run.name, 0.0), "deflection_factor" in member.values
        if span.kind == "cantilever" and is_stated and has_spans:
            values["deflection_factor"] = _FIXED_ROOT
        if factor > _FIXED_ROOT * 1.01 and (has_spans or not is_stated):
            values["deflection_factor"] = factor
            about += tr(", deflection_factor {factor} as its root turns", factor=amount(factor, "", 3))
        said.append(f"{span.run.name} {_metres(length)} ({about})")
        if given and given < length * _SHORTER:
            found.warnings.append(_too_short(given, span.run))
    if not analysis.structure.is_one_beam:
        found.assumptions.append(tr("Spans, between the nodes that hold the member: {runs}", runs=_listed(said)))


def _scheme(member: Member, span: Span) -> Values:
    """The member's own `support` stands where the structure bears it out, or cannot tell."""
    stated = member.values.get("support")
    if span.kind == "cantilever":
        return {"support": "cantilever", "is_overhang": float(span.is_overhang)}
    if span.kind == "unclear":
        return {"support": stated} if stated and "length" in member.values else {"span_unclear": 1.0}
    return {"support": stated if stated in SCHEMES[: span.restrained_ends + 1] else SCHEMES[span.continuous_ends]}


def _add_buckling(member: Member, bars: Sequence[Bar], analysis: Analysis, found: Lengths) -> None:
    factors = analysis.structure.roles[member.id].effective_length
    is_beam = member.values["type"] in SPANNING
    in_plane, sideways = [], []
    for bar in bars:
        held, values = analysis.restraints.buckling(bar), found.values[bar.name]
        own = values["length"] if is_beam else member.values.get("length", 0.0)
        lateral = _lateral(held, analysis, is_stated="z" in factors)
        bay, across = max(own, held.bay.length), max(own, (lateral or held.lateral).length)
        values |= _effective(member, analysis, bay, across) | {
            "length": own if is_beam else bay,
            "bay_length": bay,
            "braced_length": max(own, held.braced.length),
            "lateral_length": across,
            "lateral_unclear": float(lateral is None),
            "ends_sway": float(held.sways),
            "restrained_ends": float(held.restrained_ends),
            "is_leant_on": float(analysis.restraints.is_leant_on(bar)),
            "holds_free_column": float(_is_loaded(analysis.restraints.free_standing(bar), bar, analysis)),
            "carries_free_column": float(_is_loaded(analysis.restraints.carried(bar), bar, analysis)),
            "has_free_end": float(held.free_end),
            "has_fixed_root": float(held.fixed_root),
        }
        if not is_beam and 0 < own < bay * _SHORTER:
            found.warnings.append(_too_short(own, held.bay))
        if held.free_end and (member.values | values).get("effective_length.y", 2 * bay) < 2 * bay * _SHORTER:
            found.warnings.append(
                tr("{name} has a free end, so it buckles over at least twice its length", name=held.bay.name)
            )
        if not is_beam or analysis.diagrams[bar.name].forces[0].any():
            in_plane.append(f"{held.bay.name} {_metres(bay)}{_remark(held)}")
            sideways += [f"{lateral.name} {_metres(across)}"] if lateral else []
    if in_plane:
        found.assumptions.append(
            tr("Lengths in the plane, between the nodes that hold the member: {runs}", runs=_listed(in_plane))
        )
    if sideways and "effective_length.z" not in member.values:
        found.assumptions.append(
            tr(
                "Lengths out of the plane, between nodes that are taken as held sideways: {runs}",
                runs=_listed(sideways),
            )
        )


def _is_loaded(parts: Iterable[Run], bar: Bar, analysis: Analysis) -> bool:
    """Whether a free-standing part is loaded enough to lengthen a bar's bay, which a bare parapet is not."""

    def force_times_length(run: Run) -> float:
        return run.length * max(float(abs(analysis.diagrams[part.name].forces[0]).max()) for part in run.bars)

    own = force_times_length(analysis.restraints.buckling(bar).bay)
    return any(force_times_length(run) > _SLIGHT * own for run in parts)


def _lateral(held: Buckling, analysis: Analysis, *, is_stated: bool) -> Run | None:
    """A plane model cannot tell whether a node that its bars hold in the plane is held out of it too."""
    if analysis.geometry.lateral_restraints is not None or held.lateral.nodes == held.bay.nodes:
        return held.lateral
    return held.bay if is_stated or held.hinged_ends else None


def _effective(member: Member, analysis: Analysis, in_plane: float, across: float) -> Values:
    factors, lengths = analysis.structure.roles[member.id].effective_length, {"y": in_plane, "z": across}
    values = {f"effective_length.{axis}": factor * lengths[axis] for axis, factor in factors.items()}
    return ({"effective_length": 1.0} if values else {}) | values


def _remark(held: Buckling) -> str:
    if held.free_end:
        return tr(" (with a free end)")
    if held.sways and held.fixed_root and held.braced.nodes != held.bay.nodes:
        return tr(" (sways; {length} as a cantilever)", length=_metres(held.braced.length))
    return tr(" (sways)") if held.sways else ""


def _too_short(given: float, run: Run) -> str:
    return tr(
        "The length of {given} is not used: nothing holds the member within the {length} of {name}",
        given=_metres(given),
        length=_metres(run.length),
        name=run.name,
    )


def _metres(length: float) -> str:
    return amount(length, "m", 4)


def _listed(runs: Iterable[str]) -> str:
    return first_few(list(dict.fromkeys(runs)), _LISTED, "; ")
