"""The sheets of a check's workbook: its places, its checks, its members, and what was run."""

import math
from collections.abc import Iterator, Mapping, Sequence

from checker.i18n import local, tr
from checker.inputs import notation
from checker.jobs.check.reporting import Run
from checker.jobs.results import MemberResult, Result, worst_first
from checker.report.content import summary
from checker.report.document import Cell, Sheet
from checker.report.wording import REVIEW, VERDICTS, applicable, case, condition, project_warnings
from checker.rules.verdicts.result import CheckResult
from checker.rules.verdicts.table import FAIL, NOT_APPLICABLE, PASS, STATUSES


def _place_sheet(result: Result, titles: Mapping[str, str]) -> Sheet:
    """A row for each place in the order of the project, and a column for each topic. `titles` are the topics'."""
    used = {topic for member in result.members if member.topic_grid for topic in member.topic_grid.topics}
    topics = [topic for topic in titles if topic in used]
    head = [tr("Member"), tr("Finite element"), tr("Section"), tr("Verdict"), tr("Utilisation"), tr("Rule"), tr("Case")]
    return Sheet(
        tr("Places"),
        head + [local(titles[topic]) for topic in topics],
        [row for member in result.members for row in _place_rows(member, topics)],
        [place.status for member in result.members for place in member.places],
    )


def _place_rows(member: MemberResult, topics: list[str]) -> Iterator[tuple[Cell, ...]]:
    grid, words = member.topic_grid, [local(VERDICTS[status]) for status in STATUSES]
    assert grid is not None

    def cell(rank: int, ratio: float) -> Cell:
        """The utilisation, unless there is none or it would read as a better verdict than the topic has."""
        if math.isfinite(ratio) and (rank == PASS or (rank == FAIL and ratio > 1)):
            return ratio
        return None if rank == NOT_APPLICABLE else words[rank]

    for place, ranks, ratios in zip(member.places, grid.rank, grid.ratio, strict=True):
        cells = dict(zip(grid.topics, map(cell, ranks.tolist(), ratios.tolist()), strict=True))
        yield (
            *(
                member.id,
                place.element and local(place.element),
                place.section and local(place.section),
                words[STATUSES.index(place.status)],
            ),
            *(place.utilisation, place.rule, place.case and local(place.case), *map(cells.get, topics)),
        )


def _check_row(member: MemberResult, check: CheckResult, topic: str) -> list[Cell]:
    scale, unit = notation.shown_unit(check.unit)
    sides = [None if value is None else value * scale for value in (check.demand, check.capacity)]
    return [
        *(member.id, notation.term(member.type), member.code, local(VERDICTS[check.status]), check.utilisation),
        *(check.rule, check.title, topic, check.clause, case(check), local(check.item or "")),
        *(condition(check), *sides, unit, check.reason, notation.term(check.basis or "")),
    ]


def check_sheet(members: Sequence[MemberResult], topics: dict[str, str]) -> Sheet:
    pairs = [(member, check) for member in members for check in applicable(member)]
    pairs.sort(key=lambda pair: worst_first(pair[1]))
    head = [tr("Member"), tr("Type"), tr("Code"), tr("Verdict"), tr("Utilisation"), tr("Rule"), tr("Check")]
    head += [tr("Topic"), tr("Clause"), tr("Case"), tr("Item"), tr("Condition"), tr("Demand"), tr("Capacity")]
    head += [tr("Unit"), tr("Reason"), tr("Basis")]
    rows = [_check_row(member, check, local(topics.get(check.topic or "", ""))) for member, check in pairs]
    return Sheet(tr("Checks"), head, rows, [check.status for _, check in pairs])


def about_sheet(title: str, rows: Sequence[tuple[str, str]]) -> Sheet:
    return Sheet(tr("About"), [tr("Project"), title], [*rows, ("", local(REVIEW))], is_list=False)


def workbook_sheets(run: Run, title: str) -> list[Sheet]:
    result, topics = run.result, run.topics
    members = sorted(result.members, key=worst_first)
    head = [tr("Member"), tr("Type"), tr("Code"), tr("Verdict"), tr("Utilisation"), tr("Topics left out")]
    head += [tr("Warnings"), tr("Assumptions and overridden values")]
    rows: list[list[Cell]] = [
        [
            *(m.id, notation.term(m.type), m.code, local(VERDICTS[m.status]), m.utilisation),
            *("; ".join(map(local, own)) for own in ([topics[t] for t in m.left_out], m.warnings, m.assumptions)),
        ]
        for m in members
    ]
    about = [(tr("Verdict"), local(VERDICTS[result.status])), *summary.origin_rows(run.origin)]
    about += [(tr("Warnings"), warning) for warning in project_warnings(result)]
    by_member = Sheet(tr("Members"), head, rows, [member.status for member in members])
    places = [_place_sheet(result, topics)] if result.by else []
    return [*places, check_sheet(members, topics), by_member, about_sheet(title, about)]
