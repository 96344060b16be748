"""One member's chapter: its verdicts, its inputs, what its checks share, and each check with its working."""

from collections.abc import Iterator, Mapping, Sequence

from checker.i18n import local, tr
from checker.inputs import notation
from checker.inputs.fields import Field
from checker.jobs.check.plan import Task
from checker.jobs.results import MemberResult, worst_first
from checker.report.content.beams import beam_reactions, beam_results
from checker.report.content.elements import element_blocks
from checker.report.content.given import force_blocks, other_input_blocks, written_blocks, written_names
from checker.report.content.selection import CheckPlan, StepSelection
from checker.report.content.summary import verdict
from checker.report.content.working import EquationWriter
from checker.report.document import Block, Heading, Link, Paragraph, Part, Rich, Span, Strong, Table, TableRow
from checker.report.figures import Figure
from checker.report.wording import applicable, case, clause_and_place, marked_title, ratio
from checker.rules.verdicts.result import CheckResult


def _basis(check: CheckResult) -> str:
    return {
        "text": tr("confirmed against the code's text"),
        "example": tr("confirmed by a published example"),
        "secondary": tr("confirmed against a secondary source"),
        "unconfirmed": tr("not confirmed against any source"),
    }.get(check.basis or "", "")


def checks_to_print(checks: Sequence[CheckResult]) -> list[CheckResult]:
    """The checks whose working is printed: all but a rule's further passes that have no load or repeat another."""
    kept: dict[str, list[CheckResult]] = {}
    for check in sorted(checks, key=worst_first):
        others = kept.setdefault(check.rule, [])
        repeats = any((other.demand, other.capacity) == (check.demand, check.capacity) for other in others)
        if check.status != "pass" or not others or not (repeats or check.utilisation == 0):
            others.append(check)
    return [check for check in checks if any(check is own for own in kept[check.rule])]


def _verdict_table(checks: Sequence[CheckResult], worked: Sequence[CheckResult], prefix: str) -> Table:
    numbers, rows = {id(check): str(number) for number, check in enumerate(worked, 1)}, []
    for check in sorted(checks, key=worst_first):
        number, name = numbers.get(id(check), ""), marked_title(check)
        cells: list[Rich] = [
            number,
            [Link(name, f"{prefix}-{number}")] if number else name,
            check.clause or "",
            case(check),
            ratio(check),
        ]
        rows.append(TableRow([*cells, [verdict(check.status)]], check.status))
    head = [tr("No."), tr("Check"), tr("Clause"), tr("Case"), tr("Util."), tr("Verdict")]
    return Table(head, rows, [5, 32, 17, 22, 7, 17], [4])


def _remarks(member: MemberResult) -> Iterator[Block]:
    unused = [tr("Inputs that this code does not read: {inputs}", inputs=", ".join(member.unused))]
    groups = {
        tr("Assumptions and overridden values"): list(map(local, member.assumptions)),
        tr("Warnings"): [*map(local, member.warnings), *unused * bool(member.unused)],
    }
    for name, remarks in groups.items():
        if remarks:
            yield Paragraph(name, "label")
            yield from (Paragraph(remark, "item") for remark in remarks)


def _places(member: MemberResult) -> Iterator[Block]:
    if len(member.places) > 1:
        found: list[Span] = [tr("Each check is shown where it governs. By bar or node:")]
        for own in member.places:
            found += [f" {local(own.name)} {ratio(own)} ", verdict(own.status), ";"]
        yield Paragraph(found[:-1], "note")


def _check(
    number: int, check: CheckResult, plan: CheckPlan, working: EquationWriter, figures: Sequence[Figure]
) -> Iterator[Block]:
    yield Heading(2, f"{number}. {check.title}", f"{working.prefix}-{number}")
    about = clause_and_place(check)
    about += [tr("rule {rule}, {basis}", rule=check.rule, basis=_basis(check))] if check.basis else []
    if about:
        yield Paragraph("; ".join(about), "note")
    if check.derivation:
        yield from working.earlier(plan.earlier)
        yield from working.steps(plan.main)
        yield from working.conditions(check.derivation)
    used: list[Span] = [tr("Utilisation") + " ", Strong(ratio(check)), ".  "] * (check.utilisation is not None)
    yield Paragraph([*used, verdict(check.status), f": {check.reason}" if check.reason else ""], "outcome")
    yield from (f.picture() for f in figures if (f.rule, f.section) == (check.rule, check.section))
    if plan.supporting:
        yield Paragraph(tr("Quantities that this check rests on"), "label")
        yield from working.steps(plan.supporting)


def member_blocks(
    member: MemberResult, tasks: Sequence[Task], fields: Mapping[str, Field], prefix: str, figures: Sequence[Figure]
) -> Iterator[Block]:
    """A member's chapter. `prefix` starts each of its anchors, and is the anchor of its heading."""
    listed = applicable(member)
    checks = checks_to_print(listed)
    selection = StepSelection(checks)
    working = EquationWriter(selection, prefix)
    lead: list[Span] = [f"{notation.term(member.type).capitalize()}, {member.code}.  ", verdict(member.status)]
    yield Paragraph([*lead, *[f"  {ratio(member)}"] * (member.utilisation is not None)], "outcome")
    if checks:
        yield _verdict_table(listed, checks, prefix)
    if len(checks) < len(listed):
        yield Paragraph(
            tr(
                "Checks without a number pass with no load, or read the same as in another section. "
                "Their working is left out."
            ),
            "note",
        )
    if any(check.basis == "unconfirmed" for check in checks):
        yield Paragraph("* " + tr("not confirmed against any source"), "note")
    yield from _places(member) if tasks[0].structure else ()
    yield from element_blocks(member, figures)
    if results := list(beam_results(member)):
        yield Heading(2, tr("Along the beam"), f"{prefix}-along")
        yield from (figure.picture() for figure in figures if figure.is_along)
        yield from results
        yield from beam_reactions(member.beams[0]) if tasks[0].member.beam.structure else ()
    yield Heading(2, tr("Inputs and assumptions"), f"{prefix}-inputs")
    yield from written_blocks(tasks, fields)
    yield from (
        figure.picture() for figure in figures if figure.rule is None and not (figure.is_map or figure.is_along)
    )
    yield from force_blocks(tasks, member, fields)
    yield from _remarks(member)
    yield from other_input_blocks(selection.inputs, written_names(tasks, fields))
    if selection.shared:
        yield Heading(2, "0. " + tr("Quantities that several checks share"))
        yield from working.steps(selection.shared)
    for number, (check, plan) in enumerate(zip(checks, selection.plans, strict=True), 1):
        yield Part(check.status, list(_check(number, check, plan, working, figures)))
