"""`checker check` in a terminal: each member's checks, then the notes on the whole project.

Verdicts are printed as words, so nothing is lost where there is no colour.
"""

from rich.console import Console

from checker.i18n import tr
from checker.jobs.results import MemberResult, Result, worst_first
from checker.report.terminal.check_table import governing_strength, print_checks, print_unconfirmed_note, title_of
from checker.report.terminal.lines import inert_text, print_indented, print_title, verdict_text
from checker.report.terminal.members import print_bars, print_heading, print_member_notes, print_places
from checker.report.terminal.project_notes import (
    print_assumptions,
    print_not_covered,
    print_project_warnings,
    print_total,
)
from checker.report.wording import applicable, not_passed_counts, ratio
from checker.rules.verdicts.result import CheckResult

LARGE_RUN = 40
"""With more members than this, only the worst are shown."""
WORST_SHOWN = 10


def print_summary(console: Console, result: Result, *, brief: bool = False) -> None:
    """`brief` keeps the members' ratios, the checks that did not pass, and the warnings."""
    print_title(console, result.title)
    if result.structure:
        from checker.report.terminal.reactions import print_reactions

        print_reactions(console, result.structure)
    members = sorted(result.members, key=_member_order)
    is_large = len(members) > LARGE_RUN
    for member in members[: WORST_SHOWN if is_large else None]:
        print_heading(console, member)
        checks = _listed_checks(member, brief)
        print_checks(console, checks)
        print_unconfirmed_note(console, checks)
        if result.by:
            print_places(console, member, brief, in_order=result.by == "station" and bool(member.beams))
        else:
            print_bars(console, member)
        if not brief and member.beams:
            from checker.report.terminal.reactions import print_beam_reactions

            print_beam_reactions(console, member, result)
        print_member_notes(console, member, brief)
        console.print()
    if is_large:
        _print_tally(console, members)
    if not brief:
        print_assumptions(console, result.members, merge_similar=is_large)
    print_project_warnings(console, result)
    print_not_covered(console, result, brief)
    if len(members) > 1 or brief:
        _print_highest_strength(console, members)
    print_total(console, result)


def _member_order(member: MemberResult) -> tuple[int, float, float]:
    """The worst verdict first. Members that pass go by their strength ratio, since detailing tells of no reserve."""
    rank, highest = worst_first(member)
    return rank, -(member.utilisations.get("strength") or 0.0) if member.status == "pass" else highest, highest


def _listed_checks(member: MemberResult, brief: bool) -> list[CheckResult]:
    """What did not pass, in every section; and unless `brief`, each other rule in the section where it governs."""
    checks = sorted(applicable(member), key=worst_first)
    first = {check.rule: check for check in reversed(checks)}
    return [check for check in checks if check.status != "pass" or (not brief and first[check.rule] is check)]


def _print_highest_strength(console: Console, members: list[MemberResult]) -> None:
    """Left out if a member fails in strength with no ratio at all, since then no figure is the highest."""
    found = [(check, member) for member in members if (check := governing_strength(member))]
    if found and all(check.utilisation is not None for check, _ in found):
        check, member = max(found, key=lambda pair: pair[0].utilisation or 0.0)
        text = tr("{ratio} in {member}: {title}", ratio=ratio(check), member=member.id, title=title_of(check))
        print_indented(console, text, 0, lead=tr("Highest strength ratio: "))


def _print_tally(console: Console, members: list[MemberResult]) -> None:
    """For a large run: how many members each check holds back, and how many of those not shown have warnings."""
    hint = tr(
        "Above are the worst {shown} of {count} members; see any other with --member ID, or all with --format json.",
        shown=WORST_SHOWN,
        count=len(members),
    )
    print_indented(console, hint, 0)
    rows = not_passed_counts(members, lambda check: f"{check.title} [{check.rule}]")
    width = max((len(verdict_text(status)) for status, _, _ in rows), default=0)
    for status, name, count in rows:
        verdict = verdict_text(status)
        print_indented(console, name, 2, lead=inert_text(f"{count:>6}  ") + verdict + " " * (width + 2 - len(verdict)))
    if warned := sum(bool(member.warnings) for member in members[WORST_SHOWN:]):
        print_indented(console, tr("Members with warnings among those not shown: {count}", count=warned), 0, "yellow")
    console.print()
