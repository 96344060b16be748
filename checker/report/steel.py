"""The steel that a design chose, in words."""

from collections import Counter

from checker.i18n import decimal, tr
from checker.inputs.notation import amount, number, term, unit_name
from checker.jobs.design.results import MemberDesign, ScheduleRow, Steel
from checker.report.wording import comparison, place, ratio, rule_name
from checker.rules.verdicts.result import CheckResult


def entry_name(steel: Steel) -> str:
    """Such as `bars[1] (bottom)`."""
    where = " ".join(filter(None, (steel.face and term(steel.face), steel.along)))
    return f"{steel.key} ({where})" if where else steel.key


def bars_text(steel: Steel) -> str:
    """As on a drawing: `4Ø20`, `Ø12@200`, or with the legs of stirrups `2Ø8@150`. An area comes first."""
    spaced = f"@{number(steel.spacing)}" if steel.spacing else ""
    sizes = f"{steel.count or ''}Ø{number(steel.diameter)}{spaced}" if steel.diameter else str(steel.count or "")
    if steel.area is None:
        return sizes
    area = amount(steel.area, steel.unit, 6)
    return tr("{area}, such as {bars}", area=area, bars=sizes) if sizes and spaced and steel.area else area


def steel_text(steel: Steel) -> str:
    return ", ".join(filter(None, (steel.section, f"{entry_name(steel)}: {placed_text(steel)}")))


def placed_text(steel: Steel) -> str:
    """The bars, and where along a beam they lie."""
    start = "" if steel.start is None else tr("from {start}", start=amount(steel.start, "m", 6))
    end = "" if steel.end is None else tr("to {end}", end=amount(steel.end, "m", 6))
    return " ".join(filter(None, (bars_text(steel), start, end)))


def schedule_head() -> list[str]:
    lengths = (f"{title}, {unit_name('m')}" for title in (tr("From"), tr("To")))
    sizes = tr("Number"), f"{tr('Length')}, {unit_name('m')}", f"{tr('Mass')}, {unit_name('kg')}"
    return [tr("Entry"), tr("Reinforcement"), *lengths, *sizes]


def schedule_names(row: ScheduleRow) -> list[str]:
    """The first two cells of a row of a schedule."""
    steel = Steel(None, row.key, row.face, row.count, row.diameter, row.spacing, area=row.area, unit="mm2")
    bent = tr(", with legs of {length}", length=amount(row.bend, "mm", 6)) if row.bend else ""
    return [entry_name(steel), bars_text(steel) + bent]


def schedule_cells(row: ScheduleRow) -> list[str]:
    start, end, length = (decimal(f"{size:.2f}") for size in (row.start, row.end, row.length))
    return [
        *schedule_names(row),
        start,
        end,
        number(row.number) if row.number else "",
        length,
        decimal(f"{row.mass:.1f}"),
    ]


def diameter_tally(member: MemberDesign) -> str:
    """The mass of each diameter, as steel is ordered."""
    masses: dict[float, float] = {}
    for row in member.schedule:
        masses[row.diameter or 0.0] = masses.get(row.diameter or 0.0, 0.0) + row.mass
    parts = (f"Ø{number(size)} {steel_amount(masses[size], 'kg')}" for size in sorted(masses) if size)
    return tr("By diameter: {masses}", masses="; ".join(parts))


def element_tally(member: MemberDesign) -> str:
    counts = Counter(element.status for element in member.elements)
    return tr(
        "Elements: {found} with their steel found, {failed} where no steel passes, {unchecked} not checked",
        found=counts["pass"],
        failed=counts["fail"],
        unchecked=counts["not-checked"],
    )


def steel_amount(value: float, unit: str) -> str:
    """A whole mass has one decimal, and an amount per metre or an area has two."""
    return f"{decimal(f'{value:.1f}' if unit == 'kg' else f'{value:.2f}')} {unit_name(unit)}"


def _check_text(check: CheckResult) -> str:
    about = ", ".join(filter(None, (rule_name(check), check.clause, place(check))))
    if check.status == "pass":
        return f"{about}: {ratio(check)}"
    return f"{about}: {check.reason or comparison(check)}"


def design_notes(member: MemberDesign) -> list[tuple[str, str]]:
    """What governs a design, what blocks it and what would help, each after its lead."""
    notes = [(tr("Governs: "), _check_text(member.governing))] if member.governing else []
    notes += [(tr("Blocked by: "), _check_text(check)) for check in member.blocking]
    return notes + [(tr("Remedy: "), text) for text in member.advice]
