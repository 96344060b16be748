"""`checker.section_curves` and its result."""

from collections.abc import Mapping, Sequence

from checker.api.outcome import Row, counted
from checker.api.request import ProjectSource, Request, Tables, api_call
from checker.api.studies import Study, as_rows
from checker.jobs.check.job import Names, Paths, as_names
from checker.jobs.section.job import study_section
from checker.jobs.section.results import SectionResult
from checker.report.section import section_picture, section_sheet
from checker.report.studies import file_content


class SectionCurves(Study, SectionResult):
    """A section's properties, its curves of resistance, and the strains of one case. It holds no verdict."""

    __slots__ = ()

    def rows(self) -> list[Row]:
        """A row for each point of each curve, and then for each case."""
        return as_rows(section_sheet(self))

    def _headline(self) -> str:
        curves = counted(sum(len(study.curves) for study in self.codes), "curve")
        return f"{self.member}: {curves} under {', '.join(study.code for study in self.codes)}"

    def _shown_rows(self) -> list[Row]:
        return [{"code": study.code, **vars(point)} for study in self.codes for point in study.cases]


def section_curves(
    project: ProjectSource,
    codes: Names = (),
    *,
    member: str | None = None,
    section: str | None = None,
    case: str | None = None,
    rules: Paths = (),
    forces: Tables = (),
    lang: str | None = None,
) -> SectionCurves:
    """Study one member's section under each code, or under its own. `section` and `case` are by default the worst.

    The other arguments are those of `check`. Raises InputError for bad input.
    """
    with api_call(project, lang, "member"):
        request = Request(project, (), () if member is None else [member], rules, forces)
        return run_section(request, as_names(codes), section, case)


def run_section(
    request: Request, codes: Sequence[str], section: str | None, case: str | None, figures: Sequence[str] = ()
) -> SectionCurves:
    """`figures` names the only ones to draw."""
    found = study_section(request.job, codes, section=section, case=case)
    picture = section_picture(found, figures)

    def write(suffixes: Sequence[str]) -> Mapping[str, bytes]:
        return {s: file_content(s, found.to_dict(), section_sheet(found), lambda: picture) for s in suffixes}

    return SectionCurves._of(found, write, request.files)
