"""`checker explain` in a terminal: every assumption, and the working of every check."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from rich.console import Console
from rich.text import Text

from checker.i18n import tr
from checker.inputs import notation
from checker.inputs.notation import term
from checker.jobs.results import Result
from checker.report.terminal.check_table import in_reading_order
from checker.report.terminal.lines import inert_text, print_indented, verdict_text
from checker.report.terminal.members import print_bars, print_heading, print_member_notes
from checker.report.terminal.project_notes import print_all_not_covered, print_project_warnings, print_total
from checker.report.terminal.step_tables import StepTable, step_tables
from checker.report.wording import applicable, comparison, place, ratio
from checker.rules.tracing.assumptions import wording
from checker.rules.tracing.cells import show_value
from checker.rules.working.steps import Step

_GIVEN = ("input", "default", "setting", "variable", "given")


def print_working(console: Console, result: Result, rules: Collection[str] = ()) -> None:
    """The working of some `rules`, or of all that apply. A member's heading always sums up all of its checks."""
    for member in result.members:
        print_heading(console, member)
        print_bars(console, member)
        print_member_notes(console, member, brief=False)
        for assumption in dict.fromkeys(map(wording, member.assumptions)):
            print_indented(console, assumption, 2, "dim", tr("Assumed: "))
        for check in in_reading_order(own for own in applicable(member) if not rules or own.rule in rules):
            console.print()
            console.print(inert_text(f"{check.rule}: {check.title}", "bold"))
            about = [
                check.clause,
                check.basis and tr("basis: {basis}", basis=term(check.basis)),
                place(check) and tr("governs in {place}", place=place(check)),
            ]
            print_indented(console, "; ".join(filter(None, about)), 2, "dim")
            _print_steps(console, check.steps)
            used = f"  {ratio(check)}" * (check.utilisation is not None)
            print_indented(console, check.reason or comparison(check), 2)
            console.print(Text("  ") + verdict_text(check.status) + used)
        console.print()
    print_project_warnings(console, result)
    print_all_not_covered(console, result)
    print_total(console, result)


def _print_steps(console: Console, steps: Sequence[Step]) -> None:
    tables = step_tables(steps)
    tabled = {id(step) for table in tables for step in table.steps}
    for step in sorted(steps, key=lambda step: step.kind not in _GIVEN or step.formula is not None):
        source = {
            "default": tr("by default"),
            "given": tr("given in place of the code's value"),
            "setting": tr("setting"),
        }
        remarks = [
            step.text,
            step.context and tr("for {context}", context=step.context),
            source.get(step.kind),
            step.clause,
        ]
        remark = "; ".join(filter(None, remarks))
        value = show_value(step.value, step.unit).replace("?", tr("unknown"))
        if id(step) in tabled:
            value, step = tr("see the table of {value}", value=term(step.over or "")), replace(step, numbers=None)
        if step.formula is None:
            print_indented(console, value + (f"   ({remark})" if remark else ""), 2, lead=f"{step.name} = ")
            continue
        if remark:
            print_indented(console, remark, 2, "dim", "# ")
        is_object = step.value in (step.name, "diagram", "section")
        bare = [notation.formula(text) for text in (f"{step.value}", f"{step.value} {step.unit}")]
        numbers = None if step.numbers in bare else step.numbers
        lines = dict.fromkeys(filter(None, (step.formula, numbers, None if is_object else value)))
        whole = " = ".join(lines)
        for number, line in enumerate([whole] if len(whole) + len(step.name) + 5 <= console.width else lines):
            print_indented(console, line, 2, lead=f"{' ' * len(step.name) if number else step.name} = ")
        if step.condition:
            print_indented(console, step.condition, 5 + len(step.name), "dim")
    for table in tables:
        _print_step_table(console, table)


def _print_step_table(console: Console, table: StepTable) -> None:
    for columns in table.parts(console.width - 4):
        console.print()
        print_indented(console, tr("Table of {over}", over=term(table.over)), 2, "dim", "# ")
        for cells in zip(*columns, strict=True):
            console.print(inert_text("    " + "  ".join(cells).rstrip()))
    console.print()
