"""A member's checks in a terminal: strength, then service, then detailing, each with its governing check first."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from rich.console import Console
from rich.text import Text

from checker.i18n import Phrase, local, tr
from checker.jobs.results import MemberResult, severity
from checker.report.terminal.lines import inert_text, print_indented, print_line, verdict_text, wrapped
from checker.report.wording import case, condition, governing_first, place, ratio, shown_sides
from checker.rules.packs.rule import GROUPS
from checker.rules.verdicts.result import CheckResult

GROUP_NAMES = {"strength": Phrase("Strength"), "service": Phrase("Service"), "detailing": Phrase("Detailing")}
WIDE = 110
"""From this many columns on, every check has its case beside it."""
_GAP = 2
_LEAST_TITLE_WIDTH = 24


def in_reading_order(checks: Iterable[CheckResult]) -> list[CheckResult]:
    return sorted(checks, key=lambda check: (GROUPS.index(check.group), governing_first(check)))


def governing_strength(member: MemberResult) -> CheckResult | None:
    """The strength check with the highest ratio, or one that fails with no capacity at all."""
    rated = (c for c in member.checks if c.group == "strength" and (c.utilisation is not None or c.status == "fail"))
    return min(rated, key=lambda check: (round(-severity(check)[1], 2), governing_first(check)), default=None)


def title_of(check: CheckResult) -> str:
    return (check.title or check.rule) + "*" * (check.basis == "unconfirmed")


def print_unconfirmed_note(console: Console, checks: Iterable[CheckResult]) -> None:
    if any(check.basis == "unconfirmed" for check in checks):
        print_indented(console, tr("* not confirmed against the code's text or any other source"), 2, "dim")


def _demands_and_capacities(check: CheckResult) -> list[str]:
    """Such as `120 <= 218.4 kN*m`. Sides that would only repeat the ratio give way to the forces behind it."""
    if check.capacities and check.utilisation:
        used = check.utilisation
        return [f"{label} {_compared(check, used * value, value, unit)}" for label, value, unit in check.capacities]
    if check.demand is None or check.capacity is None or (check.capacity == 1 and not check.unit):
        return []
    return [_compared(check, check.demand, check.capacity, check.unit)]


def _compared(check: CheckResult, demand: float, capacity: float, unit: str) -> str:
    small, large, unit = shown_sides(check, demand, capacity, unit)
    sign = "<=" if check.status == "pass" else ">" if demand != capacity else "="
    return f"{small} {sign} {large} {unit}".rstrip()


def _reason(check: CheckResult) -> str:
    if check.comparison is None:
        return check.reason or ""
    if check.status == "not-checked":
        # Only a stand-in is not-checked and yet has a comparison.
        return tr(
            "{failure}. This is a stand-in; check the code's own clause, which may differ", failure=_failure(check)
        )
    return _failure(check)


def _failure(check: CheckResult) -> str:
    """The part of a check that does not hold, in its rule's words, or as its formula if the rule has none."""
    if check.capacities:
        return tr("The forces exceed the capacity")
    match check.sides:
        case (demand, capacity) if demand and capacity:
            return f"{demand} {'=' if check.demand == check.capacity else '>'} {capacity}"
        case (demand, "") if demand:
            return tr("Too high: {demand}", demand=demand)
        case ("", capacity) if capacity:
            return tr("Too low: {capacity}", capacity=capacity)
        case (meaning,):
            return meaning
    return f"{condition(check)} {tr('does not hold')}".lstrip()


class _Row(NamedTuple):
    ratio: str
    title: str
    clause: str
    case: str
    sides: list[str]
    station: str = ""
    """Its place along a beam, which is printed even where the case is not."""


class _Widths(NamedTuple):
    ratio: int
    title: int
    case: int
    """0 where the console has no room for this column."""
    sides: int


def _row(check: CheckResult, governs: bool) -> _Row:
    """The item, such as a face or an axis, is named only where the check governs or does not pass."""
    passes = check.status == "pass"
    return _Row(
        tr("ok") if passes and check.utilisation is None else ratio(check),
        title_of(check),
        f"({check.clause})" if check.clause else "",
        place(check) if (governs or not passes) and "forces" not in check.missing else case(check),
        _demands_and_capacities(check),
        local(check.station.place) if check.station and check.group != "detailing" else "",
    )


def print_checks(console: Console, checks: Sequence[CheckResult]) -> None:
    """A row for each check, led by its ratio. One that does not pass also has its verdict, rule id and reason."""
    if not checks:
        return
    checks = in_reading_order(checks)
    leading = {check.group: check for check in reversed(checks)}
    governs = [check is leading[check.group] and check.group != "detailing" for check in checks]
    rows = list(map(_row, checks, governs))
    heading = _Row(
        "", "", "", tr("Case") * any(r.case for r in rows), [tr("Demand, capacity")] * any(r.sides for r in rows)
    )
    widths = _widths([heading, *rows], console.width)
    indent = widths.ratio + _GAP
    for check, row, is_governing in zip(checks, rows, governs, strict=True):
        if check is leading[check.group]:
            name = inert_text(f"  {local(GROUP_NAMES[check.group])}", "bold")
            labels = [heading.case, "".join(heading.sides)] if check is checks[0] else ["", ""]
            columns = [[name], *([inert_text(label, "dim")] for label in labels)]
            _print_columns(console, columns, (indent + widths.title, widths.case, widths.sides))
        verdict = verdict_text(check.status)
        figure = inert_text(row.ratio.rjust(widths.ratio), "" if check.status == "pass" else str(verdict.style))
        cases = wrapped(console, row.case, widths.case, "dim") if widths.case else []
        sides = [line for own in row.sides for line in wrapped(console, own, widths.sides)]
        has_case = bool(row.case and not widths.case and (is_governing or check.status != "pass"))
        title = _title_lines(console, row, widths.title, with_station=not (has_case or widths.case))
        _print_columns(console, [[figure], title, cases, sides], widths)
        if check.status != "pass":
            print_line(console, Text.assemble(verdict, inert_text(f" [{check.rule}] {_reason(check)}")), depth=indent)
        if has_case:
            print_indented(console, row.case, indent, "dim", tr("Case") + ": " if check.case else tr("For: "))


def _widths(rows: Sequence[_Row], console_width: int) -> _Widths:
    """Each column gets what its longest cell needs. Where that is too much, the titles and the cases wrap."""

    def longest(cells: Iterable[str]) -> int:
        return max((inert_text(cell).cell_len for cell in cells), default=0)

    figure = 4 + max(longest(row.ratio for row in rows), 4)
    title = max(longest(f"{row.title} {row.clause}" for row in rows), _LEAST_TITLE_WIDTH)
    room = console_width - figure - _GAP
    sides = min(longest(own for row in rows for own in row.sides), max(room - _LEAST_TITLE_WIDTH, 10))
    room -= sides + _GAP * bool(sides)
    cases = longest(row.case for row in rows) if console_width >= WIDE else 0
    cases = min(cases, max(room * 2 // 5, room - title - _GAP))
    return _Widths(figure, max(min(title, room - cases - _GAP * bool(cases)), 10), cases, sides)


def _title_lines(console: Console, row: _Row, width: int, *, with_station: bool) -> list[Text]:
    """The clause follows the title, and the station the clause. Each starts a new line if it does not fit whole."""
    lines = wrapped(console, row.title, width)
    for words in filter(None, (row.clause, row.station * with_station)):
        if lines[-1].cell_len + 1 + (text := inert_text(words, "dim")).cell_len <= width:
            lines[-1] += Text(" ") + text
        else:
            lines += wrapped(console, words, width, "dim")
    return lines


def _print_columns(console: Console, columns: Sequence[Sequence[Text]], widths: Sequence[int]) -> None:
    """Columns of lines side by side, without those of no width."""
    for pieces in zip_longest(*columns, fillvalue=Text()):
        line = Text()
        for piece, width in zip(pieces, widths, strict=True):
            if width:
                line += piece + " " * (width + _GAP - piece.cell_len)
        line.rstrip()
        console.print(line)
