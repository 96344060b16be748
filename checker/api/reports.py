"""The results whose files are reports."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from checker.api.outcome import Outcome, Target, Writer
from checker.inputs.document import Node
from checker.inputs.fields import read_label
from checker.inputs.labels import Choices
from checker.report.output import WRITERS, read_template, report_contents

if TYPE_CHECKING:
    from checker.report.document import Document

Detail = Literal["summary", "sheet", "full"]


class Reported(Outcome):
    __slots__ = ()
    SUFFIXES = tuple(WRITERS)

    def save(self, *paths: Target, detail: Detail = "sheet", template: Target | None = None) -> None:
        """Write reports: .pdf, .docx, .html, .xlsx, .csv or .json. `template` is a Word file whose styles they take."""
        self._save(paths, *([Path(template)] if template else []), detail=detail, template=template)

    def to_bytes(self, format: str, *, detail: Detail = "sheet", template: Target | None = None) -> bytes:
        """The content of a report, such as that of `"pdf"`, with no file written."""
        return self._to_bytes(format, detail=detail, template=template)


def report_writer(make: Callable[[str], "Document"]) -> Writer:
    """`make` builds the document in one detail."""

    def write(suffixes: Sequence[str], detail: str, template: Target | None) -> Mapping[str, bytes]:
        detail = read_label(Node(str(detail), "detail"), Choices(get_args(Detail)))
        office = read_template(Path(template), suffixes, "template") if template else None
        document = make(detail)
        document.template = office
        return report_contents(document, suffixes)

    return write
