"""`checker specimen` in a terminal: the tests' results beside the codes' values."""

from rich.console import Console

from checker.i18n import tr
from checker.jobs.specimen.job import SpecimenResult
from checker.report.terminal.grids import print_table
from checker.report.terminal.lines import print_line


def print_specimens(console: Console, result: SpecimenResult) -> None:
    print_line(console, result.file, "bold")
    columns = [(tr("Specimen"), None), ("A", "mm2"), (tr("Failure"), "kN"), (tr("Strength"), "MPa")]
    columns += [(tr("Modulus"), "MPa"), (tr("Gauges ± %"), "")]
    rows: list[tuple[str | float | None, ...]] = [
        (s.name, s.area, s.failure_load, s.strength, s.modulus, None if s.scatter is None else round(100 * s.scatter))
        for s in result.specimens
    ]
    rows += [(tr("mean"), "", "", result.strength, result.modulus, "")] * (len(rows) > 1)
    print_table(console, tr("Strength, and the secant modulus at 30 % of the failure load"), columns, rows)
    print_table(
        console,
        tr("The codes' values"),
        [(tr("Code"), None), (tr("Class"), None), (tr("Modulus"), "MPa"), (tr("Limit strain, ‰"), "")],
        ((code.code, code.concrete, code.modulus, 1e3 * code.strains[-1]) for code in result.codes),
    )
    console.print()
    for warning in [f"{s.name}: {text}" for s in result.specimens for text in s.warnings] + result.warnings:
        print_line(console, tr("Warning: {text}", text=warning), "yellow")
