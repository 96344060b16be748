"""The report of `checker check`, in the detail that is asked for."""

from functools import cache

from checker.i18n import language, tr
from checker.jobs.check.reporting import Run
from checker.report.content import summary
from checker.report.content.calculation import filters, full_blocks
from checker.report.content.spreadsheet import workbook_sheets
from checker.report.document import Document
from checker.report.sheet.report import sheet_blocks, summary_blocks
from checker.report.writers.data import check_data


def calculation_report(run: Run, *, brief: bool = False, figures: bool = True, detail: str = "sheet") -> Document:
    """The report of a run. `brief` leaves the steps out of its JSON, and `detail` is summary, sheet or full."""
    blocks = {"summary": summary_blocks(run), "sheet": sheet_blocks(run, figures), "full": full_blocks(run, figures)}
    title = run.result.title or tr("Calculation report")
    return Document(
        title=title,
        language=language(),
        footer=summary.program(run.origin),
        blocks=cache(lambda: list(blocks[detail])),
        sheets=cache(lambda: workbook_sheets(run, title)),
        data=lambda: check_data(run.result, brief=brief),
        filters=filters(),
        is_sheet=detail != "full",
        title_block=run.job.project.title_block,
    )
