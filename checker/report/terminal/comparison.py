"""A comparison of codes in a terminal: flipped verdicts first, then each member side by side, with the causes."""

from collections.abc import Iterator, Sequence
from itertools import filterfalse

from rich.console import Console
from rich.text import Text

from checker.i18n import local, tr
from checker.inputs.notation import term
from checker.jobs.compare.results import Comparison, MeasureComparison, MeasureResult, MemberComparison, TopicResult
from checker.report import comparison_wording as words
from checker.report.comparison_totals import totals
from checker.report.comparison_wording import flipped_first, method_note, quantity_row, verdict
from checker.report.terminal.check import LARGE_RUN, WORST_SHOWN
from checker.report.terminal.grids import headings, print_grid
from checker.report.terminal.lines import inert_text, print_indented, print_title, print_warnings, verdict_text
from checker.report.wording import REVIEW, project_warnings


def print_comparison(console: Console, comparison: Comparison, *, brief: bool = False) -> None:
    """`brief` leaves out the clauses, the corresponding quantities and the assumptions."""
    print_title(console, comparison.title)
    names, members = headings(console, comparison.codes), flipped_first(comparison.members)
    flips = [(member, topic) for member in members for topic in member.topics if topic.flipped]
    if flips:
        rows = [
            [inert_text(f"{member.id}: {topic.title}"), *map(verdict_cell, topic.results)] for member, topic in flips
        ]
        print_grid(console, [tr("Flipped verdicts"), *names], rows, 0)
        console.print()
    else:
        print_indented(console, tr("No topic passes under one code and fails under another."), 0)
    for sentence in words.member_sentences(members)[:LARGE_RUN]:
        print_indented(console, sentence, 0)
    console.print()
    shown = members[:WORST_SHOWN] if len(members) > LARGE_RUN else members
    for member in shown:
        _print_member(console, comparison, member, names, brief)
        console.print()
    if len(shown) < len(members):
        hint = tr(
            "Above are {count} of {total} members; see any other with --member ID.",
            count=len(shown),
            total=len(members),
        )
        print_indented(console, hint, 0)
    for table in totals(comparison, LARGE_RUN):
        print_grid(console, [table.title, *names], table.rows, 0)
        if table.note:
            print_indented(console, table.note, 0, "dim")
        console.print()
    if comparison.method:
        print_indented(console, method_note(comparison), 0, "dim")
    print_warnings(console, dict.fromkeys(text for result in comparison.results for text in project_warnings(result)))
    for code, status in zip(comparison.codes, words.statuses(comparison), strict=True):
        console.print(verdict_text(status) + inert_text(f"  {code}"))
    print_indented(console, local(REVIEW), 0, "dim")


def verdict_cell(result: TopicResult | MeasureResult) -> Text:
    return inert_text(verdict(result), str(verdict_text(result.status).style))


def _measure_rows(
    measure: MeasureComparison, order: Sequence[str], indent: str, brief: bool
) -> Iterator[Sequence[str | Text]]:
    if any(sides := list(map(words.both_sides, measure.results))):
        yield [indent + tr("demand / capacity"), *sides]
    for name, *cells in () if brief else words.citation_rows(measure):
        yield [inert_text(cell or "-", "dim") for cell in (indent + name, *cells)]
    for title, parts in words.cause_rows(measure, order):
        yield [indent + title, *("" if part is None else words.signed(part) for part in parts)]


def _print_member(
    console: Console, comparison: Comparison, member: MemberComparison, names: Sequence[str], brief: bool
) -> None:
    rows: list[Sequence[str | Text]] = [[tr("Whole member"), *map(verdict_cell, member.results)]]
    for topic in member.topics:
        rows += [[""] * (len(names) + 1)] * (not brief)
        rows.append([topic.title + f" ({tr('flips')})" * topic.flipped, *map(verdict_cell, topic.results)])
        for measure in filterfalse(words.is_minor, topic.measures):
            if not (is_whole := words.stands_for(topic, measure) and measure.paired):
                rows.append([f"  {measure.title}", *map(verdict_cell, measure.results)])
            rows += _measure_rows(measure, comparison.order, "  " if is_whole else "    ", brief)
    if member.quantities and not brief:
        rows.append([""] * (len(names) + 1))
        rows.append([inert_text(tr("Design values"), "bold"), *[""] * len(names)])
        rows += map(quantity_row, member.quantities)
    console.print(inert_text(member.id, "bold") + inert_text(f"  {term(member.type)}"))
    print_grid(console, ["", *names], rows)
    console.print()
    for column, name in enumerate(names):
        if not brief and (lone := words.lone_checks(member, column)):
            print_indented(console, tr("Only under {code}, and passing", code=name) + f": {lone}", 2, "dim")
    _print_notes(console, comparison, member, names, brief)


def _print_notes(
    console: Console, comparison: Comparison, member: MemberComparison, names: Sequence[str], brief: bool
) -> None:
    """A note that several codes share is printed once."""
    print_indented(console, " ".join(member.notes), 2)
    notes: dict[tuple[str, str], list[str]] = {}
    left_out: dict[str, None] = {}
    for place, (name, result) in enumerate(zip(names, comparison.results, strict=True)):
        own = next(found for found in result.members if found.id == member.id)
        found = [
            (tr("Not checked"), f"{t.title}: {t.results[place].reason}")
            for t in member.topics
            if t.results[place].reason
        ]
        found += [(tr("Warning"), text) for text in own.warnings]
        found += [(tr("Unused"), ", ".join(own.unused))] * bool(own.unused and not brief)
        left_out |= dict.fromkeys(own.left_out)
        found += [(tr("Assumed"), text) for text in own.assumptions if not brief]
        for note in found:
            notes.setdefault(note, []).append(name)
    if left_out:
        notes[tr("Left out"), ", ".join(map(term, left_out))] = list(names)
    kinds = [tr("Not checked"), tr("Warning"), tr("Left out"), tr("Unused"), tr("Assumed")]
    for (kind, text), where in sorted(notes.items(), key=lambda entry: kinds.index(entry[0][0])):
        under = "" if len(where) == len(names) else f" [{', '.join(where)}]"
        print_indented(console, text + under, 2, "yellow" if kind in kinds[:2] else "dim", f"{kind}: ")
