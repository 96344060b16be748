"""The design job: a search fills in each `auto`, and the new text is then read and checked like any project."""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.i18n import tr
from checker.inputs.project.auto import Draft, has_auto, has_open_steel, plate_starts, read_draft
from checker.inputs.project.plate import ADDED_BARS, is_plate
from checker.inputs.project.zone_text import with_zone_entries
from checker.inputs.tables.files.sources import TableSource
from checker.jobs.check.job import Job, check_tasks
from checker.jobs.check.opening import read_with_forces
from checker.jobs.check.plan import Task
from checker.jobs.design.outcomes import concluded
from checker.jobs.design.results import Design, Designs, MemberDesign
from checker.jobs.design.routing import beams_along
from checker.jobs.design.sections import SectionDesigner
from checker.jobs.design.tendons import Texts, choose_tendons, linked_members, open_counts
from checker.jobs.workers import SINGLE_CORE, Workers
from checker.rules.packs.catalogue import open_catalogue

if TYPE_CHECKING:
    from checker.jobs.design.beams.job import BeamDesigner
    from checker.jobs.design.plates.job import PlateDesign, PlateDesigner


class _Plan(NamedTuple):
    sections: SectionDesigner | None
    plates: "PlateDesigner | None"
    beams: list["BeamDesigner"]
    notes: dict[str, tuple[str, ...]]
    """Further warnings, by a member's id."""


class Designer:
    """A project file with `auto` in it, read. It can be designed under any code. Raises InputError for bad input."""

    def __init__(
        self,
        project: Path | Draft,
        *,
        only: Iterable[str] = (),
        rules: Iterable[Path] = (),
        forces: Sequence[TableSource] = (),
    ) -> None:
        self.draft = project if isinstance(project, Draft) else read_draft(project)
        self.catalogue = open_catalogue(rules)
        self.only, self.forces = list(only), forces
        self.job = self._open(self.draft)

    def design(self, codes: Sequence[str] = (), workers: Workers = SINGLE_CORE, *, by_element: bool = False) -> Designs:
        """Under each of the codes, or else under the project's own. `by_element` is for the elements of plates."""
        if not has_auto(self.draft):
            raise self.job.project.node.error(
                tr(
                    "nothing is left to design; write auto for the count, diameter, spacing or area of some bars or "
                    "stirrups"
                )
            )
        specs: list[str | None] = [*dict.fromkeys(codes)] or [None]
        if any(open_counts(member.node) for member in self.job.project.members):
            designs = [self._with_tendons(code, workers, by_element) for code in specs]
        else:
            designs = self._designs(specs, workers, by_element)
        return Designs(self.job.project.title, tuple(designs))

    def _of(self, draft: Draft, ids: Sequence[str], topic: str | None = None) -> "Designer":
        """A designer of some members of another draft, perhaps for one topic."""
        other = copy(self)
        other.draft, other.only = draft, [topic] if topic else self.only
        other.job = other._open(draft, ids)
        return other

    def _with_tendons(self, code: str | None, workers: Workers, by_element: bool) -> Design:
        """The tendons are chosen first, with the member's other steel designed anew for each number of them."""

        def judge(texts: Texts, ids: Sequence[str], topic: str | None) -> Sequence[MemberDesign]:
            trial = self._of(self.draft.filled(texts), ids, topic)
            if any(has_open_steel(member.node) for member in trial.job.project.members if member.id in ids):
                return trial._designs([code], workers, False)[0].members
            results = check_tasks(trial.job.tasks(code), self.catalogue, brief=True, workers=workers)
            return [concluded(own, (), has_auto=False) for own in results]

        project = self.job.project
        choices = [choose_tendons(group, judge, self.catalogue) for group in linked_members(self.job.tasks(code))]
        found = {own.id: own for choice in choices for own in choice.held_back}
        steel = {name: own for choice in choices for name, own in choice.steel.items()}
        names = list(dict.fromkeys(member.id for member in project.members))
        draft = self.draft.filled({start: text for choice in choices for start, text in choice.texts.items()})
        design = Design(code or project.code, (), None, tuple(project.warnings))
        if rest := [name for name in names if name not in found]:
            design = self._of(draft, rest)._designs([code], workers, by_element)[0]
        for own in design.members:
            found[own.id] = replace(own, steel=(*steel[own.id], *own.steel), has_auto=True) if own.id in steel else own
        content = design.content or (draft.content() if draft != self.draft else None)
        return replace(design, members=tuple(found[name] for name in names), content=content)

    def _designs(self, specs: Sequence[str | None], workers: Workers, by_element: bool) -> list[Design]:
        plans = [(code, *self._planned(code)) for code in specs]
        project, designs = self.job.project, []
        for code, sections, plates, beams, notes in plans:
            design = sections.design(workers) if sections else Design(code or project.code, (), None)
            if plates:
                design = self._with_plates(design, plates.design(workers, by_element=by_element))
            if beams:
                design = self._with_beams(design, beams, code, workers)
            found = {own.id: replace(own, warnings=(*own.warnings, *notes.get(own.id, ()))) for own in design.members}
            members = tuple(
                found[name] for name in dict.fromkeys(member.id for member in project.members) if name in found
            )
            designs.append(replace(design, members=members, warnings=tuple(project.warnings)))
        return designs

    def _planned(self, code: str | None) -> _Plan:
        """Each kind of member has its designer. All are set up first, to refuse bad input before any search."""
        tasks = self.job.tasks(code)
        along, notes = beams_along(tasks, self.draft.text)
        plates = [task for task in tasks if self._is_plate(task)]
        others = [task for task in tasks if task.member.id not in along and not self._is_plate(task)]
        sections = SectionDesigner(others, code, self.catalogue, self.draft, self._open) if others else None
        found = _Plan(sections, None, [], notes)
        if plates:
            from checker.jobs.design.plates.job import PlateDesigner

            found = found._replace(plates=PlateDesigner(plates, self.catalogue, self.draft.text))
        if along:
            from checker.jobs.design.beams.job import BeamDesigner

            found = found._replace(beams=[BeamDesigner(self.job, code, own) for own in along.values()])
        return found

    def _with_beams(self, design: Design, beams: list["BeamDesigner"], code: str | None, workers: Workers) -> Design:
        from checker.jobs.design.beams.job import design_beams

        before = self.draft.with_content(design.content)
        members, after = design_beams(beams, before, lambda draft, ids: self._open(draft, ids).tasks(code), workers)
        content = design.content if after == before else after.content()
        return replace(design, members=(*design.members, *members), content=content)

    def _is_plate(self, task: Task) -> bool:
        return is_plate(task.member.node, self.catalogue.vocabulary.inputs)

    def _with_plates(self, design: Design, plates: "PlateDesign") -> Design:
        """The other members' values have moved the plates' `auto` in the text, but not changed their order."""
        draft = self.draft.with_content(design.content)
        before, after = (plate_starts(own.tree(), self.catalogue.vocabulary.inputs) for own in (self.draft, draft))
        if len(before) != len(after):
            raise self.job.project.node.error(
                tr("a plate cannot share an auto with a member of another type; give each its own")
            )
        moved = dict(zip(before, after, strict=True))
        text = draft.filled({moved[start]: text for start, text in plates.texts.items()}).text
        filled = replace(draft, text=with_zone_entries(text, ADDED_BARS, plates.additions))
        members = (*design.members, *plates.members)
        return replace(design, members=members, content=filled.content() if plates.texts else design.content)

    def open_filled(self, design: Design, ids: Sequence[str]) -> Job:
        """Some members as a design leaves them. None of them may have an `auto` left."""
        return self._open(self.draft.with_content(design.content), ids)

    def _open(self, draft: Draft, ids: Sequence[str] = ()) -> Job:
        return Job(read_with_forces(draft.tree(), self.catalogue, self.forces), self.catalogue, self.only, list(ids))
