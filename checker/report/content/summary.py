"""The first page: what was run, the verdicts, and what they do not cover."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from importlib.metadata import version

from checker.i18n import local, tr
from checker.inputs import notation
from checker.jobs.check.reporting import Origin
from checker.jobs.results import MemberResult, Result, worst_first
from checker.report.document import Block, Heading, Link, Paragraph, Rich, Strong, Table, TableRow, Verdict
from checker.report.maths.typeset import label_text
from checker.report.wording import (
    REVIEW,
    VERDICTS,
    applicable,
    case,
    left_out,
    not_covered,
    not_passed_counts,
    project_warnings,
    ratio,
)
from checker.rules.tracing.assumptions import overrides
from checker.rules.verdicts.table import STATUSES, Status

MOST_LISTED = 200
_MOST_NAMED = 8
_MOST_REMARKS = 12


def verdict(status: Status) -> Verdict:
    return Verdict(local(VERDICTS[status]), status)


def program(origin: Origin) -> str:
    """One line that names the program and the hashes of its inputs and rules."""
    words = tr("inputs {inputs}, rules {rules}", inputs=origin.inputs_hash, rules=origin.rules_hash)
    return f"{program_name()}; {words}"


def program_name() -> str:
    return f"checker {version('design-code-checker')}"


def origin_rows(origin: Origin) -> list[tuple[str, str]]:
    rows = [(tr("Input files"), ", ".join(origin.files))]
    for code in origin.codes:
        editions = ", ".join(map(label_text, code.editions))
        edition = f"; {tr('edition {edition}', edition=editions)}" * bool(editions)
        rows.append((tr("Code {id}", id=code.id), local(code.title) + edition))
    rows += [(tr("Options"), origin.options)] * bool(origin.options)
    return [*rows, (tr("Program and hashes"), program(origin))]


def title_block(origin: Origin) -> Table:
    rows = [*origin_rows(origin), (tr("Reviewed by, date"), "")]
    return Table((), [TableRow([[Strong(name)], value]) for name, value in rows], [22, 78])


def by_remark(members: Iterable[MemberResult], remarks: Callable[[MemberResult], Iterable[str]]) -> list[str]:
    """Each remark once, with the members that it is about."""
    owners: dict[str, dict[str, None]] = {}
    for member in members:
        for remark in remarks(member):
            owners.setdefault(remark, {})[member.id] = None

    def named(ids: list[str]) -> str:
        more = tr(" and {count} more", count=len(ids) - _MOST_NAMED) * (len(ids) > _MOST_NAMED)
        return ", ".join(ids[:_MOST_NAMED]) + more

    return [f"{remark} [{named(list(ids))}]" for remark, ids in owners.items()]


def caveats(result: Result, topics: Mapping[str, str]) -> Iterator[Block]:
    def unchecked(member: MemberResult) -> Iterator[str]:
        return (f"{c.title}: {c.reason}" for c in member.checks if c.status == "not-checked")

    def unconfirmed(member: MemberResult) -> Iterator[str]:
        return (check.title for check in applicable(member) if check.basis == "unconfirmed")

    members = result.members
    groups = {
        tr("Not checked"): by_remark(members, unchecked),
        tr("Topics left out at the user's request"): by_remark(members, lambda own: left_out(own, topics)),
        tr("Rules not confirmed against the code's text or any other source"): by_remark(members, unconfirmed),
        tr("Warnings"): project_warnings(result) + by_remark(members, lambda member: map(local, member.warnings)),
    }
    if not any(groups.values()):
        yield Paragraph(tr("No check was left undecided, no topic was left out, and no unconfirmed rule was used."))
        secondary = tr("Some rules were confirmed only against secondary sources, not against the code's own text")
        if remarks := by_remark(members, lambda own: [secondary for c in applicable(own) if c.basis == "secondary"]):
            yield Paragraph(remarks[0] + ".")
    groups[tr("Values given in place of the code's")] = by_remark(members, lambda own: overrides(own.assumptions))
    for name, remarks in groups.items():
        if remarks:
            yield Paragraph(name, "label")
            yield from (Paragraph(remark, "item") for remark in remarks[:_MOST_REMARKS])
        if len(remarks) > _MOST_REMARKS:
            rest = tr("and {count} more: see each member, or the spreadsheet", count=len(remarks) - _MOST_REMARKS)
            yield Paragraph(rest, "item")
    for code, entries in not_covered(result).items():
        yield Paragraph(tr("Not covered by {code}, and may concern these members", code=code), "label")
        yield Paragraph("; ".join(" ".join(filter(None, (e.clause, e.text))) for e in entries) + ".", "note")


def outcome(result: Result) -> Iterator[Block]:
    counts = Counter(member.status for member in result.members)
    parts = "; ".join(f"{local(VERDICTS[s]).lower()}: {counts[s]}" for s in reversed(STATUSES) if counts[s])
    total = tr("Members: {count}", count=len(result.members))
    yield Paragraph([Strong(tr("Verdict: ")), verdict(result.status), f".  {total} ({parts})."], "outcome")
    yield Paragraph(local(REVIEW), "note")


def shortened(shown: int, total: int, listed: int) -> Paragraph:
    words = tr(
        "This report holds the working of the worst {shown} of {total} members, and lists the worst {listed}. "
        "A spreadsheet (--output FILE.xlsx) holds every check; --member ID gives the working of any other.",
        shown=shown,
        total=total,
        listed=listed,
    )
    return Paragraph(words, "outcome")


def member_table(members: Sequence[MemberResult], anchors: Mapping[str, str]) -> Iterator[Block]:
    """`members` come worst first, and `anchors` holds those whose working follows."""
    rows = []
    for member in members[:MOST_LISTED]:
        worst = min(applicable(member), key=worst_first, default=None)
        name: Rich = [Link(member.id, anchors[member.id])] if member.id in anchors else member.id
        cells = [name, notation.term(member.type), member.code, *((worst.title, case(worst)) if worst else ("", ""))]
        rows.append(TableRow([*cells, ratio(member), [verdict(member.status)]], member.status))
    head = [tr("Member"), tr("Type"), tr("Code"), tr("Worst check"), tr("Case"), tr("Util."), tr("Verdict")]
    yield Heading(1, tr("Summary, worst first"), "summary")
    if len(anchors) < len(members):
        yield shortened(len(anchors), len(members), len(rows))
        yield from tally(members)
    names = ([member.id, notation.term(member.type), member.code] for member in members[:MOST_LISTED])
    fitted = [_share(column) for column in zip(head, *names, strict=False)]
    rest = 76 - sum(fitted)
    for_case = min(max(3 + max(len(row.cells[4]) for row in rows), 11), 0.45 * rest)
    yield Table(head, rows, [*fitted, rest - for_case, for_case, 7, 17], [5])


def _share(texts: Iterable[str]) -> float:
    """The percent of the page's width that the longest word needs, within reason."""
    return min(3 + max(len(word) for text in texts for word in text.split()), 18)


def tally(members: Sequence[MemberResult]) -> Iterator[Block]:
    counts = not_passed_counts(members, lambda check: check.title)
    if rows := [TableRow([title, str(count), [verdict(status)]], status) for status, title, count in counts]:
        yield Paragraph(tr("Checks that do not pass"), "label")
        yield Table([tr("Check"), tr("Members"), tr("Verdict")], rows, [68, 15, 17], [1])
        yield Paragraph(tr("Members"), "label")
