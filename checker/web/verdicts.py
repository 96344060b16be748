"""Results as the page lists them, in the words and digits of the reports."""

from collections.abc import Mapping
from typing import Any

from checker.i18n import local, tr
from checker.inputs.notation import term
from checker.jobs.check.reporting import Run
from checker.jobs.design.results import MemberDesign
from checker.jobs.results import MemberResult, Result, highest, severity, worst, worst_first
from checker.report.content.summary import by_remark
from checker.report.sheet.checks import governing_checks
from checker.report.steel import design_notes, element_tally, steel_amount, steel_text
from checker.report.wording import (
    applicable,
    case,
    governing_check,
    group_ratio,
    left_out,
    marked_title,
    project_warnings,
    ratio,
)
from checker.rules.packs.rule import GROUPS
from checker.rules.tracing.assumptions import overrides
from checker.rules.verdicts.result import CheckResult

MOST_PLACES, _MOST_REMARKS = 300, 12


def _share(checks: list[CheckResult]) -> dict[str, Any]:
    status = worst(check.status for check in checks)
    return {"text": group_ratio(checks), "value": highest(checks), "status": status}


def member_line(member: MemberResult) -> dict[str, Any]:
    checks, governing = applicable(member), governing_check(member)
    shares = {group: _share([check for check in checks if check.group == group]) for group in GROUPS}
    return {
        "id": member.id,
        "type": term(member.type),
        "code": member.code,
        "status": member.status,
        "rank": severity(member)[0],
        "governing": governing.title if governing else "",
        "shares": shares,
    }


def user_overrides(result: Result, topics: Mapping[str, str]) -> list[str]:
    """Where the user has narrowed the code or replaced its values. No pass is shown without these."""
    remarks = {
        tr("Topics left out at the user's request"): by_remark(result.members, lambda own: left_out(own, topics)),
        tr("Values given in place of the code's"): by_remark(result.members, lambda own: overrides(own.assumptions)),
    }
    return [
        f"{lead}: {'; '.join(texts[:_MOST_REMARKS])}" + "; …" * (len(texts) > _MOST_REMARKS)
        for lead, texts in remarks.items()
        if texts
    ]


def member_data(run: Run) -> dict[str, Any]:
    member = run.result.members[0]
    places = {id(check): place for place, check in enumerate(member.checks)}
    checks = [
        {
            "place": places[id(check)],
            "rule": check.rule,
            "title": marked_title(check),
            "group": check.group,
            "clause": check.clause or "",
            "case": case(check),
            "status": check.status,
            "value": check.utilisation,
            "text": ratio(check),
            "reason": check.reason or "",
            "missing": check.missing,
        }
        for check in sorted(governing_checks(member), key=worst_first)
    ]
    titles = {check.rule: check.title for check in member.checks}
    warnings = [*project_warnings(run.result), *map(local, member.warnings)]
    if member.unused:
        warnings.append(tr("Inputs that this code does not read: {inputs}", inputs=", ".join(member.unused)))
    warnings += user_overrides(run.result, run.topics)
    if any(check.basis == "unconfirmed" for check in applicable(member)):
        warnings.append(tr("A rule marked * is not confirmed against any source"))
    return member_line(member) | {
        "checks": checks,
        "warnings": warnings,
        "assumptions": list(map(local, member.assumptions)),
        "not_covered": [" ".join(filter(None, (entry.clause, entry.text))) for entry in member.not_covered],
        "place_count": len(member.places),
        "places": [
            [local(own.name), own.status, ratio(own), titles.get(own.rule or "", own.rule), local(own.case or "")]
            for own in sorted(member.places, key=worst_first)[:MOST_PLACES]
        ],
    }


def design_line(member: MemberDesign) -> dict[str, Any]:
    mass, unit = (member.mass, "kg") if member.mass else (member.mass_per_metre, "kg/m")
    notes = [element_tally(member)] if member.elements else []
    notes += map("".join, design_notes(member))
    notes += [tr("Warning: ") + local(text) for text in member.warnings]
    notes += [tr("Left out: ") + ", ".join(map(term, member.left_out))] * bool(member.left_out)
    lead = "" if member.status == "pass" else tr("Nothing passes. Closest: ")
    return {
        "id": member.id,
        "status": member.status,
        "steel": [*[lead] * bool(lead and member.steel), *map(steel_text, member.steel)],
        "mass": steel_amount(mass, unit) if mass else "",
        "notes": notes,
    }
