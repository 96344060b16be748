"""The reactions of a structure, or of a beam with spans, in a terminal."""

from rich.console import Console
from rich.padding import Padding
from rich.table import Table

from checker.i18n import tr
from checker.jobs.results import MemberResult, Result
from checker.jobs.structure_results import StructureResult
from checker.report.structure import beam_caption, beam_reaction_table, has_own_spans, reaction_table, structure_caption
from checker.report.terminal.lines import inert_text, print_indented


def print_beam_reactions(console: Console, member: MemberResult, result: Result) -> None:
    if has_own_spans(member, result):
        _print_table(console, beam_caption(), beam_reaction_table(member.beams[0]))


def print_reactions(console: Console, structure: StructureResult) -> None:
    console.print(
        inert_text(tr("Structure"), "bold")
        + inert_text(tr("  {count} nodes, {other} bars", count=len(structure.nodes), other=len(structure.bars)))
    )
    _print_table(console, structure_caption(), reaction_table(structure))
    console.print()


def _print_table(console: Console, title: str, rows: list[list[str]]) -> None:
    """In as many parts as the width takes, each with the first column, so that no figure is broken."""
    print_indented(console, title, 2, "dim")
    widths = [max(map(len, column)) + 2 for column in zip(*rows, strict=True)]
    parts: list[list[int]] = []
    for column in range(1, len(widths)):
        if not parts or sum(widths[own] for own in (*parts[-1], column)) > console.width:
            parts.append([0])
        parts[-1].append(column)
    for part in parts:
        table = Table(box=None, header_style="dim", pad_edge=False)
        for column in part:
            table.add_column(inert_text(rows[0][column]), justify="right" if column else "left", overflow="fold")
        for row in rows[1:]:
            table.add_row(*(inert_text(row[column]) for column in part))
        console.print(Padding(table, (0, 0, 0, 2), expand=False))
