"""A project with `auto` in a comparison: the steel that each code needs, and one code's steel to compare them on."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from checker.i18n import tr
from checker.inputs.notation import number
from checker.inputs.project.spacing import area_of
from checker.jobs.check.job import Job
from checker.jobs.compare.results import BarsNeeded, Comparison, MemberSteel, SteelNeeded
from checker.jobs.design.results import Design, MemberDesign, Steel
from checker.jobs.results import worst
from checker.jobs.workers import Workers

if TYPE_CHECKING:
    from checker.jobs.design.job import Designer


@dataclass(frozen=True)
class Designed:
    """What was designed before a comparison; nothing for a project without `auto`."""

    steel: tuple[SteelNeeded, ...] = ()
    basis: str = ""
    """The code whose steel the members are compared with."""
    filled: Collection[str] = ()
    """The members that have that steel."""

    def added_to(self, comparison: Comparison) -> Comparison:
        """A member for which a code finds no steel counts in the status, even if it is not compared."""
        note = tr("Each auto is filled in with the steel that {code} needs.", code=self.basis)
        members = tuple(replace(m, notes=(note, *m.notes)) if m.id in self.filled else m for m in comparison.members)
        status = worst([comparison.status, *(member.status for own in self.steel for member in own.members)])
        return replace(comparison, status=status, members=members, steel=self.steel)


def design_first(
    designer: "Designer", codes: Sequence[str], members: list[str], workers: Workers
) -> tuple[Job, Designed]:
    """Each `auto` takes the steel of the first of the codes that finds steel for the most members."""
    chosen = {task.member.id for task in replace(designer.job, members=members).tasks(codes[0])}
    found = {design.code: design for design in designer.design(codes, workers).designs}
    designs = [replace(found[code], members=tuple(m for m in found[code].members if m.id in chosen)) for code in codes]
    basis = max(designs, key=lambda design: len(_complete(design)))
    if not (ids := _complete(basis)):
        raise designer.job.project.node.error(
            tr("none of the codes finds steel that passes; checker design says what stands in the way")
        )
    filled = {member.id for member in basis.members if member.has_auto}
    return designer.open_filled(basis, ids), Designed(tuple(map(_needed, designs)), basis.code or "", filled)


def _complete(design: Design) -> list[str]:
    """The members in which no `auto` is left."""
    return [member.id for member in design.members if member.status == "pass" or not member.has_auto]


def _needed(design: Design) -> SteelNeeded:
    return SteelNeeded(design.code or "", tuple(map(_member_steel, design.members)), design.mass)


def _member_steel(member: MemberDesign) -> MemberSteel:
    bars = tuple(map(_bars, member.steel)) if member.status == "pass" else ()
    return MemberSteel(member.id, member.status, bars, member.mass_per_metre, member.mass)


def _bars(steel: Steel) -> BarsNeeded:
    key = " ".join(filter(None, (steel.key, steel.along)))
    if steel.area is not None or steel.diameter is None:
        return BarsNeeded(steel.section, key, steel.face, "", (steel.area or 0.0) / 100, "c" + steel.unit[1:])
    area = (steel.count or 1) * area_of(steel.diameter / 10)
    text = f"{steel.count or ''}Ø{number(steel.diameter)}"
    if steel.spacing:
        text, area = f"{text}@{number(steel.spacing)}", area * 1000 / steel.spacing
    return BarsNeeded(steel.section, key, steel.face, text, round(area, 4), "cm2/m" if steel.spacing else "cm2")
