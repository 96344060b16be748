"""The tables that sum up a comparison: a building's flips and spreads, and the steel that each code needs."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.i18n import decimal, local, tr
from checker.inputs.notation import term
from checker.jobs.compare.results import BarsNeeded, Comparison, MemberSteel, Spread
from checker.report.steel import steel_amount
from checker.report.wording import VERDICTS


class Totals(NamedTuple):
    """A table with a column for each code."""

    title: str
    rows: list[list[str]]
    note: str = ""


def totals(comparison: Comparison, detailed: int) -> Iterator[Totals]:
    """The steel is listed member by member for at most `detailed` members."""
    if len(comparison.members) > 1:
        rows = [
            [tr("{topic}: {flips} of {count} flip", topic=own.title, flips=own.flips, count=own.members)]
            + [str(count) for count in own.failing]
            for own in comparison.summary.topics
        ]
        yield Totals(tr("Members that fail"), rows)
        if rows := list(_spread_rows(comparison)):
            note = tr("The median over the members, then the least and the greatest.")
            yield Totals(tr("Utilisation over that under {code}", code=comparison.codes[0]), rows, note)
    if comparison.steel:
        yield steel_totals(comparison, detailed)


def steel_totals(comparison: Comparison, detailed: int) -> Totals:
    unweighed = [m.id for m in comparison.steel[0].members if m.mass is None and m.mass_per_metre]
    note = tr("The total lacks those with no length: {members}", members=", ".join(unweighed)) * bool(unweighed)
    return Totals(tr("Steel needed"), list(_steel_rows(comparison, detailed)), note)


def _spread_rows(comparison: Comparison) -> Iterator[list[str]]:
    def cell(own: Spread | None) -> str:
        if own is None:
            return "-"
        least, middle, greatest = (decimal(f"{value:.2f}") for value in (own.least, own.median, own.greatest))
        return middle if least == greatest else f"{middle} ({least}..{greatest})"

    spreads = {(own.topic, own.measure, own.code): own for own in comparison.summary.spreads}
    for key, title in {(own.topic, own.measure): own.title for own in spreads.values()}.items():
        yield [title, "1", *(cell(spreads.get((*key, code))) for code in comparison.codes[1:])]


def _mass(member: MemberSteel) -> str:
    if member.mass is not None:
        return steel_amount(member.mass, "kg")
    return (
        local(VERDICTS[member.status]) if member.mass_per_metre is None else steel_amount(member.mass_per_metre, "kg/m")
    )


def _entry(bars: BarsNeeded) -> str:
    name = f"{bars.key} ({term(bars.face)})" if bars.face else term(bars.key)
    return f"{bars.section}, {name}" if bars.section else name


def _steel_rows(comparison: Comparison, detailed: int) -> Iterator[list[str]]:
    members = list(zip(*(own.members for own in comparison.steel), strict=True))
    for own in members:
        if len(members) <= detailed or any(member.status != "pass" for member in own):
            yield [own[0].id, *map(_mass, own)]
        cells = [{_entry(b): f"{b.bars}, {steel_amount(b.area, b.unit)}" for b in member.bars} for member in own]
        for entry in dict.fromkeys(name for found in cells for name in found) if len(members) <= detailed else ():
            yield [f"  {entry}", *(found.get(entry, "-") for found in cells)]
    first, *others = masses = [own.mass for own in comparison.steel]
    if any(masses):
        changes = ["", *(decimal(f" ({100 * (m / first - 1):+.1f} %)") if first and m else "" for m in others)]
        yield [
            tr("All members"),
            *(steel_amount(m, "kg") + c if m else "-" for m, c in zip(masses, changes, strict=True)),
        ]
