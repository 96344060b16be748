"""The design of members that have one set of bars in each section: the lightest choice that passes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.project.auto import Draft
from checker.jobs.check.job import Job, check_tasks
from checker.jobs.check.plan import Task
from checker.jobs.design.areas import Ladder, finer
from checker.jobs.design.assortment import offered, read_numbers
from checker.jobs.design.candidates import Choice, Part
from checker.jobs.design.diagnosis import diagnose, waiting
from checker.jobs.design.findings import outcome
from checker.jobs.design.linking import linked
from checker.jobs.design.results import Design
from checker.jobs.design.search import Group, Progress, search
from checker.jobs.design.side_bars import additions, asks_for_side_bars, lacks_side_bars
from checker.jobs.workers import Workers
from checker.rules.packs.catalogue import Catalogue

_OfMember = TypeVar("_OfMember", Task, Part)


class SectionDesigner:
    """`reader` opens some members of a draft. Raises InputError for an `auto` that cannot be filled in."""

    def __init__(
        self,
        tasks: list[Task],
        code: str | None,
        catalogue: Catalogue,
        draft: Draft,
        reader: Callable[[Draft, Sequence[str]], Job],
    ) -> None:
        self.code, self.catalogue, self.draft, self._open = code, catalogue, draft, reader
        self.ids, self.parts = list(_by_id(tasks)), self._parts(tasks)

    def design(self, workers: Workers) -> Design:
        """The design, in which a beam that passes only with side bars gets the thinnest that will do."""
        parts = self.parts
        plain, own_parts = self._design(self.draft, parts, workers), _by_id(parts)
        untried = {
            found.id: [node.text() for node in offered(own_parts[found.id][0].tasks[0], "auto_side_diameters")]
            for found in plain.members
            if lacks_side_bars(found, own_parts[found.id])
        }
        chosen: dict[str, str] = {}
        while tried := {name: sizes.pop(0) for name, sizes in untried.items() if sizes}:
            for found in self._redesign(additions(parts, tried), list(tried), workers).members:
                chosen |= {found.id: tried[found.id]} if found.status == "pass" else {}
                if not asks_for_side_bars(own_parts[found.id][0].tasks[0], (check.rule for check in found.blocking)):
                    del untried[found.id]
        if not (rows := additions(parts, chosen)):
            return plain
        design = self._redesign(rows, self.ids, workers)
        members = []
        for found in design.members:
            added = dict.fromkeys(rows.get(start, ())[:1] for part in own_parts[found.id] for start in part.bar_starts)
            notes = (tr("Side bars are added: {row}, and the same at the right", row=row[0]) for row in added if row)
            members.append(replace(found, warnings=(*found.warnings, *notes)))
        return replace(design, members=tuple(members))

    def _redesign(self, rows: Mapping[int, Sequence[str]], ids: list[str], workers: Workers) -> Design:
        draft = self.draft.with_entries(rows)
        return self._design(draft, self._parts(self._open(draft, ids).tasks(self.code)), workers)

    def _design(self, draft: Draft, parts: list[Part], workers: Workers) -> Design:
        own_parts = _by_id(parts)
        together = linked(parts, lambda part: (part.member.id, *part.choices))
        groups = [Group(list(map(Progress, own))) for own in together if any(part.choices for part in own)]
        search(groups, workers)
        solutions = {group: group.solution() for group in groups}
        found = diagnose([group for group, texts in solutions.items() if texts is None], self.catalogue, workers)

        solutions |= _refined({group: texts for group, texts in solutions.items() if texts}, workers)
        texts = {start: text for own in solutions.values() for start, text in (own or {}).items()}
        filled = self._open(draft.filled(texts), list(own_parts))
        final = _by_id(task for task in filled.tasks(self.code) if task.member.id not in found)
        checked = [task for own in final.values() for task in own]
        numbers = iter(read_numbers(checked))
        for result in check_tasks(checked, self.catalogue, brief=True, workers=workers):
            masses = [(task, next(numbers)) for task in final[result.id]]
            found[result.id] = outcome(result, own_parts[result.id], texts, masses)

        kept: dict[int, str] = {}
        for group, own in solutions.items():
            ids = dict.fromkeys(share.progress.part.member.id for share in group.shares)
            held = [name for name in ids if found[name].status != "pass"]
            kept |= own if own and not held else {}
            for name in ids.keys() - held if held else ():
                found[name] = waiting(own_parts[name][0].tasks[0], held)
        content = draft.filled(kept).content() if kept else None
        return Design(self.code or filled.project.code, tuple(found[name] for name in own_parts), content)

    def _parts(self, tasks: list[Task]) -> list[Part]:
        written: dict[Node, list[Task]] = {}
        for task in tasks:
            written.setdefault(task.member.node, []).append(task)
        numbers = read_numbers([own[0] for own in written.values()])
        return _laid_out(
            [Part(*pair, self.catalogue.vocabulary) for pair in zip(written.values(), numbers, strict=True)], {}
        )


def _laid_out(parts: list[Part], ladders: dict[int, Ladder]) -> list[Part]:
    choices: dict[int, Choice] = {}
    problems = Problems()
    for part in parts:
        with problems.gather():
            part.offer(choices, ladders)
    problems.raise_any()
    for part in parts:
        with problems.gather():
            part.lay_out()
    problems.raise_any()
    return parts


def _refined(solutions: Mapping[Group, dict[int, str]], workers: Workers) -> dict[Group, dict[int, str]]:
    """The solutions with each `area: auto` narrowed down, by searching again on finer ladders."""
    best, latest = dict(solutions), {group: group for group in solutions}
    while latest:
        following = {}
        for first, group in latest.items():
            parts = [share.progress.part for share in group.shares]
            if ladders := finer({start: own for part in parts for start, own in part.ladders.items()}, best[first]):
                again = _laid_out([Part(part.tasks, part.numbers, part.vocabulary) for part in parts], ladders)
                following[first] = Group(list(map(Progress, again)))
        search(list(following.values()), workers)
        best |= {first: texts for first, group in following.items() if (texts := group.solution())}
        latest = following
    return best


def _by_id(pieces: Iterable[_OfMember]) -> dict[str, list[_OfMember]]:
    found: dict[str, list[_OfMember]] = {}
    for piece in pieces:
        found.setdefault(piece.member.id, []).append(piece)
    return found
