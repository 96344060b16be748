"""`checker.design` and its result."""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from typing import Any, Literal

from checker.api.outcome import Row, counted, flat
from checker.api.request import Progress, ProjectSource, Request, Tables, api_call
from checker.api.studies import Study
from checker.i18n import tr
from checker.inputs.document import Node, decode, parse_yaml
from checker.inputs.errors import Problems
from checker.inputs.fields import read_label
from checker.inputs.labels import Choices
from checker.jobs.check.job import Names, Paths, as_names
from checker.jobs.design import results
from checker.report.output import PROJECT_SUFFIXES, WRITERS, report_contents


class Designs(Study, results.Designs):
    """The steel that each code needs. The project that it saves is designed for the first."""

    __slots__ = ()
    SUFFIXES = (*PROJECT_SUFFIXES, *WRITERS)

    @property
    def project(self) -> dict[str, Any] | None:
        """The project with its `auto` filled in, for `check`. None if nothing was filled in."""
        if not (content := self.designs[0].content):
            return None
        return dict(parse_yaml(decode(content, "project"), "project", Problems()).plain())

    def rows(self, of: Literal["steel", "elements"] = "steel") -> list[Row]:
        """A row for each entry of steel, and one for a member that has none; or one for each element of a plate."""
        if read_label(Node(str(of), "of"), Choices(["steel", "elements"])) == "elements":
            members = (member for design in self.designs for member in design.members)
            return flat({"member": m.id, "code": m.code, **vars(own)} for m in members for own in m.elements)
        blank = dict.fromkeys(own.name for own in fields(results.Steel))
        return flat(
            {"member": member.id, "code": design.code, "status": member.status, **steel}
            | {"mass_per_metre": member.mass_per_metre, "mass": member.mass}
            for design in self.designs
            for member in design.members
            for steel in [*map(vars, member.steel)] or [blank]
        )

    def _headline(self) -> str:
        codes = ", ".join(filter(None, (design.code for design in self.designs)))
        return f"{self.status}: {counted(len(self.designs[0].members), 'member')}" + f" under {codes}" * bool(codes)


def design(
    project: ProjectSource,
    codes: Names = (),
    *,
    only: Names = (),
    rules: Paths = (),
    forces: Tables = (),
    by: Literal["element"] | None = None,
    lang: str | None = None,
    cores: int | None = 1,
    progress: Progress | None = None,
) -> Designs:
    """Fill in each `auto` with the lightest steel that passes, under each code or under the project's own.

    `by="element"` adds the steel that each element of a plate needs.
    The other arguments are those of `check`. Raises InputError for bad input.
    """
    with api_call(project, lang):
        if by is not None:
            read_label(Node(str(by), "by"), Choices(["element"]))
        request = Request(project, only, (), rules, forces, cores, progress)
        return run_design(request, as_names(codes), by_element=by is not None)


def run_design(request: Request, codes: Sequence[str], *, by_element: bool = False) -> Designs:
    designer = request.designer
    with request.workers(designer.catalogue) as workers:
        found = designer.design(codes, workers, by_element=by_element)

    def write(suffixes: Sequence[str]) -> Mapping[str, bytes]:
        from checker.report.design import design_report

        reports = [suffix for suffix in suffixes if suffix in WRITERS]
        text = found.designs[0].content
        if not text and len(reports) < len(suffixes):
            raise Node(None, "save").error(tr("no auto was filled in, so there is no new project; see what blocks it"))
        made = report_contents(design_report(found, designer.job.project), reports)
        return {suffix: made.get(suffix) or text or b"" for suffix in suffixes}

    return Designs._of(found, write, request.files)
