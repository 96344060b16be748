"""What stands around a member's checks in a terminal: its heading, its places and its warnings."""

from collections import Counter
from collections.abc import Iterable, Iterator
from heapq import nsmallest

from rich.console import Console

from checker.i18n import local, separator, tr
from checker.inputs.notation import term
from checker.jobs.results import MemberResult, PlaceResult, severity, worst, worst_first
from checker.report.terminal.check_table import GROUP_NAMES, title_of
from checker.report.terminal.lines import inert_text, print_indented, print_warnings, verdict_text
from checker.report.wording import VERDICTS, applicable, ratio
from checker.rules.packs.rule import GROUPS
from checker.rules.verdicts.table import STATUSES, Status

PLACES_SHOWN = 40
STATIONS_SHOWN = 400


def print_heading(console: Console, member: MemberResult) -> None:
    """The verdict, with the highest ratio of each group on the same line if it fits there."""
    line = inert_text(member.id, "bold") + inert_text(f"  {term(member.type)}, {member.code}  ")
    line += verdict_text(member.status)
    ratios = separator().join(_group_ratios(member))
    whole = line + inert_text(f"  {ratios}") if ratios else line
    if whole.cell_len <= console.width:
        console.print(whole)
    else:
        console.print(line)
        print_indented(console, ratios, 2)


def _group_ratios(member: MemberResult) -> Iterator[str]:
    """Such as `strength 0.55`. A figure never stands alone for a group in which something is not checked."""
    for group in GROUPS:
        checks = [check for check in applicable(member) if check.group == group]
        if not checks:
            continue
        rated = [check for check in checks if check.utilisation is not None or check.status == "fail"]
        highest = max(rated, key=lambda check: severity(check)[::-1], default=None)
        status = worst(check.status for check in checks)
        name = local(GROUP_NAMES[group]).lower()
        if highest is None or highest.utilisation is None:
            yield tr("{group} {verdict}", group=name, verdict=local(VERDICTS[status]).lower())
        elif any(check.status == "not-checked" for check in checks):
            yield tr("{group} {ratio} (incomplete)", group=name, ratio=ratio(highest))
        else:
            yield f"{name} {ratio(highest)}"


def print_places(console: Console, member: MemberResult, brief: bool, *, in_order: bool = False) -> None:
    """The worst of a member's places, or all of a beam's stations; and if there are more, a count of each verdict."""
    # A station that passes shows what its forces use, since the detailing reads the same all along a beam.
    loaded = {own.name: own for own in member.stations if own.status == "pass"}
    places = (loaded.get(own.name, own) if own.status == "pass" else own for own in member.places)
    listed = [own for own in places if not brief or own.status in ("fail", "not-checked")]
    titles = {check.rule: title_of(check) for check in member.checks}

    def check_name(own: PlaceResult) -> str:
        if own.rule not in titles:
            return own.rule or "-"
        return titles[own.rule] + f" [{own.rule}]" * (own.status != "pass")

    from rich.padding import Padding
    from rich.table import Table

    table = Table(box=None, header_style="dim", pad_edge=False)
    for column, name in enumerate((tr("Place"), tr("Worst check"), tr("Case"), tr("Ratio"), tr("Verdict"))):
        table.add_column(
            inert_text(name), justify="right" if column == 3 else "left", overflow="fold", no_wrap=column > 2
        )
    for own in (
        listed if in_order and len(listed) <= STATIONS_SHOWN else nsmallest(PLACES_SHOWN, listed, key=worst_first)
    ):
        # The case of a station ends with the station's name.
        case = local(own.case or "-").removesuffix(f" {local(own.section or '')}" * bool(member.stations))
        cells = local(own.name), check_name(own), case, ratio(own)
        table.add_row(*map(inert_text, cells), verdict_text(own.status))
    if listed:
        console.print()
        console.print(Padding(table, (0, 0, 0, 2), expand=False))
    if table.row_count < len(member.places):
        parts = count_verdicts(own.status for own in member.places)
        print_indented(console, tr("Places: {parts}; --output FILE.csv lists them all", parts=parts), 2, "dim")


def print_bars(console: Console, member: MemberResult) -> None:
    """In a structure, a line for each verdict, worst first, with the bars that have it.

    A bar's ratio may be that of a detailing check, so it is given only where the bar fails.
    """
    for status in reversed(STATUSES) if len(member.places) > 1 else ():
        bars = [own for own in member.places if own.status == status]
        if names := [local(own.name) + f" ({ratio(own)})" * bool(status == "fail" and own.utilisation) for own in bars]:
            print_indented(console, separator().join(names), 2, "dim", f"{local(VERDICTS[status]).capitalize()}: ")


def print_member_notes(console: Console, member: MemberResult, brief: bool) -> None:
    print_warnings(console, member.warnings, 2)
    if member.left_out:
        print_indented(console, ", ".join(map(term, member.left_out)), 2, "dim", tr("Left out: "))
    if member.unused and not brief:
        print_indented(console, ", ".join(member.unused), 2, "dim", tr("Unused: "))


def count_verdicts(statuses: Iterable[Status]) -> str:
    """Such as `1 fail, 2 pass`."""
    counts = Counter(statuses)
    words = {status: local(VERDICTS[status]).lower() for status in reversed(STATUSES) if counts[status]}
    return ", ".join(tr("{count} {verdict}", count=counts[status], verdict=word) for status, word in words.items())
