"""The members of a structure: their stiffness goes in, and their actions come out, a bar at a time."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.i18n import Phrase, local, tr
from checker.inputs.errors import Problems
from checker.inputs.fields import Values
from checker.inputs.labels import bilingual, joined
from checker.inputs.notation import amount
from checker.inputs.project.actions import Effects, Patterning
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.model import Member
from checker.inputs.project.stretches import SPANNING
from checker.inputs.project.structure.geometry import NEAR, Bar
from checker.inputs.project.structure.loads import LIGHTEST
from checker.inputs.project.structure.reading import BAR_FORCES, REACTIONS, Structure, TakenForce
from checker.inputs.project.taken import exchanged
from checker.jobs.amounts import KILO
from checker.jobs.frame.analysis import Analysis, Stiffness
from checker.jobs.frame.lengths import Lengths, find_lengths
from checker.jobs.frame.shares import by_span
from checker.jobs.frame.stations import station_names
from checker.mechanics.arrays import Floats
from checker.rules.core.scope import Batch, Overrides, Scope
from checker.rules.packs.pack import Pack
from checker.rules.tracing.assumptions import Override

MODULUS = "E_frame"
ASSUMED = Phrase("The forces are from a first-order, elastic, plane analysis of the gross sections, without prestress")
_LEVERS = (1 / 6, 1 / 2, 2)
"""In depths of the section. The extremes of M plus and minus N times these trace the outline of their interaction."""
_IN_BENDING, _IN_GENERAL = (2e-4, 4), (2e-3, 7)
"""The tolerance of the patterns, and from how many actions they are pooled. In a frame every far span adds a trifle."""


@np.errstate(all="ignore")
def _modulus(member: Member, pack: Pack, overrides: Overrides) -> float:
    name = pack.definition(MODULUS)
    return float(Scope(Batch([member], [overrides], ULTIMATE)).get(name).data.flat[0]) if name else np.nan


def with_given_modulus_listed(member: Member, pack: Pack, overrides: Overrides) -> Member:
    """A modulus that the project gives changes the forces. No rule reads it, so no check would list it."""
    if not (name := pack.definition(MODULUS)) or name not in overrides:
        return member
    value, words = amount(_modulus(member, pack, overrides) / 1e6, "MPa"), local(name.text or MODULUS)
    said = tr("{name} = {value} is given in place of the code's value", name=MODULUS, value=value)
    override = Override(said, f"{words}: {said}")
    override.brief = f"{words}: {value}"
    return replace(member, assumptions=[override, *member.assumptions])


@np.errstate(all="ignore")
def analyse(structure: Structure, members: Sequence[tuple[Member, Pack, Overrides]]) -> Analysis:
    problems, stiffness = Problems(), {}
    for member, pack, overrides in members:
        if member.id in structure.roles and structure.roles[member.id].bars:
            name, modulus = pack.definition(MODULUS), _modulus(member, pack, overrides)
            if not modulus > 0:
                remedy = (
                    tr("give its material, or the setting {modulus}", modulus=MODULUS)
                    if name
                    else tr("give it another code")
                )
                problems.add(
                    member.node.error(
                        tr("{id} has no modulus for this member of the structure; {remedy}", id=pack.id, remedy=remedy)
                    )
                )
            stiffness[member.id] = Stiffness(modulus, member.values["section.area"], member.values["section.I_y"])
    problems.raise_any()
    return Analysis(structure, stiffness)


def in_structure(member: Member, analysis: Analysis, lengths: Lengths) -> Member:
    """The member with the structure's actions, and with what the analysis assumes."""
    # No one typed the signs of these forces, so tension needs no confirming.
    values = {"in_tension": 1.0} | member.values | analysis.structure.actions
    assumptions = [local(ASSUMED), *lengths.assumptions, *member.assumptions]
    warnings = [*lengths.warnings, *_unpatterned(member, analysis), *_too_light(member, analysis), *member.warnings]
    return replace(member, values=values, assumptions=assumptions, warnings=warnings)


def _too_light(member: Member, analysis: Analysis) -> Iterator[str]:
    for case in (case for case in analysis.structure.cases if not case.is_half):
        weights = (
            load.unit_weight for load in case.on_bars if load.unit_weight and load.bar.member.text() == member.id
        )
        if 0 < (weight := sum(set(weights))) < LIGHTEST:
            yield tr(
                "The self_weight of {name} is only {weight}; concrete weighs about 25 kN/m3",
                name=local(case.name),
                weight=amount(weight / KILO, "kN/m3"),
            )


def _unpatterned(member: Member, analysis: Analysis) -> Iterator[str]:
    """Warnings for the imposed actions that load several spans of a continuous beam, and only all at once."""
    structure, restraints = analysis.structure, analysis.restraints
    bars = structure.roles[member.id].bars if member.values["type"] in SPANNING else []
    pairs = [
        {span.run.name, other.run.name}
        for span in map(restraints.span, bars)
        for end in span.run.ends
        if (other := restraints.beyond(*end))
    ]
    for action, case in enumerate(structure.cases if pairs else ()):
        if case.pattern is None and structure.actions["actions.kind"][action] == "imposed" and not case.is_half:
            loaded = {share.place for share in by_span(action, structure, restraints)}
            if any(pair <= loaded for pair in pairs):
                yield tr(
                    "The imposed action {name} loads all its spans at once, though loading only some may be worse; add"
                    ' "pattern: true", or "pattern: false" to confirm',
                    name=local(case.name),
                )


def patterning(member: Member, analysis: Analysis, forces: Floats, others: Sequence[Floats]) -> Patterning:
    """`forces` are N, My and Vz, and each of them and of the `others` is by station and share."""
    axial, moment, _ = forces
    effects = [*forces, *others]
    sizes = [_greatest(own) for own in effects]
    if axial.any() and moment.any():
        depth = (12 * member.values["section.I_y"] / member.values["section.area"]) ** 0.5
        mixed = [moment + sign * lever * depth * axial for lever in _LEVERS for sign in (1, -1)]
        effects, sizes = effects + mixed, sizes + [_greatest(own) for own in mixed]
        # The axial force of a beam matters only beside the force in its bars.
        sizes[0] = max(sizes[0], sizes[1] / depth)
    influences = np.vstack([own / (size or 1.0) for own, size in zip(effects, sizes, strict=True)])
    return Patterning(analysis.shares, influences, *(_IN_BENDING if moment.any() and not axial.any() else _IN_GENERAL))


def _greatest(effect: Floats) -> float:
    return float(np.abs(effect).sum(axis=1).max(initial=0))


def loaded_parts(member: Member, analysis: Analysis, taken_keys: Collection[str]) -> Iterator[Member]:
    """A member of the structure once for each of its bars, or else for each of its sets of forces.

    `taken_keys` holds the paths of the derived inputs whose keys a user's pack has.
    """
    role, lengths = analysis.structure.roles[member.id], find_lengths(member, analysis)
    whole = in_structure(member, analysis, lengths)

    def part(name: str, values: Values, effects: Effects) -> Member:
        nothing = np.zeros((len(effects.places), len(analysis.shares)))
        forces = np.array([effects.forces.get(force, nothing) for force in BAR_FORCES]) * bool(role.bars)
        others = [own for force, own in effects.forces.items() if not (role.bars and force in BAR_FORCES)]
        effects.patterning = patterning(member, analysis, forces, others)
        return replace(whole, section=name, values=whole.values | values, effects=effects)

    for bar in role.bars:
        effects = _along(bar, analysis)
        for taken in role.forces:
            effects.forces |= _take(taken, analysis, len(effects.places))
        yield part(bar.name, exchanged(lengths.values[bar.name], taken_keys), effects)
    for taken in () if role.bars else role.forces:
        sources = (force.source.name if isinstance(force.source, Bar) else force.source for force in taken.values())
        yield part(
            joined(bilingual(lambda: tr(" with ")), dict.fromkeys(sources)),
            {},
            Effects([""], _take(taken, analysis, 1)),
        )


def _is_constant(values: Floats) -> bool:
    """Along the stations, for every load case."""
    return bool(np.allclose(values, values[..., :1, :], rtol=1e-9, atol=0))


def _along(bar: Bar, analysis: Analysis) -> Effects:
    diagram, (first, last) = analysis.diagrams[bar.name], analysis.faces(bar)
    if _is_constant(diagram.forces):
        return Effects([""], dict(zip(BAR_FORCES, diagram.forces[:, :1], strict=True)))
    checked = (diagram.stations > first - NEAR) & (diagram.stations < last + NEAR)
    places = station_names(diagram.stations[checked], diagram.sides[checked])
    return Effects(places, dict(zip(BAR_FORCES, diagram.forces[:, checked], strict=True)))


def _take(forces: Mapping[str, TakenForce], analysis: Analysis, places: int) -> dict[str, Floats]:
    found = {}
    for name, taken in forces.items():
        if isinstance(bar := taken.source, Bar):
            ends = analysis.diagrams[bar.name].forces[list(BAR_FORCES).index(taken.force), [0, -1]]
            if taken.at is None and not _is_constant(ends):
                raise taken.node.error(
                    tr(
                        '{force} differs at the two ends; add "at: {start}" or "at: {end}"',
                        force=taken.force,
                        start=bar.start,
                        end=bar.end,
                    )
                )
            values = ends[int(taken.at == bar.end)]
        else:
            values = analysis.reactions[analysis.numbers[bar], list(REACTIONS).index(taken.force)]
        found[name] = np.tile(taken.times * values, (places, 1))
    return found
