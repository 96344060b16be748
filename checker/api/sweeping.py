"""`checker.sweep` and its result."""

from collections.abc import Mapping, Sequence

from checker.api.outcome import Row, counted, flat
from checker.api.request import Progress, ProjectSource, Request, Tables, api_call
from checker.api.studies import Study, as_sheet
from checker.jobs.check.job import Names, Paths, as_names
from checker.jobs.compare import sweep as sweeps


class Sweep(Study, sweeps.Sweep):
    """The utilisations that each code gives as one input varies."""

    __slots__ = ()

    def rows(self) -> list[Row]:
        """A row for each member, topic, value of the input, and code."""
        return flat(
            {"member": member.id, "topic": topic.topic, "value": value, "unit": self.unit, **vars(result)}
            for member in self.members
            for topic in member.topics
            for value, results in zip(self.values, topic.results, strict=True)
            for result in results
        )

    def _headline(self) -> str:
        return f"{self.status}: {self.key} at {counted(len(self.values), 'value')} under {', '.join(self.codes)}"


def sweep(
    project: ProjectSource,
    codes: Names,
    vary: str,
    *,
    steps: int = 9,
    only: Names = (),
    members: Names = (),
    rules: Paths = (),
    forces: Tables = (),
    lang: str | None = None,
    cores: int | None = 1,
    progress: Progress | None = None,
) -> Sweep:
    """Check a project under each code at several values of one input, as in `vary="section.h=400..600mm"`.

    The other arguments are those of `check`. Raises InputError for bad input.
    """
    with api_call(project, lang):
        return run_sweep(Request(project, only, members, rules, forces, cores, progress), as_names(codes), vary, steps)


def run_sweep(request: Request, codes: Sequence[str], vary: str, steps: int) -> Sweep:
    job = request.job
    with request.workers(job.catalogue) as workers:
        found = sweeps.sweep(job, codes, vary, steps, request.tables, workers)

    def write(suffixes: Sequence[str]) -> Mapping[str, bytes]:
        from checker.report.figures.compare import comparison_picture
        from checker.report.studies import file_content

        sheet = as_sheet(made.rows())
        return {s: file_content(s, found.to_dict(), sheet, lambda: comparison_picture(found)) for s in suffixes}

    made = Sweep._of(found, write, request.files)
    return made
