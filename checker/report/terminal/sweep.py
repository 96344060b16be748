"""A sweep in a terminal: for each member and topic, a table of the codes' verdicts against the input."""

from rich.console import Console

from checker.i18n import local, tr
from checker.jobs.compare.sweep import Sweep
from checker.report.comparison_wording import amount
from checker.report.terminal.comparison import verdict_cell
from checker.report.terminal.grids import headings, print_grid
from checker.report.terminal.lines import inert_text, print_indented, print_title, print_warnings
from checker.report.wording import REVIEW, column_title


def print_sweep(console: Console, sweep: Sweep) -> None:
    print_title(console, sweep.title)
    names = headings(console, sweep.codes)
    for member in sweep.members:
        for topic in (topic for topic in member.topics if not topic.constant):
            console.print(inert_text(f"{member.id}: {topic.title}", "bold"))
            pairs = zip(sweep.values, topic.results, strict=True)
            rows = [[inert_text(amount([value], sweep.unit, 6)), *map(verdict_cell, row)] for value, row in pairs]
            print_grid(console, [column_title(sweep.key, sweep.unit), *names], rows)
            console.print()
        if constant := [topic for topic in member.topics if topic.constant]:
            console.print(inert_text(tr("{member}: the same at every value", member=member.id), "bold"))
            print_grid(
                console, ["", *names], [[inert_text(t.title), *map(verdict_cell, t.results[0])] for t in constant]
            )
            console.print()
        reasons = (
            f"{topic.title}: {result.reason} [{name}]"
            for topic in member.topics
            for row in topic.results
            for name, result in zip(names, row, strict=True)
            if result.reason and not result.lacking
        )
        for reason in dict.fromkeys(reasons):
            print_indented(console, reason, 2, "yellow", tr("Not checked") + ": ")
        print_warnings(console, member.warnings, 2)
    for note in sweep.notes:
        print_indented(console, note, 0)
    print_indented(console, local(REVIEW), 0, "dim")
