"""Members pooled into batches of bounded size, and very large members cut into slices."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

import numpy as np

from checker.inputs.project.cases import Cases
from checker.jobs import workers as sharing
from checker.jobs.check.findings import Findings, check_batch
from checker.jobs.check.plan import Task
from checker.jobs.results import By
from checker.process import release_freed_memory, use_large_pages
from checker.rules.core.places import WHOLE, number_places
from checker.rules.core.values import Array
from checker.rules.packs.catalogue import Catalogue

BATCHES_A_WORKER = 2.5
"""Starting a worker and linking its rules take nearly as long as a batch does."""
OVERFILL = 5 / 3
"""A batch costs as much as 10,000 rows before it has any, so the last of a kind may be this much fuller."""
BYTES_A_ROW = 8000
"""About what the evaluation of a whole code holds for each case."""
FEW_BARS = 32
"""Members with fewer bars share batches. The others share them only with those that have under twice as many."""
LIGHT_TOPICS, LIGHT_TYPES = frozenset(["section-strength"]), ("section", "beam", "column")
LIGHT_SHARE = 1 / 3
"""What a case counts for in a run of only those topics and types, whose shipped rules hold under 2,000 bytes for it."""


def run_batches(
    tasks: Sequence[Task], catalogue: Catalogue, brief: bool, by: By | None, workers: sharing.Workers
) -> Iterator[tuple[int, Findings]]:
    """The index of each task with its findings, as soon as it is finished."""
    sizes = [task.size for task in tasks]
    share = LIGHT_SHARE if not catalogue.folders and all(map(_is_light, tasks)) else 1
    weights = [math.ceil(share * size) for size in sizes]
    counts = [
        1 if task.together else max(own // sharing.BATCH_ROWS, 1) for task, own in zip(tasks, weights, strict=True)
    ]
    batches = list(_batches(tasks, weights, counts))
    slices = [_slices(task, count) for task, count in zip(tasks, counts, strict=True)]
    calls = (partial(_check, [next(slices[own]) for own in batch], catalogue, brief, by) for batch in batches)
    parts: dict[int, list[Findings]] = {}
    done, total = 0.0, sum(sizes)
    workers.progress(0, total)
    for batch, found in zip(batches, workers.map(calls, total, _worth(tasks, sizes)), strict=True):
        for own, findings in zip(batch, found, strict=True):
            parts.setdefault(own, []).append(findings)
            done += sizes[own] / counts[own]
            if len(parts[own]) == counts[own]:
                yield own, Findings.merged(parts.pop(own)) if counts[own] > 1 else parts.pop(own)[0]
        workers.progress(round(done), total)
    if by:
        release_freed_memory()


def _is_light(task: Task) -> bool:
    is_narrowed = task.topics is not None and LIGHT_TOPICS.issuperset(task.topics)
    return is_narrowed and task.member.values["type"] in LIGHT_TYPES and task.member.values.get("bars", 0) < FEW_BARS


def _worth(tasks: Sequence[Task], sizes: Sequence[int]) -> int:
    """How many workers have enough to do. A topic takes about a fifth of the time that they all do."""
    shares = (1 if task.topics is None else min(len(task.topics) / 5, 1) for task in tasks)
    work = sum(share * size for share, size in zip(shares, sizes, strict=True))
    return int(work / sharing.BATCH_ROWS / BATCHES_A_WORKER)


def _check(tasks: Sequence[Task], catalogue: Catalogue, brief: bool, by: By | None) -> list[Findings]:
    use_large_pages(BYTES_A_ROW * min(sum(task.size for task in tasks), 2 * sharing.BATCH_ROWS))
    return check_batch(tasks, catalogue, brief, by)


def _batches(tasks: Sequence[Task], sizes: Sequence[int], counts: Sequence[int]) -> Iterator[list[int]]:
    """Each batch as the indices of its tasks, a task coming once for each of its slices.

    Members of one code and type, with the same forces acting, take the same branches. Every member's bars are padded
    to the most in its batch, so one with very many is kept apart. The pieces of a span stay together.
    """

    def bars(own: list[int]) -> int:
        return int(max(tasks[index].member.values.get("bars", 0) for index in own))

    def kind(own: list[int]) -> tuple[str, str, int]:
        return tasks[own[0]].pack.id, tasks[own[0]].member.values["type"], (bars(own) // FEW_BARS).bit_length()

    def acting(own: list[int]) -> list[str]:
        columns = (
            entry for index in own for cases in tasks[index].member.cases.values() for entry in cases.columns.items()
        )
        return sorted({name for name, values in columns if values.dtype != object and np.count_nonzero(values)})

    def rows(own: list[int]) -> int:
        return sum(sizes[index] // counts[index] for index in own)

    def unit(index: int) -> object:
        task = tasks[index]
        return (task.member.id, task.together) if task.together else index

    units = [list(own) for _, own in groupby(range(len(tasks)), key=unit)]
    has_several = sum(sizes) > sharing.BATCH_ROWS
    units.sort(key=lambda own: (kind(own), acting(own) if has_several else [], bars(own)))
    for _, alike in groupby(units, key=kind):
        repeated = (own for own in alike for _ in range(counts[own[0]]))
        batches = [[index for own in batch for index in own] for batch in sharing.filled(repeated, rows)]
        if len(batches) > 1 and rows(batches[-2] + batches[-1]) <= OVERFILL * sharing.BATCH_ROWS:
            batches[-2:] = [batches[-2] + batches[-1]]
        yield from batches


def _slices(task: Task, count: int) -> Iterator[Task]:
    """A member's cases in `count` slices, each with all the cases of its elements.

    An element with more cases than a batch holds is parted into its sections, and such a section is shared among all
    the slices. Each slice also has the rows in which any input is least or greatest, so that a step which folds the
    cases to an extreme sees what it would see in the whole.
    """
    if count == 1:
        yield task
        return
    member = task.member
    names, places = number_places(member)
    places = places or {state: np.zeros(len(cases.names), dtype=int) for state, cases in member.cases.items()}
    rows = np.bincount(np.concatenate(list(places.values())))
    _, element = np.unique([element for element, _ in names], return_inverse=True)
    unit = np.where(
        np.bincount(element, rows)[element] > sharing.BATCH_ROWS, len(names) + np.arange(len(names)), element
    )
    is_large = rows > sharing.BATCH_ROWS
    sizes = np.bincount(unit, rows * ~is_large)
    home = np.where(is_large, -1, ((np.cumsum(sizes) - sizes) * count // (sizes.sum() + 1))[unit])
    shared = np.flatnonzero((home < 0) | [name == WHOLE for name in names])
    extremes = {state: _extremes(cases, places[state], shared) for state, cases in member.cases.items()}
    parts = {}
    for state, own in places.items():
        turn = np.where(home[own] < 0, np.arange(len(own)) * count // len(own), home[own]).astype(int)
        shares = np.split(np.argsort(turn, kind="stable"), np.cumsum(np.bincount(turn, minlength=count))[:-1])
        always = np.flatnonzero(extremes[state])
        parts[state] = [np.union1d(share, always) for share in shares]
    del places, extremes
    for number in range(count):
        cases = {state: member.cases[state].take(own[number].tolist()) for state, own in parts.items()}
        judged = frozenset(names[place] for place in np.flatnonzero((home < 0) | (home == number)))
        yield replace(task, member=replace(member, cases=cases), judged=judged)


def _extremes(cases: Cases, places: Array, shared: Array) -> Array:
    """Whether each row is the first of its state, or holds an input's extreme: of all, or at a `shared` place."""
    found = np.zeros(len(places), dtype=bool)
    for rows in (np.arange(len(places)), *(np.flatnonzero(places == place) for place in shared)):
        found[rows[:1]] = True
        if cases.situations is not None:
            found[rows[np.unique(cases.situations[rows], return_index=True)[1]]] = True
        for column in cases.columns.values():
            if column.dtype != object and len(rows):
                found[rows[[np.argmin(column[rows]), np.argmax(column[rows])]]] = True
    return found
