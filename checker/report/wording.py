"""Results in words and digits, the same in every kind of report."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from checker.i18n import Phrase, decimal, language, local, tr
from checker.inputs import notation
from checker.inputs.notation import number, shown_unit
from checker.inputs.units import show_number
from checker.jobs.results import HasVerdict, MemberResult, NotCovered, Result, highest, worst_first
from checker.rules.verdicts.result import CheckResult
from checker.rules.verdicts.table import Status

VERDICTS = {
    "pass": Phrase("PASS"),
    "fail": Phrase("FAIL"),
    "not-checked": Phrase("NOT CHECKED"),
    "not-applicable": Phrase("NOT APPLICABLE"),
}
REVIEW = Phrase("These results need the review of a responsible engineer.")


def inert(text: str) -> str:
    """Users' text with its control characters spelled out, so that it cannot steer a terminal or forge a line."""
    if text.isprintable():
        return text
    return "".join(
        ascii(c)[1:-1] if unicodedata.category(c) in ("Cc", "Cf", "Cn", "Cs", "Zl", "Zp") else c for c in text
    )


def clipped(words: str, most: int) -> str:
    words = inert(words)
    return words if len(words) <= most else words[: most - 1] + "…"


def lowered(text: str) -> str:
    """For the middle of a sentence. A first word that may be a symbol or an abbreviation keeps its case."""
    return text[0].lower() + text[1:] if text[1:2].islower() or text[1:2] == " " else text


def column_title(name: str, unit: str) -> str:
    """A name, with the unit that is shown for `unit`."""
    return ", ".join(filter(None, (name, shown_unit(unit)[1])))


def applicable(member: MemberResult) -> list[CheckResult]:
    return [check for check in member.checks if check.status != "not-applicable"]


def governing_first(check: CheckResult) -> tuple[int, float, bool, float]:
    """The worst first. Of passing checks that print the same ratio, one with a demand and a capacity leads.

    So bending stays ahead of its interaction with a torque that adds next to nothing.
    """
    rank, used = worst_first(check)
    if check.status != "pass":
        return rank, used, False, used
    return rank, round(used, 2), not check.capacities and check.capacity == 1 and not check.unit, used


def ratio(record: HasVerdict) -> str:
    """A utilisation with two decimals, or as many as it takes for a failure not to read as 1.00."""
    value = record.utilisation
    if value is None:
        return "-"
    if value >= 1000:
        return number(value, 3)
    decimals = next((n for n in range(2, 11) if record.status != "fail" or value <= 1 or round(value, n) > 1), 10)
    return decimal(f"{value:.{decimals}f}")


def group_ratio(checks: Sequence[CheckResult]) -> str:
    """The highest utilisation of some checks. One that was not checked could only raise it."""
    if not checks:
        return ""
    greatest = highest(checks)
    is_partial = greatest is not None and any(check.status == "not-checked" for check in checks)
    return "≥\u00a0" * is_partial + ratio(replace(min(checks, key=worst_first), utilisation=greatest))


def governing_check(member: MemberResult) -> CheckResult | None:
    """The worst check that does not pass, or else the worst in strength, since detailing tells of no reserve."""
    checks = applicable(member)
    not_passed = [check for check in checks if check.status != "pass"]
    return min(not_passed or [c for c in checks if c.group == "strength"] or checks, key=governing_first, default=None)


def condition(check: CheckResult) -> str:
    """The governing part of a check, unless it is a bare truth."""
    return "" if check.comparison in (None, "true", "false") else notation.formula(check.comparison or "")


def shown_sides(check: CheckResult, demand: float, capacity: float, unit: str) -> tuple[str, str, str]:
    """Two figures and their unit, as they are shown. A failure gets as many digits as it takes for them to differ."""
    factor, unit = shown_unit(unit)
    demand, capacity = demand * factor, capacity * factor
    differ = (n for n in range(4, 13) if check.status == "pass" or show_number(demand, n) != show_number(capacity, n))
    digits = next(differ, 4)
    return number(demand, digits), number(capacity, digits), unit


def comparison(check: CheckResult) -> str:
    """The governing comparison, and then its two sides as they turned out."""
    if check.comparison is None:
        return ""
    asked = condition(check)
    if check.demand is None or check.capacity is None:
        outcome = tr("holds") if check.status == "pass" else tr("does not hold")
        return f"{asked} {outcome}".lstrip()
    small, large, unit = shown_sides(check, check.demand, check.capacity, check.unit)
    small, large = f"{small} {unit}".rstrip(), f"{large} {unit}".rstrip()
    is_reversed = bool(re.search(r" >=? ", re.sub(r"\([^()]*\)", "", check.comparison)))
    signs = ("<=", ">=") if check.status == "pass" else (">", "<") if check.demand != check.capacity else ("=", "=")
    return f"{asked}: " + (f"{large} {signs[1]} {small}" if is_reversed else f"{small} {signs[0]} {large}")


def case(check: CheckResult) -> str:
    """The governing case, with the section or the finite element that it is at."""
    if check.station:
        return ", ".join(map(local, check.station))
    element = check.element and tr("el. {element}", element=check.element)
    along = (
        check.element_section != check.section
        and check.element_section
        and tr("sec. {element_section}", element_section=check.element_section)
    )
    return ", ".join(local(word) for word in (check.section, element, along, check.case) if word)


def place(check: CheckResult) -> str:
    """Where a check governs: the section, the case and the item."""
    # A beam's pieces number their bars afresh, so a place in that list would mean nothing to the user.
    items = [own for own in local(check.item or "").split(", ") if not (check.station and own.endswith("]"))]
    return ", ".join(filter(None, (case(check), *items)))


def marked_title(check: CheckResult) -> str:
    """With a star if its rule is not confirmed."""
    return check.title + " *" * (check.basis == "unconfirmed")


def clause_and_place(check: CheckResult) -> list[str]:
    clause = check.clause and tr("Clause {clause}", clause=check.clause)
    return list(filter(None, (clause, place(check) and tr("governs in {place}", place=place(check)))))


def rule_name(check: CheckResult) -> str:
    """An id is made of English words, so in another language a table names a rule by its title."""
    return check.rule if language() == "en" else check.title


def not_passed_counts(
    members: Iterable[MemberResult], name: Callable[[CheckResult], str]
) -> list[tuple[Status, str, int]]:
    """How many members each check fails, and then how many it leaves unchecked; the most first."""
    held = ({(c.status, name(c)) for c in member.checks if c.status in ("fail", "not-checked")} for member in members)
    tally = Counter(key for own in held for key in own)
    return sorted(((*key, count) for key, count in tally.items()), key=lambda row: (row[0], -row[2], row[1]))


def left_out(member: MemberResult, topics: Mapping[str, str]) -> list[str]:
    """One remark that names the topics which the user left out, if there are any. `topics` holds their titles."""
    return [", ".join(local(topics[topic]) for topic in member.left_out)] * bool(member.left_out)


def ignored_rows(result: Result) -> str:
    return tr("{count} rows of the force table belong to no member", count=result.ignored_rows)


def project_warnings(result: Result) -> list[str]:
    return [*map(local, result.warnings), *[ignored_rows(result)] * bool(result.ignored_rows)]


def not_covered(result: Result) -> dict[str, list[NotCovered]]:
    """The unchecked provisions that could concern the members, by code."""
    found: dict[str, list[NotCovered]] = {}
    for entry in result.not_covered:
        found.setdefault(entry.code, []).append(entry)
    return found
