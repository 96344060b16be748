"""The design of the beams and slabs that give their spans. Each is designed alone, and written into the text."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from checker.i18n import tr
from checker.inputs.notation import amount
from checker.inputs.project.auto import Draft
from checker.inputs.project.beam_text import BeamEdits, with_beam_edits
from checker.inputs.project.stretches import BARS, STIRRUPS
from checker.inputs.yaml_text import in_one_line
from checker.jobs.check.job import Job, check_tasks
from checker.jobs.check.plan import Task
from checker.jobs.design.beams.bars import choose_bars
from checker.jobs.design.beams.beam import Beam
from checker.jobs.design.beams.entries import choose_sizes, first_layout
from checker.jobs.design.beams.layout import Layout, bar_runs, entry_node, new_keys, written_zones
from checker.jobs.design.beams.probes import Prober, Sample
from checker.jobs.design.beams.refining import longest, shortened, strengthened
from checker.jobs.design.beams.schedule import chosen_steel, schedule
from checker.jobs.design.beams.stirrups import choose_stirrups
from checker.jobs.design.outcomes import BLOCKING, concluded, crowded_advice, remedies
from checker.jobs.design.results import MemberDesign
from checker.jobs.results import MemberResult
from checker.jobs.workers import Workers


class BeamDesigner:
    """One beam. Raises InputError for an `auto` that cannot be filled in."""

    def __init__(self, job: Job, code: str | None, tasks: Sequence[Task]) -> None:
        self.beam = Beam(job, code, tasks)
        self.layout = first_layout(self.beam)
        self._prober = Prober(self.beam)
        self._uncut: Layout | None = None
        """The layout with its bars at their longest, if no rule rejects that."""

    def search(self) -> None:
        """Choose the sizes with the bars at their longest, and then cut these back."""
        prober = self._prober
        guessed = choose_bars(prober, choose_sizes(prober, self.layout, of_stirrups=False))
        layout = choose_stirrups(prober, choose_sizes(prober, longest(guessed), of_stirrups=True))
        layout, faults = strengthened(prober, layout, Sample())
        self.layout = shortened(prober, layout, guessed) if faults == [] else layout
        self._uncut = layout if faults == [] else None

    def strengthen(self) -> bool:
        """Strengthen a layout that passed only on samples, or else its uncut form. Returns whether it has changed."""
        before = self.layout
        for layout in dict.fromkeys([before, self._uncut]) if self._uncut else ():
            self.layout, faults = strengthened(self._prober, layout, Sample(is_whole=True))
            if faults == []:
                break
        else:
            self._uncut = None
        return self.layout != before

    @property
    def is_built(self) -> bool:
        return self.beam.tasks(self.layout) is not None

    def edits(self) -> BeamEdits:
        found, length = BeamEdits(), self.beam.length
        for group, runs in ((BARS, bar_runs(self.layout)), (STIRRUPS, written_zones(self.layout, length))):
            for run in runs:
                keys = new_keys(run, self.layout, length) or {}
                if run.is_added or run.entry.number is None:
                    found.added.setdefault(group, []).append(in_one_line(entry_node(run, keys).plain()))
                elif keys:
                    found.keys[group, run.entry.number] = keys
        return found

    def crowded(self) -> MemberDesign:
        task = self.beam.task
        return MemberDesign(task.member.id, self.beam.values["type"], task.pack.id, "fail", advice=(crowded_advice(),))

    def outcome(self, result: MemberResult) -> MemberDesign:
        """What is concluded of the beam, with its schedule."""
        found = concluded(result, chosen_steel(self.beam, self.layout))
        if found.status in BLOCKING:
            advice = (*found.advice, *remedies(found.blocking, self.beam.job.catalogue))
            return replace(found, advice=advice, steel=() if self._uncut else found.steel)
        rows = schedule(self.beam, self.layout)
        whole = sum(row.mass for row in rows)
        notes = self._notes(max((row.length for row in rows), default=0.0))
        found = replace(found, warnings=(*found.warnings, *notes))
        return replace(found, schedule=rows, mass=whole, mass_per_metre=whole / self.beam.length)

    def _notes(self, longest_bar: float) -> Iterator[str]:
        if longest_bar > (stock := self.beam.numbers["auto_stock_length"]):
            yield tr(
                "Bars longer than {length} need laps, which are not placed or weighed", length=amount(stock, "m", 4)
            )
        for steel in {entry.defaults["steel"] for entry in self.beam.entries if entry.defaults}:
            yield tr("The stirrups named no steel, so they are given the member's, {steel}", steel=steel)


def design_beams(
    designers: Sequence[BeamDesigner],
    draft: Draft,
    tasks_of: Callable[[Draft, list[str]], list[Task]],
    workers: Workers,
) -> tuple[list[MemberDesign], Draft]:
    """The beams, and the draft with those that pass filled in. `tasks_of` reads some members of a draft."""
    named = {own.beam.task.member.id: own for own in designers}
    for own in designers:
        own.search()
    found = {name: own.crowded() for name, own in named.items() if not own.is_built}

    def written(names: Iterable[str]) -> Draft:
        return replace(draft, text=with_beam_edits(draft.text, {name: named[name].edits() for name in names}))

    def check(names: list[str]) -> None:
        tasks = tasks_of(written(names), names) if names else []
        for result in check_tasks(tasks, designers[0].beam.job.catalogue, brief=True, workers=workers):
            found[result.id] = named[result.id].outcome(result)

    check(built := [name for name in named if name not in found])
    check([name for name in built if found[name].status != "pass" and named[name].strengthen()])
    return list(found.values()), written(name for name in named if found[name].status == "pass")
