"""A design in a terminal: each member's steel or what blocks it, and with several codes the steel that each needs."""

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from checker.i18n import decimal, local, tr
from checker.inputs.notation import term
from checker.jobs.design.results import Design, Designs, MemberDesign
from checker.report.steel import (
    design_notes,
    diameter_tally,
    element_tally,
    schedule_cells,
    schedule_head,
    steel_amount,
    steel_text,
)
from checker.report.terminal.grids import headings, print_grid
from checker.report.terminal.lines import inert_text, print_indented, print_title, print_warnings, verdict_text
from checker.report.wording import REVIEW


def print_designs(console: Console, found: Designs, written: str | None, spec: str | None) -> None:
    """`written` names the new file, and `spec` the code that the command line gave for it."""
    print_title(console, found.title)
    for design in found.designs:
        if len(found.designs) > 1:
            console.print(inert_text(design.code or "", "bold underline"))
        for member in design.members:
            if member.has_auto or member.status in ("fail", "not-checked"):
                _print_member(console, member)
        print_warnings(console, design.warnings)
    _print_masses(console, found.designs)
    first = found.designs[0]
    if written is None:
        outcome = tr("No file is written; name one with --output") if first.content else tr("No file is written")
    elif spec:
        outcome = tr("Written to {file}; check it with --code {code}", file=written, code=spec)
    else:
        outcome = tr("Written to {file}", file=written)
    console.print(verdict_text(found.status) + inert_text(f"  {outcome}"))
    if written and (left := [member.id for member in first.members if member.has_auto and member.status != "pass"]):
        print_indented(console, tr("These keep their auto: {members}", members=", ".join(left)), 0, "yellow")
    console.print(Text(local(REVIEW), "dim"))


def _print_member(console: Console, member: MemberDesign) -> None:
    masses = [steel_amount(mass, unit) for mass, unit in ((member.mass_per_metre, "kg/m"), (member.mass, "kg")) if mass]
    about = inert_text(f"  {term(member.type)}, {member.code}  ")
    console.print(
        inert_text(member.id, "bold") + about + verdict_text(member.status) + "".join(f"  {m}" for m in masses)
    )
    if not member.has_auto:
        print_indented(console, tr("It has no auto, and is checked as it stands"), 2)
    if member.schedule:
        _print_schedule(console, member)
    elif member.status == "pass":
        for steel in member.steel:
            print_indented(console, steel_text(steel), 2)
    elif member.steel:
        print_indented(console, "; ".join(map(steel_text, member.steel)), 2, lead=tr("Nothing passes. Closest: "))
    if member.elements:
        print_indented(console, element_tally(member), 2)
    for lead, text in design_notes(member):
        print_indented(console, text, 2, lead=lead)
    print_warnings(console, map(local, member.warnings), 2)
    if member.left_out:
        print_indented(console, ", ".join(map(term, member.left_out)), 2, "dim", tr("Left out: "))
    console.print()


def _print_schedule(console: Console, member: MemberDesign) -> None:
    table = Table(box=None, pad_edge=False, padding=(0, 1), collapse_padding=True)
    for column, title in enumerate(schedule_head()):
        table.add_column(inert_text(title), justify="left" if column < 2 else "right", overflow="fold")
    for row in member.schedule:
        table.add_row(*map(inert_text, schedule_cells(row)))
    console.print(Padding(table, (0, 0, 0, 2), expand=False))
    print_indented(console, diameter_tally(member), 2)


def _mass_cell(member: MemberDesign) -> str | Text:
    if member.mass is not None:
        return steel_amount(member.mass, "kg")
    return verdict_text(member.status) if member.mass_per_metre is None else steel_amount(member.mass_per_metre, "kg/m")


def _print_masses(console: Console, designs: tuple[Design, ...]) -> None:
    first = designs[0]
    if len(designs) > 1:
        names = headings(console, [design.code or "" for design in designs])
        rows = [[own[0].id, *map(_mass_cell, own)] for own in zip(*(design.members for design in designs), strict=True)]
        if any(design.mass for design in designs):
            rows.append(
                [tr("All members"), *(steel_amount(design.mass, "kg") if design.mass else "-" for design in designs)]
            )
        if first.mass:
            changes = (decimal(f"{100 * (d.mass / first.mass - 1):+.1f} %") if d.mass else "-" for d in designs[1:])
            rows.append(["", "", *changes])
        print_grid(console, [tr("Mass of steel"), *names], rows, indent=0)
    elif first.mass:
        console.print(inert_text(tr("Steel in all members: {mass}", mass=steel_amount(first.mass, "kg"))))
    unweighed = [member.id for member in first.members if member.mass is None and member.mass_per_metre]
    if unweighed and any(design.mass for design in designs):
        print_indented(console, tr("The total lacks those with no length: {members}", members=", ".join(unweighed)), 0)
    if len(designs) > 1:
        console.print()
